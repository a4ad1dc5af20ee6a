/**
 * The frame of the window, which knows no feature.
 *
 * <p>Start at {@link MainWindow}; a feature sees it as a {@link WindowFrame}.
 */
package org.gatehold.workbench;
