/**
 * A plan, its rule check, its rebooking and its cost, with no code of any search.
 *
 * <p>Start at {@link CheckedPlan}.
 */
package org.gatehold.plan;
