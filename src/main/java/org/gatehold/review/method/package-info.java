/**
 * Flies plans to the minute, with turns and runway queues, and prices what happens to their passengers.
 *
 * <p>Start at {@link ReplayStudy}; {@link Simulation} flies one day.
 */
package org.gatehold.review.method;
