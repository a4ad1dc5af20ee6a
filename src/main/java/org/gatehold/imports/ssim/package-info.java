/**
 * Imports one date of a schedule in IATA's SSIM format, chapter 7.
 *
 * <p>Start at {@link SsimImport}.
 */
package org.gatehold.imports.ssim;
