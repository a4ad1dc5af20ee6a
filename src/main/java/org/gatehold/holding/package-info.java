/**
 * The public face of the ground-holding engine. No other package uses its sub-packages.
 *
 * <p>Start at {@link Planner}; docs/engine.md has the mathematics.
 */
package org.gatehold.holding;
