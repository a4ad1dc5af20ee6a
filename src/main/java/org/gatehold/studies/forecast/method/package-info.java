/**
 * The method of planning under a forecast of the weather, after Vranas, Bertsimas and Odoni.
 *
 * <p>Start at {@link ForecastStudy}.
 */
package org.gatehold.studies.forecast.method;
