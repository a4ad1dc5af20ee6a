/**
 * A day that a person runs, minute by minute.
 *
 * <p>Start at {@link Desk}.
 */
package org.gatehold.operations.desk;
