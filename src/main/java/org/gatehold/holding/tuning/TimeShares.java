package org.gatehold.holding.tuning;

/** The shares of the time left that parts of a run may take, when there is a time limit. */
public final class TimeShares {
    /** The whole warm start. */
    public static final double WARM_START = 0.6;

    /** Its rough prices. */
    public static final double FIRST_PRICES = 0.3;

    /** The first ascent of a whole day. */
    public static final double EARLY_ASCENT = 0.25;

    /** An ascent, which leaves the rest for the repair. */
    public static final double ASCENT = 0.5;

    /** A rolling run's bound. */
    public static final double BOUND = 0.9;

    /** An epoch, as a multiple of an even share. */
    public static final double EPOCH = 1.5;

    /** The most for one epoch. */
    public static final double MOST_FOR_EPOCH = 0.9;

    /** The rough prices of a decision under a forecast. */
    public static final double TREE_PRICES = 0.2;

    /** The rest of its warm start. */
    public static final double TREE_WARM_START = 0.4;

    /** CP-SAT, which must end early to hand over its last bound. */
    public static final double EXACT = 0.97;

    private TimeShares() {}
}
