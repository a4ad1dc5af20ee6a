/**
 * The study of recovering a carrier's aircraft: its inputs, files, charts, command and view.
 *
 * <p>Start at {@link RecoverCommand}.
 */
package org.gatehold.studies.recovery;
