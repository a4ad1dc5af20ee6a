/**
 * The End time and Vote pages of the Program view.
 *
 * <p>Start at {@link EndTimeView}.
 */
package org.gatehold.endtime.view;
