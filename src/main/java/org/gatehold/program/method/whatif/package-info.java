/**
 * Tries a program at other rates, scopes and times of issue.
 *
 * <p>Start at {@link ProgramRuns}.
 */
package org.gatehold.program.method.whatif;
