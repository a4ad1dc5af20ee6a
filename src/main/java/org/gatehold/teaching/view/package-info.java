/**
 * The Lessons and Hold or go modes of the window.
 *
 * <p>Start at {@link TeachingWindow}.
 */
package org.gatehold.teaching.view;
