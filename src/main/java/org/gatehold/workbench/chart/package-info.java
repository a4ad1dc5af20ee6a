/**
 * Shows a figure in the window, drawn off the UI thread, with its gestures and export.
 *
 * <p>Start at {@link ChartPane}.
 */
package org.gatehold.workbench.chart;
