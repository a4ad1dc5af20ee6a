/**
 * The study of robust aircraft routing: its inputs, files, charts, command and view.
 *
 * <p>Start at {@link RouteCommand}.
 */
package org.gatehold.studies.routing;
