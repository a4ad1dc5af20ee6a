/**
 * A hub's runway queues as M/E3/1 systems, and days sampled from them.
 *
 * <p>Start at {@link QueueForecast}.
 */
package org.gatehold.queueing;
