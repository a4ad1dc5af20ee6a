/**
 * Compares planned durations when the weather may end at another time.
 *
 * <p>Start at {@link DesignRun}.
 */
package org.gatehold.endtime.method;
