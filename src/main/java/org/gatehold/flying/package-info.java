/**
 * Flies a day to the minute, with turns, runway queues and disturbances, and prices what happens to its
 * passengers.
 *
 * <p>Start at {@link Simulation}.
 */
package org.gatehold.flying;
