/**
 * A plan as plan.csv and summary.json, and the levers that made it.
 *
 * <p>Start at {@link PlanFiles}.
 */
package org.gatehold.files.plan;
