/**
 * The small cases that the lessons plan, and the hold-or-go decision process.
 *
 * <p>Start at {@link Lesson} and {@link HoldOrGo}.
 */
package org.gatehold.teaching.method;
