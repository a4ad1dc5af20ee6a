/**
 * The study of planning under a forecast of the weather: its inputs, files, charts, command and view.
 *
 * <p>Start at {@link ForecastCommand}.
 */
package org.gatehold.studies.forecast;
