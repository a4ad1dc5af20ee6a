/**
 * The inputs, findings and command of a power run.
 *
 * <p>Start at {@link PowerRunInputs}.
 */
package org.gatehold.program.powerrun;
