/**
 * Power runs over one lever, and the views drawn from them.
 *
 * <p>Start at {@link TradeOffView}.
 */
package org.gatehold.planner.view.tradeoff;
