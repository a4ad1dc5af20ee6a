/**
 * Immutable records for a day, their validation, and look-ups in whole periods.
 *
 * <p>Start at {@link Scenario}, then {@link Day}.
 */
package org.gatehold.scenario;
