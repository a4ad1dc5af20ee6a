/**
 * The Program mode of the window.
 *
 * <p>Start at {@link ProgramView}.
 */
package org.gatehold.program.view;
