/**
 * Turns prices into feasible plans and improves them.
 *
 * <p>Start at {@link FastSolver}, then {@link PenaltyRepair}.
 */
package org.gatehold.holding.repair;
