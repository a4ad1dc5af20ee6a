/**
 * Drives the solvers through a day, in one piece or epoch by epoch, and checks each plan they offer.
 *
 * <p>Start at {@link RollingHorizon}.
 */
package org.gatehold.holding.rolling;
