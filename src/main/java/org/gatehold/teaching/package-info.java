/**
 * The commands, files, charts and handouts of the lessons, the game and hold-or-go.
 *
 * <p>Start at {@link LessonCommand}.
 */
package org.gatehold.teaching;
