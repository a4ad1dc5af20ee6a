/**
 * Lessons and their figures, the game against the planner, and the hold-or-go decision process.
 *
 * <p>Start at {@link Lesson}, {@link Challenge} and {@link HoldOrGo}.
 */
package org.gatehold.teaching.method;
