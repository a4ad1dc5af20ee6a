package org.gatehold.holding.tuning;

/** The subgradient ascent of prices and multipliers. */
public final class AscentTuning {
    /** Finds rough prices at rho 0. */
    public static final StepSchedule FROM_NOTHING = new StepSchedule(140, 40, 5, 0, 0);

    /** Adapts those to a rho on a tiny day, ignoring connections. */
    public static final StepSchedule SETTLING = new StepSchedule(120, 6, 0.3, 0, 0);

    /** Prices the first epoch to search, if the day has begun by then. */
    public static final StepSchedule OPENING = new StepSchedule(192, 12, 0.1, 2, 0.1);

    /** Prices a later epoch. */
    public static final StepSchedule EPOCH = new StepSchedule(144, 4, 0.05, 1.5, 0.05);

    /** Brings a whole day's prices near enough for a first good plan. */
    public static final StepSchedule EARLY = new StepSchedule(168, 18, 0.5, 2, 0.15);

    /** Then settles them. */
    public static final StepSchedule WHOLE_DAY = new StepSchedule(432, 6, 0.075, 2, 0.04);

    /** Settles them for a study that plans the day many times. */
    public static final StepSchedule BRISK = new StepSchedule(144, 3, 0.1, 1, 0.05);

    /** Adapts the prices of each outcome by itself to another decision under the same forecast. */
    public static final StepSchedule RESUMED = new StepSchedule(72, 3, 0.1, 0.4, 0.05);

    /** Goes on from there while the gap is wide. */
    public static final StepSchedule FURTHER = new StepSchedule(720, 3, 0.025, 1, 0.02);

    /** Prices a tiny day in one run. */
    public static final StepSchedule TINY = new StepSchedule(840, 15, 0.025, 2, 0.04);

    /** Proves a rolling run's bound. */
    public static final StepSchedule BOUND = new StepSchedule(384, 15, 0.1, 2, 0.06);

    /** The least share of a schedule's price steps that a day takes. */
    public static final double LEAST_STRIDE = 0.13;

    /** A day whose highest rough price reaches this takes the steps in full. */
    public static final double HIGH_PRICE = 60;

    /** The steps of an airport with no prices, as a share of those of the dearest. */
    public static final double LEAST_STEP_SHARE = 0.05;

    /** A repair starts from the mean of the choices over this last share of the steps. */
    public static final double AVERAGED_SHARE = 0.12;

    /** Heavy momentum lets prices climb a long queue together. */
    public static final double MOMENTUM = 0.985;

    /** An aircraft that has kept its times for this many visits starts to skip steps. */
    public static final int VISITS_BEFORE_REST = 16;

    /** The most steps that it skips. */
    public static final int LONGEST_REST = 11;

    /** One step in this many tries every delay, and so gives a bound. */
    public static final int STEPS_PER_BOUND = 24;

    /** An epoch needs no bound, and tries every delay only once in this many steps. */
    public static final int EPOCH_STEPS_PER_TRIAL = 48;

    /** Connection multipliers move once in this many steps. */
    public static final int STEPS_PER_FEE_STEP = 6;

    /** The momentum of seat prices. */
    public static final double SEAT_MOMENTUM = 0.8;

    /** A seat price moves by the excess over this plus half the flight's free seats. */
    public static final double SEAT_DAMPING = 5;

    /** The step of the lateness shares, as a part of the fee step. */
    public static final double SHARE_STEP = 0.35;

    /** The step of the lateness fees, as a part of the fee step. */
    public static final double LATE_STEP = 0.15;

    /** The step of a fairness budget's price, as a part of the step of capacity prices. */
    public static final double BUDGET_STEP = 0.03;

    /** That price moves by the excess over this plus the budget. */
    public static final double BUDGET_DAMPING = 20;

    /** The size of one thread's piece of the aircraft. */
    public static final int LEGS_PER_TASK = 400;

    /** The size of one thread's piece of the markets. */
    public static final int MARKETS_PER_TASK = 200;

    private AscentTuning() {}
}
