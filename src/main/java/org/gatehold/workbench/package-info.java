/**
 * The frame of the window, which knows no feature.
 *
 * <p>Start at {@link WindowFrame}, which features fill.
 */
package org.gatehold.workbench;
