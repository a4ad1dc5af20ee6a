package org.gatehold.rationing.assignment;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gatehold.scenario.Settings;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * Simulated annealing over exchanges of slots among two to four flights. A table estimates what each flight would cost
 * in each slot if nothing else moved, and only exchanges that it finds promising are priced. The table is rebuilt as the
 * temperature falls. Effort is counted, not timed, so a seed always gives the same answer.
 */
final class SlotAnnealing {
    private static final int STAGES = 10;
    private static final long EFFORT_PER_FLIGHT = 80_000;
    private static final long MOST_EFFORT = 800 * EFFORT_PER_FLIGHT;
    private static final int LONGEST_CYCLE = 4;

    /** Temperatures, as multiples of what a minute's delay to an average flight costs. */
    private static final double HOTTEST = 40;

    private static final double COLDEST = 0.3;

    /** One exchange in so many is priced whatever the table says, since it cannot see two flights helping each other. */
    private static final int UNSCREENED = 64;

    /** The table is exact near a flight's slot. Further off, its samples lie this share of the distance apart. */
    private static final double SAMPLE_SPACING = 0.15;
    /** With more holders than this, a run builds one table, which is coarser and reaches only so many slots each way. */
    private static final int LARGE = 1500;

    private static final int REACH_WHEN_LARGE = 40;

    private final SlotProblem problem;
    private final SlotTrial trial;
    private final LossPenalty losses;
    private final SplittableRandom random;
    private final int[] slotOf;
    private final int[] holderOf;
    private final int[] best;
    /** By holder, then by slot from its entry in {@link #firstEstimated}. */
    private final double[][] estimate;

    private final int[] firstEstimated;
    private final int[] cycle = new int[LONGEST_CYCLE];
    private double aboveBest;

    SlotAnnealing(SlotProblem problem, int[] start, LossPenalty losses, long seed) {
        this.problem = problem;
        this.losses = losses;
        trial = new SlotTrial(problem, start, losses);
        random = new SplittableRandom(seed);
        slotOf = start.clone();
        best = start.clone();
        holderOf = new int[problem.size];
        for (int i = 0; i < problem.size; i++) {
            holderOf[slotOf[i]] = i;
        }
        estimate = new double[problem.size][0];
        firstEstimated = new int[problem.size];
    }

    /** The best assignment seen, by the end or by the stop. A later first stage is cooler, and stays nearer the start. */
    int[] run(int firstStage, StopSignal stop, Progress progress) {
        long effort = Math.min(MOST_EFFORT, EFFORT_PER_FLIGHT * problem.size) / STAGES;
        double minute = 2.0 / Settings.DEFAULTS.periodMinutes()
                + problem.weight
                        * Arrays.stream(problem.flight)
                                .map(problem.day.bookings()::booked)
                                .average()
                                .orElse(0);
        for (int stage = firstStage; stage < STAGES && !stop.stopped(); stage++) {
            progress.at((double) stage / STAGES, "Exchanging slots");
            boolean afresh = stage == firstStage || problem.size <= LARGE;
            for (int i = 0; afresh && i < problem.size && !stop.stopped(); i++) {
                estimate(i);
            }
            double temperature = minute * HOTTEST * StrictMath.pow(COLDEST / HOTTEST, stage / (STAGES - 1.0));
            long end = trial.effort() + effort;
            for (long tried = 0; trial.effort() + tried < end && !stop.stopped(); tried += 3) {
                exchange(temperature);
            }
        }
        return best;
    }

    private void estimate(int holder) {
        int reach = problem.size <= LARGE ? problem.size : REACH_WHEN_LARGE;
        int first = Math.max(problem.first[holder], slotOf[holder] - reach);
        int last = Math.min(problem.last[holder], slotOf[holder] + reach);
        firstEstimated[holder] = first;
        estimate[holder] = new double[last - first + 1];
        sample(holder, first);
        sample(holder, last);
    }

    private double estimateAt(int holder, int slot) {
        int place = slot - firstEstimated[holder];
        return place < 0 || place >= estimate[holder].length ? Double.POSITIVE_INFINITY : estimate[holder][place];
    }

    /** Fills a holder's row of the table from its slot to this one, with straight lines between the samples. */
    private void sample(int holder, int end) {
        double[] row = estimate[holder];
        int direction = Integer.signum(end - slotOf[holder]);
        int offset = firstEstimated[holder];
        double spacing = SAMPLE_SPACING * (problem.size <= LARGE ? 1 : 2.0 * problem.size / LARGE);
        for (int from = slotOf[holder]; from != end; ) {
            int step = Math.min(Math.abs(end - from), 1 + (int) (spacing * Math.abs(from - slotOf[holder])));
            trial.move(holder, from + direction * step);
            double slope = (trial.change() - row[from - offset]) / step;
            trial.undo();
            for (int k = 0; k < step; k++, from += direction) {
                row[from + direction - offset] = row[from - offset] + slope;
            }
        }
    }

    /** Each flight of the cycle takes the slot of the next. */
    private void exchange(double temperature) {
        int length = drawCycle(random.nextBoolean() ? 2 : 3 + random.nextInt(LONGEST_CYCLE - 2));
        if (length < 2) {
            return;
        }
        double expected = 0;
        for (int k = 0; k < length; k++) {
            double own = estimateAt(cycle[k], slotOf[cycle[(k + 1) % length]]) - estimateAt(cycle[k], slotOf[cycle[k]]);
            expected += own;
            losses.add(problem.world.airline(problem.flight[cycle[k]]), own);
        }
        expected += losses.change();
        losses.drop();
        double allowed = temperature * random.nextExponential();
        if (!(expected <= allowed) && random.nextInt(UNSCREENED) > 0) {
            return;
        }
        for (int k = 0; k < length; k++) {
            trial.move(cycle[k], slotOf[cycle[(k + 1) % length]]);
        }
        double change = trial.change() + losses.change();
        if (change > allowed) {
            trial.undo();
            return;
        }
        trial.keep();
        int firstSlot = slotOf[cycle[0]];
        for (int k = 0; k < length; k++) {
            slotOf[cycle[k]] = k + 1 < length ? slotOf[cycle[k + 1]] : firstSlot;
            holderOf[slotOf[cycle[k]]] = cycle[k];
        }
        aboveBest += change;
        if (aboveBest < 0) {
            aboveBest = 0;
            System.arraycopy(slotOf, 0, best, 0, best.length);
        }
    }

    /** Returns the length, or zero if the flights drawn cannot exchange slots. Near slots are drawn most often. */
    private int drawCycle(int length) {
        cycle[0] = random.nextInt(problem.size);
        for (int k = 1; k < length; k++) {
            int holder = cycle[k - 1];
            int reach = 1 + ((problem.last[holder] - problem.first[holder]) >> random.nextInt(5));
            int from = Math.max(problem.first[holder], slotOf[holder] - reach);
            int to = Math.min(problem.last[holder], slotOf[holder] + reach);
            cycle[k] = holderOf[from + random.nextInt(to - from + 1)];
            for (int earlier = 0; earlier < k; earlier++) {
                if (cycle[earlier] == cycle[k]) {
                    return 0;
                }
            }
        }
        return problem.allows(cycle[length - 1], slotOf[cycle[0]]) ? length : 0;
    }
}
