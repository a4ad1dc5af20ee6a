package org.gatehold.policies.replanning;

/** The numbers that steer the policies. They were chosen on other days than those of the manual's results. Times are in minutes. */
final class ReplanTuning {
    /** Between the times that are tried for a departure, and between rounds of orders. */
    static final int STEP = 5;

    /** Between revisions of a program, and between looks at the passengers who have come into view. */
    static final int REVIEW_MINUTES = 15;

    /** How far ahead the airlines plan again after a revision. */
    static final int NEAR_MINUTES = 90;

    /** Sweeps over all aircraft when the plan is first made. Each later epoch has one. */
    static final int FIRST_SWEEPS = 2;

    /** How much later than its present time a flight is tried at once. */
    static final int MARGIN_MINUTES = 35;

    // What is expected of flights.

    /** By how much a flight overruns its block time. */
    static final int OVERRUN_MINUTES = -5;

    /** Trouble at the gate of this length is serious. */
    static final int SERIOUS_TROUBLE_MINUTES = 15;

    /** The usual length of serious trouble. */
    static final int TROUBLE_MINUTES = 40;

    /** The share of flights that have it, until the day shows otherwise. */
    static final double FIRST_TROUBLE_SHARE = 0.1;

    /** The weight of each new flight in that share. */
    static final double LEARNING_RATE = 0.01;

    /** How soon a flight that has just become overdue will land. */
    static final int OVERDUE_MINUTES = 8;

    /** How much that grows with each minute overdue. */
    static final double OVERDUE_GROWTH = 0.1;

    /** How much sooner than expected an aircraft may be ready. */
    static final int EARLY_MINUTES = 18;

    /** Added to a turn when the delay that it passes on is priced. */
    static final int TURN_MARGIN = 4;

    /** The same, where landings are charged, since holds then leave aircraft with less slack. */
    static final int CHARGED_TURN_MARGIN = 8;

    // Connections.

    /** A connection is sure to hold with this much slack, and sure to fail with as much too little, once its first leg has left. */
    static final int DOUBT_IN_THE_AIR = 12;

    /** The same, once its first leg's trouble at the gate is known. */
    static final int DOUBT_WHEN_READY = 16;

    /** The same, before that. */
    static final int DOUBT_ON_THE_GROUND = 25;

    /** The seats that are sought when a miss is priced, since parties that are not yet disrupted will want them too. */
    static final int SEATS_SOUGHT = 16;

    /** What a miss costs, as a multiple of what the seats show, since the flights that have them may be late or cancelled. */
    static final double MISS_FACTOR = 1.95;

    /** What a minute's wait costs a flight that has not been priced yet, in points. */
    static final double USUAL_WAIT_COST = 0.4;

    /** A hold for passengers that is longer than this is given ahead, so that it has its notice. */
    static final int LONG_HOLD_MINUTES = 16;

    // The live plan's charge for airborne holding.

    /** By how many flights a step's load may differ from what is expected, over the square root of its capacity. */
    static final double LOAD_DOUBT = 1.0;

    /** The share of a step that the flights of a very short queue wait. */
    static final double SHORT_QUEUE_WEIGHT = 0.13;

    /** A queue of so many steps' landings is charged in full. */
    static final double LONG_QUEUE_STEPS = 2.7;

    /** What a flight's delay costs in all, as a multiple of what it costs that flight and its own passengers. */
    static final double KNOCK_ON = 3.2;

    /** How many times the scenario's airborne cost is charged on top, with no pressure. */
    static final double AIRBORNE_WEIGHT = 10;

    /** The pressure that halves that. */
    static final double HALVING_PRESSURE = 10;

    /** The queue counts as planned until this long after the look-ahead ends. */
    static final int BEYOND_MINUTES = 60;

    /** What a later queue is charged, as a multiple of a flight's own cost on the ground. */
    static final double LATER_COST = 1.8;

    /** What the live plan adds for each minute of the hour in which a flight comes to be three hours late, in points. */
    static final double VERY_LATE_COST = 0.12;

    /** When that hour begins. */
    static final int VERY_LATE_MINUTES = 140;

    // Orders.

    /** What giving a flight an EDCT costs the live plan, in points. */
    static final double FIRST_EDCT_COST = 2;

    /** What changing an EDCT costs the live plan, in points for each that the flight has had. */
    static final double CHANGE_COST = 1;

    /** The same, for an airline that substitutes. */
    static final double TODAY_CHANGE_COST = 2.4;

    /** No EDCT is changed by less. */
    static final int LEAST_CHANGE_MINUTES = 5;

    /** How much later than its own turn one exchange may put a flight. */
    static final int FURTHEST_EXCHANGE = 120;

    /** How far ahead airlines substitute. */
    static final int SUBSTITUTION_MINUTES = 300;

    /** The expected airborne holding that brings a ground stop, with no pressure. */
    static final int STOP_MINUTES = 110;

    /** No stop reaches flights that take longer. */
    static final int WIDEST_STOP_MINUTES = 180;

    /** The chance that a departure which is planned for a period, but not yet ready, will want its place. */
    static final double SHOW_UP = 1;

    /** What a swap costs, in points. */
    static final double SWAP_COST = 4;

    /** A swap is weighed once its flight is due within this long after the notice. */
    static final int SWAP_LEAD_MINUTES = 90;

    /** The least by which a swap must bring an aircraft sooner. */
    static final int LEAST_SWAP_MINUTES = 6;

    /** How long after a late aircraft is ready the flight that it would take over may be due. */
    static final int FURTHEST_SWAP_MINUTES = 240;

    /** An aircraft that has not left for the airport of a swap is expected this much later than planned. */
    static final int SWAP_MARGIN = 5;

    /** The delay that a move must spare each passenger, since others may come to need the seat. */
    static final double SEAT_MINUTES = 10;

    /** The doubt that a party's onward flight adds to its connection. */
    static final double ONWARD_DOUBT = 5.0;

    /** The share of a miss's price that the party itself bears. The rest falls on others who want the same seats. */
    static final double STAY_FACTOR = 0.25;

    /** The expected loss of a new connection with no slack. It halves with the slack below. */
    static final double NEW_CONNECTION_MINUTES = 150;

    static final double SAFE_SLACK_MINUTES = 15.0;

    /** How far after a flight the live plan looks for an aircraft, or for seats, that could be spared for it. */
    static final int SPARE_MINUTES = 240;

    /** The share of what a spare aircraft would save that the live plan counts on, since other flights may want it. */
    static final double SPARE_AIRCRAFT_SHARE = 0.85;

    /** The same, for the seats of non-stop passengers. */
    static final double SPARE_SEAT_SHARE = 0.5;

    /** A flight that adds less airborne holding than this does not weigh a wait for it. */
    static final double LEAST_CHARGED_MINUTES = 7;

    /** When a swap or a move that was not found is sought again. */
    static final int SECOND_LOOK_MINUTES = 20;

    /** It is sought sooner if the delay has grown by this much. */
    static final int NEWS_MINUTES = 10;

    /** A hold that comes this near to its limit of fairness has that limit worked out exactly. */
    static final int NEAR_LIMIT_MINUTES = 10;

    /** One that comes this near has that work prepared, which changes no result. */
    static final int WARNING_MINUTES = 75;

    /** A shorter hold than this has it worked out only if the flight would also wait in the air. */
    static final int LEAST_LIMITED_MINUTES = 30;

    /** Only a flight that could leave within this long has it worked out, since a later one gets no order yet. */
    static final int LIMIT_AHEAD_MINUTES = 150;

    /** Between counts of the seats that disrupted parties will leave. */
    static final int SEAT_COUNT_MINUTES = 120;

    /** No other flights are sought for a party that is expected to be less late than this. */
    static final int LEAST_MOVE_MINUTES = 25;

    /** The live plan exchanges no turns to land at an airport where no flight is held for longer than this. */
    static final int LEAST_EXCHANGE_MINUTES = 10;

    /** A ready flight that was priced within this long is not priced again before it goes. */
    static final int FRESH_MINUTES = 3;

    /** A flight in the air is watched each minute once it is this near to landing, and until then is looked at again at each review. */
    static final int APPROACH_MINUTES = 30;

    private ReplanTuning() {}
}
