/**
 * The public face of the ground-holding engine. No other package uses its sub-packages.
 *
 * <p>Start at {@link Planner}; docs/methods/engine.md has the mathematics.
 */
package org.gatehold.holding;
