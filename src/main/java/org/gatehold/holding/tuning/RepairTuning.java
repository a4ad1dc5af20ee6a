package org.gatehold.holding.tuning;

import java.util.List;

/** The penalty repair that turns prices into a plan. */
public final class RepairTuning {
    /** Makes the first rough plan. */
    public static final PenaltySchedule WARM_START = new PenaltySchedule(10, 0.5, 1.5, 0.4);

    /** Repairs one epoch. */
    public static final PenaltySchedule EPOCH = new PenaltySchedule(20, 0.04, 0.1, 0.1);

    /** Makes a good plan of a large day while the ascent goes on. */
    public static final PenaltySchedule EARLY = new PenaltySchedule(8, 0.08, 0.2, 0.2);

    /** Tried on every whole day. */
    public static final PenaltySchedule FIRST = new PenaltySchedule(40, 0.03, 0.07, 0.045);

    /** Tried next while the gap is wide. */
    public static final PenaltySchedule SECOND = new PenaltySchedule(150, 0.015, 0.08, 0.04);

    /** All tried on a tiny day; the firm ones find what prices miss. */
    public static final List<PenaltySchedule> TINY = List.of(
            new PenaltySchedule(190, 0.025, 0.2, 0.05),
            new PenaltySchedule(190, 0.008, 0.15, 0.05),
            new PenaltySchedule(190, 0.06, 0.3, 0.05),
            new PenaltySchedule(190, 0.015, 0.1, 0.05),
            new PenaltySchedule(60, 0.5, 2, 0.1),
            new PenaltySchedule(60, 2, 8, 0.1));

    /** The weight of the relaxation's connection fees, against the true cost, in the first sweep. */
    public static final double FIRST_FEE_SHARE = 0.8;

    /** Their weight from the last sweep until the plan is feasible. */
    public static final double LAST_FEE_SHARE = 0.3;

    /** How far prices move after a sweep, as a share of the stiffness. */
    public static final double PRICE_STEP = 0.3;

    /** Fines disturb the sorting that prices do, so they wait for this share of the sweeps. */
    public static final double FINING_FROM = 0.85;

    /** While overflow is being cleared, the aircraft in it move this many times between sweeps. */
    public static final int CLEARING_TURNS = 4;

    /** An aircraft that has stayed put in this many sweeps running takes only about one of those turns. */
    public static final int REFUSALS = 2;

    /** In a repair of fewer aircraft than this, turns are cheap and each takes them all. */
    public static final int MANY_AIRCRAFT = 1000;

    /** Clearing gives up after this many sweeps without progress. */
    public static final int PATIENCE = 150;

    /** Progress means cutting the faults to this share. */
    public static final double PROGRESS = 0.9;

    /** The limit on stiffness while clearing. */
    public static final double STIFFEST = 1e3;

    /** An excess on a steep side of an envelope can be tiny, and counts as at least this. */
    public static final double LEAST_EXCESS = 0.5;

    /** Keeps fines finite. */
    public static final double HEAVIEST_FINE = 1e12;

    /** The first fine for breaking a guaranteed connection: about the cost of holding for a period. */
    public static final double FIRST_WAIT_FINE = 3;

    /** A fairness budget's stiffness is that of capacity times this, over the root of the budget. */
    public static final double BUDGET_STIFFNESS = 1;

    /** The most passes of the final descent. */
    public static final int MOST_DESCENTS = 30;

    /** One visit in this many tries every hold and prices connections afresh. */
    public static final int THOROUGH_EVERY = 8;

    /** An aircraft skips one more sweep each time that it stays put, up to this many. */
    public static final int LONGEST_REST = 16;

    /** Aircraft are shuffled within blocks this large, which fit the processor's cache. */
    public static final int SHUFFLE_BLOCK = 256;

    private RepairTuning() {}
}
