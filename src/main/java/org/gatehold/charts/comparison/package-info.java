/**
 * A plan beside its baseline, with what is selected in it: the state from which every linked chart is drawn.
 *
 * <p>Start at {@link PlanDisplay}.
 */
package org.gatehold.charts.comparison;
