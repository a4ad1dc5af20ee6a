/**
 * The one simulation: it flies a day to the minute, with turns, runway queues and disturbances, and rebooks its
 * passengers in turn. It knows no policy, only the {@link Policy} interface.
 *
 * <p>Start at {@link SampledDays}, which flies a policy in a {@link World}, then at {@link Simulation} and {@link
 * RebookingInTurn}.
 */
package org.gatehold.flying;
