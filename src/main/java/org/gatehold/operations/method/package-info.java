/**
 * Sets a flown plan beside its baseline and beside the real day.
 *
 * <p>Start at {@link ReplayStudy}.
 */
package org.gatehold.operations.method;
