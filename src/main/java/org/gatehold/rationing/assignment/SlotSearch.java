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
 *
 * <p>Where no airline may lose, the search works on that cost plus a {@link LossPenalty}, and answers with the best
 * assignment flown that had no loser.
 */
final class SlotSearch {
    /** The stage at which each round of annealing begins. */
    private static final int[] FIRST_STAGES = {0, 5, 6, 7};

    /** The further rounds are cool, and repair the losses that the fast cost did not foresee. */
    private static final int[] FIRST_STAGES_WITH_LIMITS = {0, 5, 6, 7, 8, 9, 9, 9, 9, 9};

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

    /** By airline, the most that the day may cost it; empty when airlines may lose. */
    private final double[] limits;

    private SlotProblem problem;
    private Flown best;

    /** The least in cost with its penalty, from which the swaps go on. */
    private Flown leading;

    private record Swap(int one, int other, double expected) {}

    /** An assignment as it flies, with each airline's cost less its limit. */
    private static final class Flown {
        final int[] slotOf;
        final FlownDay day;
        final double cost;
        final double[] excess;

        Flown(int[] slotOf, FlownDay day, double rho, double[] limits) {
            this.slotOf = slotOf;
            this.day = day;
            cost = day.figures().cost().flights() + rho * day.figures().cost().passengerDelay();
            excess = limits.length == 0 ? limits : AirlineCosts.of(day, rho);
            Arrays.setAll(excess, airline -> excess[airline] - limits[airline]);
        }

        double losses() {
            return Arrays.stream(excess).filter(loss -> loss > ROUNDING).sum();
        }

        double penalised() {
            return cost + LossPenalty.WEIGHT * losses();
        }
    }

    /** Each freer rule goes on from the answer of the stricter ones. */
    static List<SlotAllocation> arrange(
            World world,
            List<SlotAllocation> programs,
            AssignmentParameters parameters,
            StopSignal stop,
            Progress progress) {
        double step =
                switch (parameters.rule()) {
                    case ANY_SLOT -> 1.0 / 3;
                    case NO_LOSS -> 0.5;
                    default -> 1;
                };
        List<SlotAllocation> own = new SlotSearch(world, programs, parameters.under(AssignmentRule.OWN_SLOTS))
                .run(programs, stop, progress.between(0, step));
        if (parameters.rule() == AssignmentRule.OWN_SLOTS) {
            return own;
        }
        // The airlines' own changes move the runways' queues and can leave a loser, so they are only a proposal here.
        List<SlotAllocation> noLoss = new SlotSearch(world, programs, parameters.under(AssignmentRule.NO_LOSS))
                .run(own, stop, progress.between(step, 2 * step));
        return parameters.rule() == AssignmentRule.NO_LOSS
                ? noLoss
                : new SlotSearch(world, own, parameters).run(noLoss, stop, progress.between(2 * step, 1));
    }

    private SlotSearch(World world, List<SlotAllocation> programs, AssignmentParameters parameters) {
        this.world = world;
        this.programs = programs;
        this.parameters = parameters;
        FlownDay day = world.fly(ScenarioSlots.orders(world, programs));
        startingMinutes = day.figures().passengers().minutes();
        limits = parameters.rule() == AssignmentRule.NO_LOSS ? AirlineCosts.of(day, parameters.rho()) : new double[0];
        problem = new SlotProblem(world, programs, parameters, day);
        best = new Flown(problem.asRationed(), day, parameters.rho(), limits);
        leading = best;
    }

    /** A stop returns the best so far. */
    private List<SlotAllocation> run(List<SlotAllocation> start, StopSignal stop, Progress progress) {
        int[] stages = limits.length == 0 ? FIRST_STAGES : FIRST_STAGES_WITH_LIMITS;
        double share = 0.6 / stages.length;
        // By airline, how far below its limit the annealing aims. It grows by each loss that was not foreseen.
        double[] margins = new double[limits.length];
        Flown proposed = start.equals(programs) ? best : offer(problem.slotsIn(start));
        for (int round = 0; round < stages.length && !stop.stopped(); round++) {
            problem = new SlotProblem(world, programs, parameters, proposed.day);
            double[] excess = proposed.excess.clone();
            for (int airline = 0; airline < excess.length; airline++) {
                margins[airline] += round < FIRST_STAGES.length ? 0 : Math.max(0, excess[airline]);
                excess[airline] += margins[airline];
            }
            proposed = offer(new SlotAnnealing(problem, proposed.slotOf, new LossPenalty(excess), 1L + round)
                    .run(stages[round], stop, progress.between(round * share, (round + 1) * share)));
        }
        swap(stop, progress.between(0.6, 1));
        return problem.allocations(best.slotOf);
    }

    private void swap(StopSignal stop, Progress progress) {
        int budget = Math.min(SWAPS_PER_HOLDER * problem.size, MOST_FLIGHTS_FLOWN / Math.max(1, world.size()));
        int flown = 0;
        for (boolean gained = true; gained && flown < budget && !stop.stopped(); ) {
            int[] before = leading.slotOf;
            for (Swap swap : promising()) {
                if (flown >= budget || stop.stopped()) {
                    break;
                }
                int[] slotOf = leading.slotOf.clone();
                if (slotOf[swap.one] == before[swap.one] && slotOf[swap.other] == before[swap.other]) {
                    progress.at((double) flown++ / budget, "Flying swaps");
                    slotOf[swap.one] = before[swap.other];
                    slotOf[swap.other] = before[swap.one];
                    offer(slotOf);
                }
            }
            gained = !Arrays.equals(before, leading.slotOf);
        }
    }

    /** The swaps that the leading assignment allows, cheapest first by the fast cost. */
    private List<Swap> promising() {
        problem = new SlotProblem(world, programs, parameters, leading.day);
        int[] slotOf = leading.slotOf;
        LossPenalty losses = new LossPenalty(leading.excess);
        SlotTrial trial = new SlotTrial(problem, slotOf, losses);
        List<Swap> swaps = new ArrayList<>();
        for (int one = 0; one < problem.size; one++) {
            for (int other = one + 1; other <= problem.last[one]; other++) {
                if (Math.abs(slotOf[one] - slotOf[other]) <= FURTHEST_SWAP
                        && problem.allows(one, slotOf[other])
                        && problem.allows(other, slotOf[one])) {
                    trial.move(one, slotOf[other]);
                    trial.move(other, slotOf[one]);
                    swaps.add(new Swap(one, other, trial.change() + losses.change()));
                    trial.undo();
                }
            }
        }
        swaps.sort(Comparator.comparingDouble(Swap::expected));
        return swaps;
    }

    /** Flies an assignment, and keeps it if it is the best. */
    private Flown offer(int[] slotOf) {
        Flown flown = new Flown(
                slotOf, world.fly(ScenarioSlots.orders(world, problem.allocations(slotOf))), parameters.rho(), limits);
        if (flown.day.figures().passengers().minutes() <= startingMinutes) {
            if (flown.penalised() < leading.penalised() * (1 - ROUNDING)) {
                leading = flown;
            }
            if (flown.losses() == 0 && flown.cost < best.cost * (1 - ROUNDING)) {
                best = flown;
            }
        }
        return flown;
    }
}
