/**
 * Builds themed JFreeChart figures, with no JavaFX and no knowledge of any feature.
 *
 * <p>Start at {@link ChartBuilder}, which makes a {@link Figure}.
 */
package org.gatehold.charts;
