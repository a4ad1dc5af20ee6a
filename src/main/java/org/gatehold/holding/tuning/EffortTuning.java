package org.gatehold.holding.tuning;

/** How much work a problem gets. */
public final class EffortTuning {
    /** Up to this size the integer program takes moments, so it has the last word. */
    public static final int TEACHING_LEGS = 20;

    /** Up to this size every penalty schedule is tried. */
    public static final int TINY_LEGS = 24;

    /** Up to this size a second round of repairs is cheap. */
    public static final int SMALL_LEGS = 5000;

    /** On a larger day, a plan stands for this many epochs, or for half of the look-ahead if that is less. */
    public static final int EPOCHS_PER_SEARCH = 3;

    /** It stands longer while less than this share of the day's flights would have left under it. */
    public static final double QUIET_SHARE = 0.01;

    /** Past this size a second round takes minutes, so it waits for a gap twice as wide. */
    public static final int HUGE_LEGS = 100_000;

    /** A day is light when fewer than one leg in this many is held. */
    public static final int LEGS_PER_HELD_LEG = 10;

    /** The gap at which the search ends. */
    public static final double NEAR_ENOUGH = 1.5e-3;

    /** A gap this narrow lies mostly in the plan, so it is worth further rounds. */
    public static final double CLOSABLE = 3e-3;

    /** A search from the prices of an earlier one ends at this gap. With a wider one it searches some neighbourhoods. */
    public static final double RESUMED_ENOUGH = 0.01;

    /**
     * It then goes on as any other if its gap is over this many times that of unsettled
     * prices. Its short ascent leaves the bound low, so a narrower gap says little about the plan.
     */
    public static final double RESUMED_MARGIN = 1.5;

    /** A wider gap usually means that prices have not settled. */
    public static final double UNSETTLED = 0.015;

    /** The same when delay is counted by actual arrival, where the bound itself is weaker. */
    public static final double UNSETTLED_BY_ACTUAL = 0.03;

    /** The rounds of neighbourhood search on a closable gap. */
    public static final int MOST_ROUNDS = 3;

    /** Under a time limit, prices are settled again once in this many rounds. */
    public static final int ROUNDS_PER_ASCENT = 4;

    /** Under a time limit, the search ends after this many rounds with no gain. */
    public static final int MOST_IDLE_ROUNDS = 50;

    /** The most times that first scheduled, first served moves the reservations of exempt flights. */
    public static final int RESERVATION_ROUNDS = 6;

    /** Past this the integer program no longer fits in the memory of a desktop. */
    public static final int MOST_CONSTRAINTS = 2_000_000;

    /** The same limit, where the integer program only backs up the fast solver. */
    public static final int BRIEF_CONSTRAINTS = 100_000;

    /** The work allowed there, in CP-SAT's units, which are the same on every machine. */
    public static final double BRIEF_WORK = 5;

    private EffortTuning() {}
}
