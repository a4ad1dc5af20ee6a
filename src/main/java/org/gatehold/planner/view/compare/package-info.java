/**
 * Two kept runs side by side.
 *
 * <p>Start at {@link CompareView}.
 */
package org.gatehold.planner.view.compare;
