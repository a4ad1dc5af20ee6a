/**
 * Controls, layouts and dialogs in the style of the window.
 *
 * <p>Start at {@link WindowServices}.
 */
package org.gatehold.workbench.controls;
