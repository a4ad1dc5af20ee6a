/**
 * The desk in the window, at which a person runs a day.
 *
 * <p>Start at {@link DeskModel}, then {@link DeskView}.
 */
package org.gatehold.operations.view;
