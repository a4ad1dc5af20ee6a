/**
 * The review of a real day: what happened, and what should have been run.
 *
 * <p>Start at {@link DayReview}.
 */
package org.gatehold.planner.review;
