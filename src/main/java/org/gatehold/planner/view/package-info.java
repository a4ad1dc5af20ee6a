/**
 * The Plan and Edit modes of the window.
 *
 * <p>Start at {@link PlannerWindow}.
 */
package org.gatehold.planner.view;
