/**
 * Imports a day of BTS on-time data.
 *
 * <p>Start at {@link BtsImport}.
 */
package org.gatehold.imports.bts;
