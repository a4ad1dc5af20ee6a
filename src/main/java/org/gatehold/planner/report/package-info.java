/**
 * A plan's report: a one-page brief on the plan as flown, then its findings on paper.
 *
 * <p>Start at {@link PlanReport}.
 */
package org.gatehold.planner.report;
