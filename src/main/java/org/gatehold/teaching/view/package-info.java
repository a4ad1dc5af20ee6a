/**
 * The views under Teach in the window.
 *
 * <p>Start at {@link TeachingWindow}.
 */
package org.gatehold.teaching.view;
