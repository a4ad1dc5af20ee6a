/**
 * Flies a plan and its baseline through the same disturbances, to see how much of the gain holds.
 *
 * <p>Start at {@link ReplayCommand} and {@link ReviewView}.
 */
package org.gatehold.review;
