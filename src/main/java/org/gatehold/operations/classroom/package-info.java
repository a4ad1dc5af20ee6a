/**
 * Setting an exercise, and flying saved days again: one person's, or a whole class's.
 *
 * <p>Start at {@link ClassScores}, then {@link FlyCommand}.
 */
package org.gatehold.operations.classroom;
