package org.gatehold.fleet;

/**
 * How the subnetwork form cuts the network up.
 *
 * @param mostColumns the ways of fleeting that one composite piece may have
 * @param plainShare of the flights, the most that may stay in larger pieces
 * @param optimisedSplit false to share fares by flying time
 */
public record Pieces(int mostColumns, double plainShare, boolean optimisedSplit) {
    public static final Pieces USUAL = new Pieces(100, 2.0 / 3, true);
}
