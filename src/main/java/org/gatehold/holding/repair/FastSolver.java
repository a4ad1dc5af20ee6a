package org.gatehold.holding.repair;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.HoldingSolver;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.prices.ConnectionFees;
import org.gatehold.holding.prices.LagrangianRelaxation;
import org.gatehold.holding.prices.SettledPrices;
import org.gatehold.holding.tuning.AscentTuning;
import org.gatehold.holding.tuning.EffortTuning;
import org.gatehold.holding.tuning.NeighbourhoodTuning;
import org.gatehold.holding.tuning.PenaltySchedule;
import org.gatehold.holding.tuning.RepairTuning;
import org.gatehold.holding.tuning.StepSchedule;
import org.gatehold.holding.tuning.TimeShares;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/**
 * The price-based engine. It settles prices, repairs several plans from them side by side, crosses those, and improves
 * the result by neighbourhood search. With no deadline its effort depends only on the size of the problem, so the plan
 * is the same on any machine.
 */
public final class FastSolver implements HoldingSolver {
    private static final double CLOSED_GAP = 1e-7;

    private final WarmStart warmStart;
    private final boolean brisk;
    private final SplittableRandom random;
    private @Nullable LagrangianRelaxation carried;
    private @Nullable LagrangianRelaxation resumed;

    public FastSolver(WarmStart warmStart, long seed) {
        this(warmStart, seed, false);
    }

    /** One that gives a little quality for speed, for a study that solves the day many times. */
    public static FastSolver brisk(WarmStart warmStart, long seed) {
        return new FastSolver(warmStart, seed, true);
    }

    /** A brisk one whose relaxation starts with nearly the right prices, and so skips the search for rough ones. */
    public static FastSolver resuming(HoldingProblem problem, LagrangianRelaxation relaxation, long seed) {
        FastSolver solver = brisk(new WarmStart(problem, relaxation.times.copy(), relaxation.prices.clone()), seed);
        solver.resumed = relaxation;
        return solver;
    }

    /** Where the prices of the last problem ended, if there was one. This solver must not be used again. */
    public @Nullable SettledPrices settled() {
        return carried == null ? null : carried.settled();
    }

    private FastSolver(WarmStart warmStart, long seed, boolean brisk) {
        this.brisk = brisk;
        this.warmStart = warmStart;
        random = new SplittableRandom(seed);
    }

    @Override
    public void solve(HoldingProblem problem, LegDelays current, StopSignal stop, Listener listener) {
        StepSchedule epochSteps = carried == null ? warmStart.fitted(AscentTuning.OPENING) : AscentTuning.EPOCH;
        if (carried == null) {
            carried = resumed == null ? warmStart.relax(problem, current) : resumed;
        } else {
            carried = carried.carriedTo(problem, current);
        }
        new Search(problem, carried, new WorkingPlan(problem, current), stop, listener).run(epochSteps);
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

        void run(StepSchedule epochSteps) {
            if (!problem.windows().wholeDay) {
                ascend(epochSteps);
                repair(legs <= EffortTuning.TINY_LEGS ? RepairTuning.TINY : List.of(RepairTuning.EPOCH));
            } else if (legs <= EffortTuning.TINY_LEGS) {
                ascend(warmStart.fitted(AscentTuning.TINY));
                repair(RepairTuning.TINY);
            } else if (resumed == null || !resume()) {
                searchWholeDay();
            }
            if (legs <= EffortTuning.TINY_LEGS) {
                refine(2, legs);
            }
            improveUntilDeadline(
                    problem.windows().wholeDay ? warmStart.fitted(AscentTuning.FURTHER) : AscentTuning.EPOCH);
        }

        /**
         * Whether a short ascent, one repair and a little neighbourhood search were enough. The repair starts from the plan in
         * force if that can be flown, since most of it is still right.
         */
        private boolean resume() {
            ascend(warmStart.fitted(AscentTuning.RESUMED));
            repair(List.of(RepairTuning.FIRST), best.feasible() ? best.times.copy() : relaxation.averagedTimes());
            if (best.feasible() && !within(EffortTuning.RESUMED_ENOUGH)) {
                sideBySide(2, (lane, laneRandom) -> {
                    NeighbourhoodSearch search = new NeighbourhoodSearch(problem, best.times, laneRandom, stop);
                    search.airports(NeighbourhoodTuning.AIRPORTS_ON_RESUMING, relaxation.prices);
                    return search.neighbourhoods(NeighbourhoodTuning.LEAST_PIECES, relaxation.prices);
                });
            }
            return within(EffortTuning.RESUMED_MARGIN * unsettled());
        }

        private double unsettled() {
            return problem.actual() ? EffortTuning.UNSETTLED_BY_ACTUAL : EffortTuning.UNSETTLED;
        }

        /** Spends more only while the gap says it may pay. */
        private void searchWholeDay() {
            ascend(warmStart.fitted(AscentTuning.EARLY), stop.share(TimeShares.EARLY_ASCENT));
            CompletableFuture<Void> early = brisk || legs <= EffortTuning.SMALL_LEGS
                    ? CompletableFuture.completedFuture(null)
                    : repairInBackground();
            ascend(warmStart.fitted(brisk ? AscentTuning.BRISK : AscentTuning.WHOLE_DAY));
            Threads.await(early);
            repair(List.of(RepairTuning.FIRST, RepairTuning.FIRST));
            boolean cheap = legs <= EffortTuning.SMALL_LEGS || light() || !problem.weighsConnections();
            double enough = cheap && !brisk ? EffortTuning.NEAR_ENOUGH : unsettled();
            if (!within(legs > EffortTuning.HUGE_LEGS ? 2 * enough : enough)) {
                ascend(warmStart.fitted(AscentTuning.FURTHER));
                repair(List.of(RepairTuning.SECOND, RepairTuning.SECOND.firmer(2)));
            }
            for (int round = 0; !brisk && legs <= EffortTuning.SMALL_LEGS && worthRefining(round); round++) {
                refine(2, Math.max(NeighbourhoodTuning.LEAST_PIECES, legs / NeighbourhoodTuning.LEGS_PER_PIECE));
            }
        }

        /** A good plan to show while the ascent goes on. It starts from copies, so neither can disturb the other. */
        private CompletableFuture<Void> repairInBackground() {
            ConnectionFees fees = relaxation.fees();
            LegDelays start = relaxation.averagedTimes();
            double[] prices = relaxation.prices.clone();
            SplittableRandom own = random.split();
            return CompletableFuture.runAsync(
                    () -> {
                        WorkingPlan working = new WorkingPlan(problem, start);
                        if (new PenaltyRepair(working, own, stop.share(1))
                                .guidedBy(fees)
                                .run(problem.windows().chains, prices, RepairTuning.EARLY)) {
                            listener.accept(working.times);
                        }
                    },
                    Threads.BACKGROUND);
        }

        private void ascend(StepSchedule stepSchedule) {
            ascend(stepSchedule, stop.share(TimeShares.ASCENT));
        }

        private boolean worthRefining(int round) {
            return !within(EffortTuning.NEAR_ENOUGH)
                    && round < (within(EffortTuning.CLOSABLE) ? EffortTuning.MOST_ROUNDS : 1);
        }

        /** With so little delay that sweeps are cheap. */
        private boolean light() {
            return IntStream.of(relaxation.times.hold).filter(hold -> hold != 0).count()
                    < legs / EffortTuning.LEGS_PER_HELD_LEG;
        }

        private boolean within(double gap) {
            return best.feasible() && best.cost() <= relaxation.bound() * (1 + gap);
        }

        private void improveUntilDeadline(StepSchedule stepSchedule) {

            int lanes = Runtime.getRuntime().availableProcessors();
            for (int idle = 0, round = 0;
                    stop.limited() && idle < EffortTuning.MOST_IDLE_ROUNDS && best.feasible() && !finished();
                    round++) {
                double before = best.cost();
                refine(
                        lanes,
                        Math.min(
                                legs,
                                Math.max(
                                        NeighbourhoodTuning.LEAST_TIMED_PIECES,
                                        legs / NeighbourhoodTuning.LEGS_PER_TIMED_PIECE)));
                if (round % EffortTuning.ROUNDS_PER_ASCENT == 1) {
                    ascend(stepSchedule.further(), stop.within(null));
                    List<PenaltySchedule> gentle = List.of(
                            RepairTuning.SECOND, RepairTuning.SECOND.firmer(0.5), RepairTuning.SECOND.firmer(2));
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
            repair(schedules, relaxation.averagedTimes());
        }

        private void repair(List<PenaltySchedule> schedules, LegDelays start) {
            if (finished()) {
                return;
            }
            ConnectionFees fees = relaxation.fees();
            sideBySide(schedules.size(), (lane, laneRandom) -> {
                // Past the first two, lanes do without the fees, and half of those start with no hold for passengers:
                // flights held for each other cannot be released one at a time.
                boolean blind = lane >= 2 && lane % 2 == 1 && problem.windows().wholeDay;
                WorkingPlan working = new WorkingPlan(problem, blind ? warmStart.times() : start);
                return new PenaltyRepair(working, laneRandom, stop.share(1))
                                .guidedBy(lane < 2 ? fees : null)
                                .run(problem.windows().chains, relaxation.prices, schedules.get(lane))
                        ? working.times
                        : null;
            });
        }

        private void refine(int lanes, int pieces) {
            if (best.feasible()) {
                int airports = problem.windows().wholeDay
                        ? (problem.network().capacity.airports() + 1) / NeighbourhoodTuning.AIRPORTS_PER_VISIT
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
            @Nullable LegDelays[] found = new LegDelays[lanes];
            Threads.inParallel(
                    lanes, lane -> found[lane] = stop.stopped() ? null : work.apply(lane, randoms.get(lane)));
            List<LegDelays> results = Stream.of(found).filter(Objects::nonNull).toList();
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
