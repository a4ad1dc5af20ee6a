/**
 * Every number that steers the search, in one class for each phase. None affects the rules, the cost or the validity of
 * a bound. They were chosen on generated and real days of many sizes, and no scenario has its own.
 *
 * <p>Start at {@link AscentTuning}, then {@link RepairTuning}.
 */
package org.gatehold.holding.tuning;
