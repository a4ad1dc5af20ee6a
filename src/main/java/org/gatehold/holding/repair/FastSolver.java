package org.gatehold.holding.repair;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.HoldingSolver;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.prices.LagrangianRelaxation;
import org.gatehold.holding.prices.LagrangianRelaxation.StepSchedule;
import org.gatehold.holding.repair.PenaltyRepair.PenaltySchedule;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * The price-based engine: settle prices, negotiate several plans from them side by side, cross those, and refine the
 * result. With no deadline its effort depends only on the size of the problem, so the plan is the same on any machine.
 */
public final class FastSolver implements HoldingSolver {
    private static final int WHOLE_DAY_STEPS = 840;
    private static final StepSchedule EPOCH_ASCENT = new StepSchedule(120, 3, 0.1, 1, 0.1);
    private static final PenaltySchedule EPOCH_PACE = new PenaltySchedule(80, 0.06, 0.6, 0.1);

    /** Gentle paces suit light days and firm ones long queues; very firm ones find what prices miss on tiny days. */
    private static final List<PenaltySchedule> PACES = List.of(
            new PenaltySchedule(190, 0.025, 0.2, 0.05),
            new PenaltySchedule(190, 0.008, 0.15, 0.05),
            new PenaltySchedule(190, 0.06, 0.3, 0.05),
            new PenaltySchedule(190, 0.015, 0.1, 0.05),
            new PenaltySchedule(60, 0.5, 2, 0.1),
            new PenaltySchedule(60, 2, 8, 0.1));

    private static final List<PenaltySchedule> FIRST_PACES = PACES.subList(0, 2);
    private static final List<PenaltySchedule> SECOND_PACES = PACES.subList(2, 4);

    /** Up to this many open legs, every pace is tried, in an epoch too. */
    private static final int TINY = 24;

    /** Up to this many open legs, four paces are tried rather than two. */
    private static final int SMALL = 5000;

    /** Past this many, a day no longer fits the processor's cache: it takes fewer steps, and is refined only under a time limit. */
    private static final int HUGE = 60_000;

    private static final int MOST_IDLE_ROUNDS = 50;
    private static final double CLOSED_GAP = 1e-7;
    private static final double NEAR_ENOUGH = 5e-4;

    /** A gap this narrow lies mostly in the plan rather than the bound, so it is worth further rounds. */
    private static final double CLOSABLE = 3e-3;

    private static final int MOST_ROUNDS = 3;

    /** A wider gap than this usually means that prices have not settled. */
    private static final double UNSETTLED = 0.01;

    private final WarmStart warmStart;
    private final boolean brisk;
    private final SplittableRandom random;
    private @Nullable LagrangianRelaxation carried;

    public FastSolver(WarmStart warmStart, long seed) {
        this(warmStart, seed, false);
    }

    /** One that gives a little quality for speed, for a study that solves the day many times. */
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
            carried.focus(problem, current);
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
                            brisk && legs > TINY
                                    ? WHOLE_DAY_STEPS / 2
                                    : legs > HUGE ? WHOLE_DAY_STEPS * 5 / 6 : WHOLE_DAY_STEPS)
                    : EPOCH_ASCENT;
            ascend(stepSchedule, stop.share(0.5));
            if (legs <= TINY) {
                repair(PACES);
                refine(2, legs);
            } else if (brisk) {
                repair(FIRST_PACES);
            } else if (whole) {
                searchWholeDay();
            } else {
                repair(List.of(EPOCH_PACE));
            }
            improveUntilDeadline(stepSchedule);
        }

        /** Spends more only while the gap says it may pay, and the day is small enough for it to be cheap. */
        private void searchWholeDay() {
            repair(FIRST_PACES);
            if (!within(NEAR_ENOUGH) && (legs <= SMALL || light())) {
                repair(SECOND_PACES);
            }
            if (legs <= SMALL && !within(UNSETTLED)) {
                ascend(warmStart.wholeDaySteps(2 * WHOLE_DAY_STEPS), stop.share(0.5));
                repair(FIRST_PACES);
            }
            for (int round = 0; worthRefining(round); round++) {
                refine(2, Math.max(30, legs / 200));
            }
        }

        private boolean worthRefining(int round) {
            return legs <= HUGE && !within(NEAR_ENOUGH) && round < (within(CLOSABLE) ? MOST_ROUNDS : 1);
        }

        /** With so little delay that sweeps are cheap. */
        private boolean light() {
            return IntStream.of(relaxation.times.hold).filter(hold -> hold != 0).count() < legs / 10;
        }

        private boolean within(double gap) {
            return best.feasible() && best.cost() <= relaxation.bound() * (1 + gap);
        }

        private void improveUntilDeadline(StepSchedule stepSchedule) {
            StepSchedule further = new StepSchedule(
                    stepSchedule.steps(),
                    stepSchedule.last() * 10,
                    stepSchedule.last() / 3,
                    stepSchedule.lastFee() * 5,
                    stepSchedule.lastFee() / 3);
            int lanes = Runtime.getRuntime().availableProcessors();
            for (int idle = 0, round = 0;
                    stop.limited() && idle < MOST_IDLE_ROUNDS && best.feasible() && !finished();
                    round++) {
                double before = best.cost();
                refine(lanes, Math.min(legs, Math.max(100, legs / 40)));
                if (round % 4 == 1) {
                    ascend(further, stop.within(null));
                    repair(IntStream.range(0, lanes)
                            .mapToObj(lane -> PACES.get(random.nextInt(4)))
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
                int airports =
                        problem.windows().wholeDay ? (problem.network().capacity.airports() + 1) / 4 : 0;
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
