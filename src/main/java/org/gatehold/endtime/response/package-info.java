/**
 * An airline's best answer to its slots.
 *
 * <p>Start at {@link ActiveRecovery}.
 */
package org.gatehold.endtime.response;
