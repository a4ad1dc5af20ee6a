/**
 * Lays figures, tables and text out as HTML, PDF, SVG and PNG.
 *
 * <p>Start at {@link Document}; a study fills in a {@link StudyReport}.
 */
package org.gatehold.charts.report;
