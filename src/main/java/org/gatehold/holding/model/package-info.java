/**
 * A holding problem as flat arrays, and the tuning of the search.
 *
 * <p>Start at {@link HoldingProblem}, then {@link FlightNetwork}.
 */
package org.gatehold.holding.model;
