package org.gatehold.policies.replanning;

/** The numbers that steer the policies. They were chosen on other days than those of the manual's results. */
final class ReplanTuning {

    /** The minutes between the times that are tried for a departure. */
    static final int STEP = 5;
    /** How much later than its present time a flight is tried. */
    static final int MARGIN_MINUTES = 60;
    /** The minutes by which a flight is expected to overrun its block time. */
    static final int OVERRUN_MINUTES = -2;
    /** The trouble that is expected at a gate, until it is known. */
    static final int TROUBLE_MINUTES = 2;
    /** How soon a flight that is overdue is expected to land. */
    static final int OVERDUE_MINUTES = 7;
    /** The scale of the logistic spread of a landing about its expected time, in minutes. */
    static final double LANDING_SPREAD = 6;
    /** A connection is sure to hold with this much slack, and sure to fail with as much too little, once its first leg has left. */
    static final double DOUBT_IN_THE_AIR = 12;
    /** The same, before it has left. */
    static final double DOUBT_ON_THE_GROUND = 25;
    /** The seats that are sought when a miss is priced, since other parties want them too. */
    static final int SEATS_SOUGHT = 30;
    /** The share of a hold's cost that an inbound flight bears, when the onward flight is being held already. */
    static final double SHARED_HOLD = 0.3;
    /** Sweeps over all aircraft before the day, when there are no prices yet. */
    static final int FIRST_SWEEPS = 60;
    /** Sweeps at an epoch, for each hour since the last. */
    static final int SWEEPS_PER_HOUR = 12;
    /** Past the first, an epoch's sweeps visit only the aircraft that leave within this long. */
    static final int NEAR_MINUTES = 240;
    /** A flight that waits at its gate thinks again this often. */
    static final int GATE_MINUTES = 5;
    /** The rise of a charge with each flight of excess, as a share of what a period's delay costs a typical flight. */
    static final double STIFFNESS = 0.15;
    /** Under a limit of fewer flights a period than this, one flight of excess counts for more. */
    static final double SMALL_LIMIT = 6;
    /** The step of a price for each flight of excess, in the same unit. */
    static final double PRICE_STEP = 0.04;

    static final double MOMENTUM = 0.5;
    /** The first prices must climb a whole day's queue, so they take longer steps. */
    static final double FIRST_PRICE_STEP = 0.1;

    static final double FIRST_MOMENTUM = 0.9;
    /** The chance that a departure which is planned for this period, but not yet ready, will want its place. */
    static final double SHOW_UP = 0.7;
    /** Under a pressure of this many minutes, twice the arrivals are planned and the tower keeps no room for them. */
    static final double FULL_PRESSURE = 60;
    /** The step of an airline's price for each share by which it exceeds its budget, in the unit of the stiffness. */
    static final double BUDGET_STEP = 0.3;
    /** A budget counts as at least this many minutes, so that a small airline's price does not leap. */
    static final double LEAST_BUDGET = 120;

    private ReplanTuning() {}
}
