/**
 * Loads and drives OR-Tools, and carries stop signals and progress.
 *
 * <p>Start at {@link LinearProgram} and {@link StopSignal}.
 */
package org.gatehold.solver;
