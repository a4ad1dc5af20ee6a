/**
 * The Lagrangian relaxation, which gives capacity prices and the lower bound.
 *
 * <p>Start at {@link LagrangianRelaxation}.
 */
package org.gatehold.holding.prices;
