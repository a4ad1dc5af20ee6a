/** Reads a table of the rates that airports called. Start at {@link RatesImport}. */
package org.gatehold.imports.rates;
