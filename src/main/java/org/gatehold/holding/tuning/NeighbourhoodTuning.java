package org.gatehold.holding.tuning;

/** The search that improves a feasible plan piece by piece. */
public final class NeighbourhoodTuning {
    /** Repairs a few dozen aircraft. */
    public static final PenaltySchedule PIECE = new PenaltySchedule(20, 0.02, 0.08, 0.1);

    /** Each piece's stiffness is multiplied by a random factor up to this. */
    public static final double FIRMEST = 50;

    /** Sweeps without progress before a piece is given up. */
    public static final int PATIENCE = 5;

    /** The aircraft in a piece, of which a quarter may be chosen for their connections. */
    public static final int MOST_CHAINS = 60;

    /** The least share of nearby aircraft that a piece takes. */
    public static final double LEAST_SHARE = 0.3;

    /** The most pieces for each delayed flight. */
    public static final int PIECES_PER_SEED = 4;

    /** Repairs all the aircraft at one airport. */
    public static final PenaltySchedule AIRPORT = new PenaltySchedule(100, 0.02, 0.2, 0.05);

    /** Sweeps without progress before an airport is given up. */
    public static final int AIRPORT_PATIENCE = 60;

    /** A round repairs one airport in this many. */
    public static final int AIRPORTS_PER_VISIT = 4;

    /** Each lane of a search from the prices of an earlier one repairs this many airports. */
    public static final int AIRPORTS_ON_RESUMING = 2;

    /** The pieces in a round on a small day. */
    public static final int LEAST_PIECES = 30;

    /** A larger day has a piece for this many legs. */
    public static final int LEGS_PER_PIECE = 200;

    /** As {@link #LEAST_PIECES}, under a time limit. */
    public static final int LEAST_TIMED_PIECES = 100;

    /** As {@link #LEGS_PER_PIECE}, under a time limit. */
    public static final int LEGS_PER_TIMED_PIECE = 40;

    private NeighbourhoodTuning() {}
}
