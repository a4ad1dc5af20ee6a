/**
 * The charts and reports of a plan.
 *
 * <p>Start at {@link PlanReports}, which uses nearly all of them.
 */
package org.gatehold.planner.charts;
