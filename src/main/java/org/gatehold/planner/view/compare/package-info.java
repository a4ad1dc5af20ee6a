/**
 * Two kept runs side by side.
 *
 * <p>Start at {@link KeptRunsView}.
 */
package org.gatehold.planner.view.compare;
