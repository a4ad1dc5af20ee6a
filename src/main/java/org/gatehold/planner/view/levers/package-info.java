/**
 * The levers and the selection, beside every page of the planner.
 *
 * <p>Start at {@link LeversView}.
 */
package org.gatehold.planner.view.levers;
