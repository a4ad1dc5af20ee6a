/**
 * The study of fleet assignment under passenger choice: its inputs, files, charts, command and view.
 *
 * <p>Start at {@link FleetCommand}.
 */
package org.gatehold.studies.fleet;
