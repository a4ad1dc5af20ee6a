/**
 * The commands, charts and handouts of the lessons and of hold-or-go.
 *
 * <p>Start at {@link LessonCommand}.
 */
package org.gatehold.teaching;
