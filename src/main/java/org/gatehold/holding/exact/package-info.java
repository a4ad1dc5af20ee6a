/**
 * The holding problem as an integer program for CP-SAT.
 *
 * <p>Start at {@link HoldingFormulation}.
 */
package org.gatehold.holding.exact;
