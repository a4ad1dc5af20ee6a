/**
 * Flies a plan and its baseline through the same disturbances, to see how much of the gain holds, and reports on
 * it.
 *
 * <p>Start at {@link ReplayCommand} and {@link ReviewView}.
 */
package org.gatehold.operations;
