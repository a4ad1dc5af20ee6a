/**
 * The run on show beside another, with what is selected in them: the state from which every linked chart is drawn.
 *
 * <p>Start at {@link Run}, {@link RunMaker} and {@link PlanDisplay}.
 */
package org.gatehold.charts.comparison;
