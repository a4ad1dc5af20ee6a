/**
 * The method of fleet assignment under passenger choice, after Yan.
 *
 * <p>Start at {@link FleetStudy}.
 */
package org.gatehold.studies.fleet.method;
