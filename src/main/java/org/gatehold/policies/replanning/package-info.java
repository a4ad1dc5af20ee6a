/**
 * The two policies that plan again as the day runs, to the minute, and the choice at the gate that they share.
 *
 * <p>Start at {@link LivePolicy} or {@link TodayPolicy}. Both give each aircraft its times through {@link
 * AircraftPlanner}.
 */
package org.gatehold.policies.replanning;
