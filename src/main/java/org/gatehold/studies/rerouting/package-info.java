/**
 * The study of rerouting a late flight's passengers: its inputs, files, charts, command and view.
 *
 * <p>Start at {@link RerouteCommand}.
 */
package org.gatehold.studies.rerouting;
