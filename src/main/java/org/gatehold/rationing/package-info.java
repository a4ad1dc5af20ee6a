/**
 * A program with its revisions and stops, the slots that follow from it, and the orders that they give.
 *
 * <p>Start at {@link Rationing}, which takes the state of the day and an action, and then {@link Revision}.
 */
package org.gatehold.rationing;
