/**
 * The inputs, findings and command of an airspace flow program.
 *
 * <p>Start at {@link FlowInputs}.
 */
package org.gatehold.program.airspace;
