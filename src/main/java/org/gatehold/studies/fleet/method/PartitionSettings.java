package org.gatehold.studies.fleet.method;

/**
 * How the subnetwork form cuts the network up.
 *
 * @param mostColumns the ways of fleeting that one composite piece may have
 * @param plainShare of the flights, the most that may stay in larger pieces
 * @param optimisedSplit false to share fares by flying time
 */
public record PartitionSettings(int mostColumns, double plainShare, boolean optimisedSplit) {
    public static final PartitionSettings USUAL = new PartitionSettings(1000, 2.0 / 3, true);
}
