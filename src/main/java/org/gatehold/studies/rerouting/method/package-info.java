/**
 * The method of rerouting a late flight's passengers, after McCarty and Cohn.
 *
 * <p>Start at {@link ReroutingStudy}.
 */
package org.gatehold.studies.rerouting.method;
