/**
 * A run's report: a one-page brief, then findings, inputs and charts.
 *
 * <p>Start at {@link PlanReport}.
 */
package org.gatehold.planner.report;
