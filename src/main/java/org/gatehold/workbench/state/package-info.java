/**
 * The state that views share and the background work that feeds it. It touches no control.
 *
 * <p>Start at {@link Workspace}.
 */
package org.gatehold.workbench.state;
