/**
 * The method of robust aircraft routing, after Yan.
 *
 * <p>Start at {@link RouteSearch}.
 */
package org.gatehold.studies.routing.method;
