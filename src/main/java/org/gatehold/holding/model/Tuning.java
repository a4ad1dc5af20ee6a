package org.gatehold.holding.model;

import java.util.List;

/**
 * Every number that steers the search. None affects the rules, the cost or the validity of a bound. They were chosen on
 * generated and real days of many sizes, and no scenario has its own. docs/methods/engine.md says where each part is used.
 */
public record Tuning(
        Ascent ascent, Repair repair, Neighbourhoods neighbourhoods, Effort effort, TimeShares timeShares) {
    public static final Tuning USUAL = new Tuning(
            new Ascent(
                    /* fromNothing= */ new StepSchedule(140, 40, 5, 0, 0),
                    /* settling= */ new StepSchedule(120, 6, 0.3, 0, 0),
                    /* epoch= */ new StepSchedule(120, 3, 0.1, 1, 0.1),
                    /* early= */ new StepSchedule(168, 18, 0.5, 2, 0.15),
                    /* wholeDay= */ new StepSchedule(432, 6, 0.075, 2, 0.04),
                    /* brisk= */ new StepSchedule(144, 3, 0.1, 1, 0.05),
                    /* further= */ new StepSchedule(720, 3, 0.025, 1, 0.02),
                    /* tiny= */ new StepSchedule(840, 15, 0.025, 2, 0.04),
                    /* bound= */ new StepSchedule(600, 15, 0.075, 2, 0.04),
                    /* leastStride= */ 0.13,
                    /* highPrice= */ 60,
                    /* leastStepShare= */ 0.05,
                    /* averagedShare= */ 0.12,
                    /* momentum= */ 0.985,
                    /* visitsBeforeRest= */ 16,
                    /* longestRest= */ 11,
                    /* stepsPerBound= */ 24,
                    /* stepsPerFeeStep= */ 6,
                    /* seatMomentum= */ 0.8,
                    /* seatDamping= */ 5,
                    /* shareStep= */ 0.35,
                    /* lateStep= */ 0.15,
                    /* budgetStep= */ 0.03,
                    /* budgetDamping= */ 20,
                    /* legsPerTask= */ 400,
                    /* marketsPerTask= */ 200),
            new Repair(
                    /* warmStart= */ new PenaltySchedule(10, 0.5, 1.5, 0.4),
                    /* epoch= */ new PenaltySchedule(30, 0.04, 0.15, 0.08),
                    /* early= */ new PenaltySchedule(8, 0.08, 0.2, 0.2),
                    /* first= */ new PenaltySchedule(40, 0.03, 0.07, 0.045),
                    /* second= */ new PenaltySchedule(150, 0.015, 0.08, 0.04),
                    /* tiny= */ List.of(
                            new PenaltySchedule(190, 0.025, 0.2, 0.05),
                            new PenaltySchedule(190, 0.008, 0.15, 0.05),
                            new PenaltySchedule(190, 0.06, 0.3, 0.05),
                            new PenaltySchedule(190, 0.015, 0.1, 0.05),
                            new PenaltySchedule(60, 0.5, 2, 0.1),
                            new PenaltySchedule(60, 2, 8, 0.1)),
                    /* firstFeeShare= */ 0.8,
                    /* lastFeeShare= */ 0.3,
                    /* priceStep= */ 0.3,
                    /* finingFrom= */ 0.85,
                    /* clearingTurns= */ 4,
                    /* patience= */ 150,
                    /* progress= */ 0.9,
                    /* stiffest= */ 1e3,
                    /* leastExcess= */ 0.5,
                    /* heaviestFine= */ 1e12,
                    /* firstWaitFine= */ 3,
                    /* budgetStiffness= */ 1,
                    /* mostDescents= */ 30,
                    /* thoroughEvery= */ 8,
                    /* longestRest= */ 16,
                    /* shuffleBlock= */ 256),
            new Neighbourhoods(
                    /* piece= */ new PenaltySchedule(20, 0.02, 0.08, 0.1),
                    /* firmest= */ 50,
                    /* patience= */ 5,
                    /* mostChains= */ 60,
                    /* leastShare= */ 0.3,
                    /* piecesPerSeed= */ 4,
                    /* airport= */ new PenaltySchedule(100, 0.02, 0.2, 0.05),
                    /* airportPatience= */ 60,
                    /* airportsPerVisit= */ 4,
                    /* leastPieces= */ 30,
                    /* legsPerPiece= */ 200,
                    /* leastTimedPieces= */ 100,
                    /* legsPerTimedPiece= */ 40),
            new Effort(
                    /* teachingLegs= */ 20,
                    /* tinyLegs= */ 24,
                    /* smallLegs= */ 5000,

                    /* legsPerHeldLeg= */ 10,
                    /* nearEnough= */ 1.5e-3,
                    /* closable= */ 3e-3,
                    /* unsettled= */ 0.015,
                    /* unsettledByActual= */ 0.03,
                    /* mostRounds= */ 3,
                    /* roundsPerAscent= */ 4,
                    /* mostIdleRounds= */ 50,
                    /* reservationRounds= */ 6,
                    /* mostConstraints= */ 2_000_000,
                    /* briefConstraints= */ 100_000,
                    /* briefWork= */ 5),
            new TimeShares(
                    /* warmStart= */ 0.6,
                    /* firstPrices= */ 0.3,
                    /* earlyAscent= */ 0.25,
                    /* ascent= */ 0.5,
                    /* bound= */ 0.9,
                    /* epoch= */ 1.5,
                    /* mostForEpoch= */ 0.9,
                    /* treePrices= */ 0.2,
                    /* treeWarmStart= */ 0.4,
                    /* exact= */ 0.97));

    /**
     * A run of subgradient steps that shrink geometrically.
     *
     * @param first the first step of capacity prices, before scaling by {@link HoldingProblem#costScale}
     * @param firstFee the first step of connection multipliers, in hours for each passenger
     */
    public record StepSchedule(int steps, double first, double last, double firstFee, double lastFee) {
        /** One that starts a little above where this ends, and ends lower. */
        public StepSchedule further() {
            return new StepSchedule(steps, last * 10, last / 3, lastFee * 5, lastFee / 3);
        }
    }

    /**
     * A run of sweeps over which the penalty's stiffness grows geometrically. Both ends are scaled by the cost of a
     * period's delay.
     *
     * @param fineGrowth by what share fines grow each turn, and so how soon and how roughly overflow is cleared
     */
    public record PenaltySchedule(int sweeps, double softest, double stiffest, double fineGrowth) {
        public PenaltySchedule firmer(double factor) {
            return new PenaltySchedule(sweeps, softest * factor, stiffest * factor, fineGrowth);
        }
    }

    /**
     * The subgradient ascent of prices and multipliers.
     *
     * @param fromNothing finds rough prices at rho 0
     * @param settling adapts those to a rho on a tiny day, ignoring connections
     * @param epoch prices one epoch
     * @param early brings a whole day's prices near enough for a first good plan
     * @param wholeDay then settles them
     * @param brisk settles them for a study that plans the day many times
     * @param further goes on from there while the gap is wide
     * @param tiny prices a tiny day in one run
     * @param bound proves a rolling run's bound
     * @param leastStride the least share of a schedule's price steps that a day takes
     * @param highPrice a day whose highest rough price reaches this takes the steps in full
     * @param leastStepShare the steps of an airport with no prices, as a share of those of the dearest
     * @param averagedShare a repair starts from the mean of the choices over this last share of the steps
     * @param momentum heavy momentum lets prices climb a long queue together
     * @param visitsBeforeRest an aircraft that has kept its times for this many visits starts to skip steps
     * @param longestRest the most steps that it skips
     * @param stepsPerBound one step in this many tries every delay, and so gives a bound
     * @param stepsPerFeeStep connection multipliers move once in this many steps
     * @param seatMomentum the momentum of seat prices
     * @param seatDamping a seat price moves by the excess over this plus half the flight's free seats
     * @param shareStep the step of the lateness shares, as a part of the fee step
     * @param lateStep the step of the lateness fees, as a part of the fee step
     * @param budgetStep the step of a fairness budget's price, as a part of the step of capacity prices
     * @param budgetDamping that price moves by the excess over this plus the budget
     * @param legsPerTask the size of one thread's piece of the aircraft
     * @param marketsPerTask the size of one thread's piece of the markets
     */
    public record Ascent(
            StepSchedule fromNothing,
            StepSchedule settling,
            StepSchedule epoch,
            StepSchedule early,
            StepSchedule wholeDay,
            StepSchedule brisk,
            StepSchedule further,
            StepSchedule tiny,
            StepSchedule bound,
            double leastStride,
            double highPrice,
            double leastStepShare,
            double averagedShare,
            double momentum,
            int visitsBeforeRest,
            int longestRest,
            int stepsPerBound,
            int stepsPerFeeStep,
            double seatMomentum,
            double seatDamping,
            double shareStep,
            double lateStep,
            double budgetStep,
            double budgetDamping,
            int legsPerTask,
            int marketsPerTask) {}

    /**
     * The penalty repair that turns prices into a plan.
     *
     * @param warmStart makes the first rough plan
     * @param epoch repairs one epoch
     * @param early makes a good plan of a large day while the ascent goes on
     * @param first tried on every whole day
     * @param second tried next while the gap is wide
     * @param tiny all tried on a tiny day; the firm ones find what prices miss
     * @param firstFeeShare the weight of the relaxation's connection fees, against the true cost, in the first sweep
     * @param lastFeeShare their weight from the last sweep until the plan is feasible
     * @param priceStep how far prices move after a sweep, as a share of the stiffness
     * @param finingFrom fines disturb the sorting that prices do, so they wait for this share of the sweeps
     * @param clearingTurns while overflow is being cleared, the aircraft in it move this many times between sweeps
     * @param patience clearing gives up after this many sweeps without progress
     * @param progress progress means cutting the faults to this share
     * @param stiffest the limit on stiffness while clearing
     * @param leastExcess an excess on a steep side of an envelope can be tiny, and counts as at least this
     * @param heaviestFine keeps fines finite
     * @param firstWaitFine the first fine for breaking a guaranteed connection: about the cost of holding for a
     *     period
     * @param budgetStiffness a fairness budget's stiffness is that of capacity times this, over the root of the
     *     budget
     * @param mostDescents the most passes of the final descent
     * @param thoroughEvery one visit in this many tries every hold and prices connections afresh
     * @param longestRest an aircraft skips one more sweep each time that it stays put, up to this many
     * @param shuffleBlock aircraft are shuffled within blocks this large, which fit the processor's cache
     */
    public record Repair(
            PenaltySchedule warmStart,
            PenaltySchedule epoch,
            PenaltySchedule early,
            PenaltySchedule first,
            PenaltySchedule second,
            List<PenaltySchedule> tiny,
            double firstFeeShare,
            double lastFeeShare,
            double priceStep,
            double finingFrom,
            int clearingTurns,
            int patience,
            double progress,
            double stiffest,
            double leastExcess,
            double heaviestFine,
            double firstWaitFine,
            double budgetStiffness,
            int mostDescents,
            int thoroughEvery,
            int longestRest,
            int shuffleBlock) {}

    /**
     * The search that improves a feasible plan piece by piece.
     *
     * @param piece repairs a few dozen aircraft
     * @param firmest each piece's stiffness is multiplied by a random factor up to this
     * @param patience sweeps without progress before a piece is given up
     * @param mostChains the aircraft in a piece, of which a quarter may be chosen for their connections
     * @param leastShare the least share of nearby aircraft that a piece takes
     * @param piecesPerSeed the most pieces for each delayed flight
     * @param airport repairs all the aircraft at one airport
     * @param airportPatience sweeps without progress before an airport is given up
     * @param airportsPerVisit a round repairs one airport in this many
     * @param leastPieces the pieces in a round on a small day
     * @param legsPerPiece a larger day has a piece for this many legs
     * @param leastTimedPieces as leastPieces, under a time limit
     * @param legsPerTimedPiece as legsPerPiece, under a time limit
     */
    public record Neighbourhoods(
            PenaltySchedule piece,
            double firmest,
            int patience,
            int mostChains,
            double leastShare,
            int piecesPerSeed,
            PenaltySchedule airport,
            int airportPatience,
            int airportsPerVisit,
            int leastPieces,
            int legsPerPiece,
            int leastTimedPieces,
            int legsPerTimedPiece) {}

    /**
     * How much work a problem gets.
     *
     * @param teachingLegs up to this size the integer program takes moments, so it has the last word
     * @param tinyLegs up to this size every penalty schedule is tried
     * @param smallLegs up to this size a second round of repairs is cheap
     * @param legsPerHeldLeg a day is light when fewer than one leg in this many is held
     * @param nearEnough the gap at which the search ends
     * @param closable a gap this narrow lies mostly in the plan, so it is worth further rounds
     * @param unsettled a wider gap usually means that prices have not settled
     * @param unsettledByActual the same when delay is counted by actual arrival, where the bound itself is weaker
     * @param mostRounds the rounds of neighbourhood search on a closable gap
     * @param roundsPerAscent under a time limit, prices are settled again once in this many rounds
     * @param mostIdleRounds under a time limit, the search ends after this many rounds with no gain
     * @param reservationRounds the most times that ration by schedule moves the reservations of exempt flights
     * @param mostConstraints past this the integer program no longer fits in the memory of a desktop
     * @param briefConstraints the same limit, where the integer program only backs up the fast solver
     * @param briefWork the work allowed there, in CP-SAT's units, which are the same on every machine
     */
    public record Effort(
            int teachingLegs,
            int tinyLegs,
            int smallLegs,
            int legsPerHeldLeg,
            double nearEnough,
            double closable,
            double unsettled,
            double unsettledByActual,
            int mostRounds,
            int roundsPerAscent,
            int mostIdleRounds,
            int reservationRounds,
            int mostConstraints,
            int briefConstraints,
            double briefWork) {}

    /**
     * The shares of the time left that parts of a run may take, when there is a time limit.
     *
     * @param warmStart the whole warm start
     * @param firstPrices its rough prices
     * @param earlyAscent the first ascent of a whole day
     * @param ascent an ascent, which leaves the rest for the repair
     * @param bound a rolling run's bound
     * @param epoch an epoch, as a multiple of an even share
     * @param mostForEpoch the most for one epoch
     * @param treePrices the rough prices of a decision under a forecast
     * @param treeWarmStart the rest of its warm start
     * @param exact CP-SAT, which must end early to hand over its last bound
     */
    public record TimeShares(
            double warmStart,
            double firstPrices,
            double earlyAscent,
            double ascent,
            double bound,
            double epoch,
            double mostForEpoch,
            double treePrices,
            double treeWarmStart,
            double exact) {}
}
