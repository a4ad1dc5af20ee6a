/**
 * Runs side by side: the Compare page, and the waits at several values of rho.
 *
 * <p>Start at {@link CompareModel}.
 */
package org.gatehold.planner.view.compare;
