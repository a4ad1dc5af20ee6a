package org.gatehold.studies.fleet.method;

import java.util.List;

/**
 * Some flights, and the products that use any of them.
 *
 * @param composite whether it is small enough to have a column for each way of fleeting it
 */
record Subnetwork(List<Integer> services, List<Integer> products, boolean composite) {}
