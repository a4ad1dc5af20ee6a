/**
 * Sets a flown plan beside its baseline.
 *
 * <p>Start at {@link Replay}.
 */
package org.gatehold.operations.method;
