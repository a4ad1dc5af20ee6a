/**
 * The method of recovering a carrier's aircraft, after Lee, Marla and Jacquillat.
 *
 * <p>Start at {@link RecoveryStudy}.
 */
package org.gatehold.studies.recovery.method;
