/**
 * The main feature: planning a day with passengers in mind. Its commands are here.
 *
 * <p>Start at {@link PlanCommand}.
 */
package org.gatehold.planner;
