/**
 * The End time and Vote pages of the Program view.
 *
 * <p>Start at {@link EndTimePages}.
 */
package org.gatehold.endtime.view;
