/**
 * Power runs and airspace flow programs: their inputs, findings and commands.
 *
 * <p>Start at {@link PowerRunInputs} or {@link FlowInputs}.
 */
package org.gatehold.program.whatif;
