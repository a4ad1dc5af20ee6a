/**
 * Tries a program at other rates, scopes and times of issue, or across a line in the air.
 *
 * <p>Start at {@link ProgramRuns} or {@link AirspaceFlow}.
 */
package org.gatehold.program.method;
