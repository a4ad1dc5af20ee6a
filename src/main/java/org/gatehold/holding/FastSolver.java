package org.gatehold.holding;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gatehold.holding.Negotiation.Pace;
import org.gatehold.holding.Relaxation.Ascent;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * The price-based engine: settle prices, negotiate several plans from them side by side, cross those, and refine the
 * result. With no deadline its effort depends only on the size of the problem, so the plan is the same on any machine.
 */
final class FastSolver implements Solver {
    private static final int WHOLE_DAY_STEPS = 840;
    private static final Ascent EPOCH_ASCENT = new Ascent(120, 3, 0.1, 1, 0.1);
    private static final Pace EPOCH_PACE = new Pace(80, 0.06, 0.6, 0.1);

    /** Gentle paces suit light days and firm ones long queues; very firm ones find what prices miss on tiny days. */
    private static final List<Pace> PACES = List.of(
            new Pace(190, 0.025, 0.2, 0.05),
            new Pace(190, 0.008, 0.15, 0.05),
            new Pace(190, 0.06, 0.3, 0.05),
            new Pace(190, 0.015, 0.1, 0.05),
            new Pace(60, 0.5, 2, 0.1),
            new Pace(60, 2, 8, 0.1));

    private static final List<Pace> FIRST_PACES = PACES.subList(0, 2);
    private static final List<Pace> SECOND_PACES = PACES.subList(2, 4);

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

    private final Opening opening;
    private final boolean brisk;
    private final SplittableRandom random;
    private @Nullable Relaxation carried;

    FastSolver(Opening opening, long seed) {
        this(opening, seed, false);
    }

    /** One that gives a little quality for speed, for a study that solves the day many times. */
    static FastSolver brisk(Opening opening, long seed) {
        return new FastSolver(opening, seed, true);
    }

    private FastSolver(Opening opening, long seed, boolean brisk) {
        this.brisk = brisk;
        this.opening = opening;
        random = new SplittableRandom(seed);
    }

    @Override
    public void solve(Problem problem, Times current, StopSignal stop, Listener listener) {
        if (carried == null) {
            carried = opening.relax(problem, current);
        } else {
            carried.focus(problem, current);
        }
        new Search(problem, carried, new Draft(problem, current), stop, listener).run();
    }

    /** The work on one problem. */
    private final class Search {
        private final Problem problem;
        private final Relaxation relaxation;
        private final Draft best;
        private final StopSignal stop;
        private final Listener listener;
        private final int legs;

        Search(Problem problem, Relaxation relaxation, Draft best, StopSignal stop, Listener listener) {
            this.problem = problem;
            this.relaxation = relaxation;
            this.best = best;
            this.stop = stop;
            this.listener = listener;
            legs = problem.windows().openLegs();
        }

        void run() {
            boolean whole = problem.windows().wholeDay;
            Ascent ascent = whole
                    ? opening.wholeDayAscent(
                            brisk && legs > TINY
                                    ? WHOLE_DAY_STEPS / 2
                                    : legs > HUGE ? WHOLE_DAY_STEPS * 5 / 6 : WHOLE_DAY_STEPS)
                    : EPOCH_ASCENT;
            ascend(ascent, stop.share(0.5));
            if (legs <= TINY) {
                negotiate(PACES);
                refine(2, legs);
            } else if (brisk) {
                negotiate(FIRST_PACES);
            } else if (whole) {
                searchWholeDay();
            } else {
                negotiate(List.of(EPOCH_PACE));
            }
            improveUntilDeadline(ascent);
        }

        /** Spends more only while the gap says it may pay, and the day is small enough for it to be cheap. */
        private void searchWholeDay() {
            negotiate(FIRST_PACES);
            if (!within(NEAR_ENOUGH) && (legs <= SMALL || light())) {
                negotiate(SECOND_PACES);
            }
            if (legs <= SMALL && !within(UNSETTLED)) {
                ascend(opening.wholeDayAscent(2 * WHOLE_DAY_STEPS), stop.share(0.5));
                negotiate(FIRST_PACES);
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

        private void improveUntilDeadline(Ascent ascent) {
            Ascent further = new Ascent(
                    ascent.steps(), ascent.last() * 10, ascent.last() / 3, ascent.lastFee() * 5, ascent.lastFee() / 3);
            int lanes = Runtime.getRuntime().availableProcessors();
            for (int idle = 0, round = 0;
                    stop.limited() && idle < MOST_IDLE_ROUNDS && best.feasible() && !finished();
                    round++) {
                double before = best.cost();
                refine(lanes, Math.min(legs, Math.max(100, legs / 40)));
                if (round % 4 == 1) {
                    ascend(further, stop.within(null));
                    negotiate(IntStream.range(0, lanes)
                            .mapToObj(lane -> PACES.get(random.nextInt(4)))
                            .toList());
                }
                idle = best.cost() < before - CLOSED_GAP ? 0 : idle + 1;
            }
        }

        private boolean finished() {
            return stop.stopped() || (problem.windows().wholeDay && within(CLOSED_GAP));
        }

        private void ascend(Ascent ascent, StopSignal signal) {
            if (!finished()) {
                relaxation.ascend(ascent, signal, listener::bounded);
            }
        }

        private void negotiate(List<Pace> paces) {
            sideBySide(paces.size(), (lane, laneRandom) -> {
                // Flights held for each other's passengers cannot be released one at a time, so half the lanes start
                // with no such holds.
                Draft draft = new Draft(
                        problem, lane % 2 == 1 && problem.windows().wholeDay ? opening.times() : relaxation.times);
                Negotiation negotiation = new Negotiation(draft, laneRandom, stop.share(1));
                return negotiation.run(problem.windows().chains, relaxation.prices, paces.get(lane))
                        ? draft.times
                        : null;
            });
        }

        private void refine(int lanes, int pieces) {
            if (best.feasible()) {
                int airports =
                        problem.windows().wholeDay ? (problem.network().runways.airports() + 1) / 4 : 0;
                sideBySide(lanes, (lane, laneRandom) -> {
                    Refinement refinement = new Refinement(problem, best.times, laneRandom, stop);
                    refinement.airports(airports, relaxation.prices);
                    if (problem.windows().wholeDay && problem.weighsConnections()) {
                        refinement.secondThoughts(pieces / 2, opening.times(), relaxation.prices);
                    }
                    return refinement.neighbourhoods(pieces / 2, relaxation.prices);
                });
            }
        }

        private void sideBySide(int lanes, BiFunction<Integer, SplittableRandom, @Nullable Times> work) {
            if (finished()) {
                return;
            }
            List<SplittableRandom> randoms =
                    IntStream.range(0, lanes).mapToObj(lane -> random.split()).toList();
            List<Times> results = IntStream.range(0, lanes)
                    .parallel()
                    .mapToObj(lane -> stop.stopped() ? null : work.apply(lane, randoms.get(lane)))
                    .filter(Objects::nonNull)
                    .toList();
            double before = best.feasible() ? best.cost() : Double.POSITIVE_INFINITY;
            for (Times result : results) {
                if (best.feasible()) {
                    Crossover.merge(best, result);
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
