/**
 * Takes pasted weather reports in the window.
 *
 * <p>Start at {@link WeatherDialog}.
 */
package org.gatehold.imports.weather.view;
