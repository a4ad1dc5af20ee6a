/**
 * Generated days, modelled passengers and delays, and estimated capacities.
 *
 * <p>Start at {@link Generator}.
 */
package org.gatehold.synthetic;
