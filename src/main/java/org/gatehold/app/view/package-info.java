/**
 * Opens the window with every feature in it.
 *
 * <p>Start at {@link Launcher}.
 */
package org.gatehold.app.view;
