package org.gatehold.holding.repair;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.HoldingSolver;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.model.Tuning;
import org.gatehold.holding.model.Tuning.PenaltySchedule;
import org.gatehold.holding.model.Tuning.StepSchedule;
import org.gatehold.holding.prices.LagrangianRelaxation;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * The price-based engine. It settles prices, repairs several plans from them side by side, crosses those, and improves
 * the result by neighbourhood search. With no deadline its effort depends only on the size of the problem, so the plan
 * is the same on any machine.
 */
public final class FastSolver implements HoldingSolver {
    private static final Tuning.Effort EFFORT = Tuning.USUAL.effort();
    private static final Tuning.Repair REPAIR = Tuning.USUAL.repair();
    private static final Tuning.Neighbourhoods PIECES = Tuning.USUAL.neighbourhoods();

    private static final double CLOSED_GAP = 1e-7;

    private final WarmStart warmStart;
    private final boolean brisk;
    private final SplittableRandom random;
    private @Nullable LagrangianRelaxation carried;

    public FastSolver(WarmStart warmStart, long seed) {
        this(warmStart, seed, false);
    }

    /** One that gives a little quality for speed, for a project that solves the day many times. */
    public static FastSolver brisk(WarmStart warmStart, long seed) {
        return new FastSolver(warmStart, seed, true);
    }

    private FastSolver(WarmStart warmStart, long seed, boolean brisk) {
        this.brisk = brisk;
        this.warmStart = warmStart;
        random = new SplittableRandom(seed);
    }

    @Override
    public void solve(HoldingProblem problem, LegDelays current, StopSignal stop, Listener listener) {
        if (carried == null) {
            carried = warmStart.relax(problem, current);
        } else {
            carried = carried.carriedTo(problem, current);
        }
        new Search(problem, carried, new WorkingPlan(problem, current), stop, listener).run();
    }

    /** The work on one problem. */
    private final class Search {
        private final HoldingProblem problem;
        private final LagrangianRelaxation relaxation;
        private final WorkingPlan best;
        private final StopSignal stop;
        private final Listener listener;
        private final int legs;

        Search(
                HoldingProblem problem,
                LagrangianRelaxation relaxation,
                WorkingPlan best,
                StopSignal stop,
                Listener listener) {
            this.problem = problem;
            this.relaxation = relaxation;
            this.best = best;
            this.stop = stop;
            this.listener = listener;
            legs = problem.windows().openLegs();
        }

        void run() {
            boolean whole = problem.windows().wholeDay;
            StepSchedule stepSchedule = whole
                    ? warmStart.wholeDaySteps(
                            brisk && legs > EFFORT.tinyLegs()
                                    ? Tuning.USUAL.ascent().wholeDay().steps() / 2
                                    : legs > EFFORT.hugeLegs()
                                            ? Tuning.USUAL.ascent().wholeDay().steps() * 5 / 6
                                            : Tuning.USUAL.ascent().wholeDay().steps())
                    : Tuning.USUAL.ascent().epoch();
            ascend(stepSchedule, stop.share(Tuning.USUAL.timeShares().ascent()));
            if (legs <= EFFORT.tinyLegs()) {
                repair(Stream.of(REPAIR.first(), REPAIR.second(), REPAIR.firm())
                        .flatMap(List::stream)
                        .toList());
                refine(2, legs);
            } else if (brisk) {
                repair(REPAIR.first());
            } else if (whole) {
                searchWholeDay();
            } else {
                repair(List.of(REPAIR.epoch()));
            }
            improveUntilDeadline(stepSchedule);
        }

        /** Spends more only while the gap says it may pay, and the day is small enough for it to be cheap. */
        private void searchWholeDay() {
            repair(REPAIR.first());
            if (!within(EFFORT.nearEnough()) && (legs <= EFFORT.smallLegs() || light())) {
                repair(REPAIR.second());
            }
            if (legs <= EFFORT.smallLegs() && !within(EFFORT.unsettled())) {
                ascend(
                        warmStart.wholeDaySteps(
                                2 * Tuning.USUAL.ascent().wholeDay().steps()),
                        stop.share(Tuning.USUAL.timeShares().ascent()));
                repair(REPAIR.first());
            }
            for (int round = 0; worthRefining(round); round++) {
                refine(2, Math.max(PIECES.leastPieces(), legs / PIECES.legsPerPiece()));
            }
        }

        private boolean worthRefining(int round) {
            return legs <= EFFORT.hugeLegs()
                    && !within(EFFORT.nearEnough())
                    && round < (within(EFFORT.closable()) ? EFFORT.mostRounds() : 1);
        }

        /** With so little delay that sweeps are cheap. */
        private boolean light() {
            return IntStream.of(relaxation.times.hold).filter(hold -> hold != 0).count()
                    < legs / EFFORT.legsPerHeldLeg();
        }

        private boolean within(double gap) {
            return best.feasible() && best.cost() <= relaxation.bound() * (1 + gap);
        }

        private void improveUntilDeadline(StepSchedule stepSchedule) {

            int lanes = Runtime.getRuntime().availableProcessors();
            for (int idle = 0, round = 0;
                    stop.limited() && idle < EFFORT.mostIdleRounds() && best.feasible() && !finished();
                    round++) {
                double before = best.cost();
                refine(lanes, Math.min(legs, Math.max(PIECES.leastTimedPieces(), legs / PIECES.legsPerTimedPiece())));
                if (round % EFFORT.roundsPerAscent() == 1) {
                    ascend(stepSchedule.further(), stop.within(null));
                    List<PenaltySchedule> gentle = Stream.concat(REPAIR.first().stream(), REPAIR.second().stream())
                            .toList();
                    repair(IntStream.range(0, lanes)
                            .mapToObj(lane -> gentle.get(random.nextInt(gentle.size())))
                            .toList());
                }
                idle = best.cost() < before - CLOSED_GAP ? 0 : idle + 1;
            }
        }

        private boolean finished() {
            return stop.stopped() || (problem.windows().wholeDay && within(CLOSED_GAP));
        }

        private void ascend(StepSchedule stepSchedule, StopSignal signal) {
            if (!finished()) {
                relaxation.ascend(stepSchedule, signal, listener::bounded);
            }
        }

        private void repair(List<PenaltySchedule> schedules) {
            sideBySide(schedules.size(), (lane, laneRandom) -> {
                // Flights held for each other's passengers cannot be released one at a time, so half the lanes start
                // with no such holds.
                WorkingPlan working = new WorkingPlan(
                        problem, lane % 2 == 1 && problem.windows().wholeDay ? warmStart.times() : relaxation.times);
                PenaltyRepair repair = new PenaltyRepair(working, laneRandom, stop.share(1));
                return repair.run(problem.windows().chains, relaxation.prices, schedules.get(lane))
                        ? working.times
                        : null;
            });
        }

        private void refine(int lanes, int pieces) {
            if (best.feasible()) {
                int airports = problem.windows().wholeDay
                        ? (problem.network().capacity.airports() + 1) / PIECES.airportsPerVisit()
                        : 0;
                sideBySide(lanes, (lane, laneRandom) -> {
                    NeighbourhoodSearch search = new NeighbourhoodSearch(problem, best.times, laneRandom, stop);
                    search.airports(airports, relaxation.prices);
                    if (problem.windows().wholeDay && problem.weighsConnections()) {
                        search.restartsFromWarmStart(pieces / 2, warmStart.times(), relaxation.prices);
                    }
                    return search.neighbourhoods(pieces / 2, relaxation.prices);
                });
            }
        }

        private void sideBySide(int lanes, BiFunction<Integer, SplittableRandom, @Nullable LegDelays> work) {
            if (finished()) {
                return;
            }
            List<SplittableRandom> randoms =
                    IntStream.range(0, lanes).mapToObj(lane -> random.split()).toList();
            List<LegDelays> results = IntStream.range(0, lanes)
                    .parallel()
                    .mapToObj(lane -> stop.stopped() ? null : work.apply(lane, randoms.get(lane)))
                    .filter(Objects::nonNull)
                    .toList();
            double before = best.feasible() ? best.cost() : Double.POSITIVE_INFINITY;
            for (LegDelays result : results) {
                if (best.feasible()) {
                    PartitionCrossover.merge(best, result);
                } else {
                    best.move(problem.windows().chains, result);
                }
            }
            if (best.feasible() && best.cost() < before) {
                listener.accept(best.times);
            }
        }
    }
}
