/**
 * Turns METARs into weather spells and TAFs into a forecast.
 *
 * <p>Start at {@link MetarImport} and {@link TafImport}.
 */
package org.gatehold.imports.weather;
