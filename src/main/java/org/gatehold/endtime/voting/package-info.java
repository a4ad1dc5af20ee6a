/**
 * Majority judgment over program designs.
 *
 * <p>Start at {@link Ballot}.
 */
package org.gatehold.endtime.voting;
