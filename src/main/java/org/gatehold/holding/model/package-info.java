/**
 * A holding problem as flat arrays. Beside each array stand its index and its unit. Costs are in points of the
 * objective.
 *
 * <p>Start at {@link HoldingProblem}, then {@link FlightNetwork}.
 */
package org.gatehold.holding.model;
