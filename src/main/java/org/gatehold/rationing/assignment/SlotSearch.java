package org.gatehold.rationing.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.World;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * Lowers flight cost plus rho times passenger delay, both as they are flown. Annealing proposes assignments by a fast
 * cost, which takes its waits for runways from the last day flown. Single swaps follow. Whatever is proposed is flown, and
 * is kept only if it does better and leaves passengers no worse off than at the start. Effort is counted, not timed.
 */
final class SlotSearch {
    /** The stage at which each round of annealing begins. */
    private static final int[] FIRST_STAGES = {0, 5, 6, 7};

    /** The swaps that are flown: so many for each holder, but no more than make up so many flights in all. */
    private static final int SWAPS_PER_HOLDER = 6;

    private static final int MOST_FLIGHTS_FLOWN = 200_000;

    /** How many of its pool's slots apart two flights may be for a swap. */
    private static final int FURTHEST_SWAP = 8;

    private static final double ROUNDING = 1e-9;

    private final World world;
    private final List<SlotAllocation> programs;
    private final AssignmentParameters parameters;
    private final long startingMinutes;
    private SlotProblem problem;
    private int[] best;
    private FlownDay bestDay;
    private double bestCost;

    private record Swap(int one, int other, double expected) {}

    /** The search among all slots starts from the best of the airlines' own, and so cannot end above it. */
    static List<SlotAllocation> arrange(
            World world,
            List<SlotAllocation> programs,
            AssignmentParameters parameters,
            StopSignal stop,
            Progress progress) {
        if (parameters.rule() != AssignmentRule.ANY_SLOT) {
            return new SlotSearch(world, programs, parameters).run(stop, progress);
        }
        AssignmentParameters own =
                new AssignmentParameters(AssignmentRule.OWN_SLOTS, parameters.rho(), parameters.seed());
        return new SlotSearch(world, arrange(world, programs, own, stop, progress.between(0, 0.5)), parameters)
                .run(stop, progress.between(0.5, 1));
    }

    private SlotSearch(World world, List<SlotAllocation> programs, AssignmentParameters parameters) {
        this.world = world;
        this.programs = programs;
        this.parameters = parameters;
        bestDay = world.fly(ScenarioSlots.orders(world, programs));
        startingMinutes = bestDay.figures().passengers().minutes();
        problem = new SlotProblem(world, programs, parameters, bestDay);
        best = problem.asRationed();
        bestCost = cost(bestDay);
    }

    /** A stop returns the best so far. */
    private List<SlotAllocation> run(StopSignal stop, Progress progress) {
        int[] proposed = best;
        double share = 0.6 / FIRST_STAGES.length;
        for (int round = 0; round < FIRST_STAGES.length && !stop.stopped(); round++) {
            proposed = new SlotAnnealing(problem, proposed, parameters.seed() + round)
                    .run(FIRST_STAGES[round], stop, progress.between(round * share, (round + 1) * share));
            problem = new SlotProblem(world, programs, parameters, offer(proposed));
        }
        swap(stop, progress.between(0.6, 1));
        return problem.allocations(best);
    }

    private void swap(StopSignal stop, Progress progress) {
        int budget = Math.min(SWAPS_PER_HOLDER * problem.size, MOST_FLIGHTS_FLOWN / Math.max(1, world.size()));
        int flown = 0;
        for (boolean gained = true; gained && flown < budget && !stop.stopped(); ) {
            int[] before = best;
            for (Swap swap : promising()) {
                if (flown >= budget || stop.stopped()) {
                    break;
                }
                if (best[swap.one] == before[swap.one] && best[swap.other] == before[swap.other]) {
                    progress.at((double) flown++ / budget, "Flying swaps");
                    int[] slotOf = best.clone();
                    slotOf[swap.one] = best[swap.other];
                    slotOf[swap.other] = best[swap.one];
                    offer(slotOf);
                }
            }
            gained = !Arrays.equals(before, best);
        }
    }

    /** The swaps that the best assignment allows, cheapest first by the fast cost. */
    private List<Swap> promising() {
        problem = new SlotProblem(world, programs, parameters, bestDay);
        SlotTrial trial = new SlotTrial(problem, best);
        List<Swap> swaps = new ArrayList<>();
        for (int one = 0; one < problem.size; one++) {
            for (int other = one + 1; other <= problem.last[one]; other++) {
                if (Math.abs(best[one] - best[other]) <= FURTHEST_SWAP
                        && problem.allows(one, best[other])
                        && problem.allows(other, best[one])) {
                    trial.move(one, best[other]);
                    trial.move(other, best[one]);
                    swaps.add(new Swap(one, other, trial.change()));
                    trial.undo();
                }
            }
        }
        swaps.sort(Comparator.comparingDouble(Swap::expected));
        return swaps;
    }

    /** Flies an assignment, and keeps it if it is the best. */
    private FlownDay offer(int[] slotOf) {
        FlownDay day = world.fly(ScenarioSlots.orders(world, problem.allocations(slotOf)));
        double cost = cost(day);
        if (day.figures().passengers().minutes() <= startingMinutes && cost < bestCost * (1 - ROUNDING)) {
            bestCost = cost;
            best = slotOf;
            bestDay = day;
        }
        return day;
    }

    private double cost(FlownDay day) {
        return FlownProgram.flightCost(day)
                + problem.weight * day.figures().passengers().minutes();
    }
}
