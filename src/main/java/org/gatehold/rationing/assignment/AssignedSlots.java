package org.gatehold.rationing.assignment;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotEdit;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * A program's slots, taken so as to lower flight cost plus rho times passenger delay.
 *
 * @param rationed the slots as they were given
 * @param flown the slots as they are taken
 * @param lowerBound no assignment on these parameters has a lower objective; null when none is proven
 * @param edits the changes made by hand afterwards
 */
public record AssignedSlots(
        Scenario scenario,
        AssignmentParameters parameters,
        FlownProgram rationed,
        FlownProgram flown,
        @Nullable Double lowerBound,
        List<SlotEdit> edits,
        double seconds,
        boolean stopped) {
    private static final double ROUNDING = 1e-9;

    /** A flight that is not in the slot it was given. It has no new one if it was cancelled. */
    public record Substitution(String airline, SlotAssignment before, Optional<SlotAssignment> after) {}

    public static AssignedSlots of(Scenario scenario, SlotAllocation slots, AssignmentRule rule, double rho) {
        return of(scenario, slots, AssignmentParameters.of(rule, rho), new StopSignal(), Progress.NONE);
    }

    /** A stop returns the best so far. The answer is never worse than the slots as rationed. */
    public static AssignedSlots of(
            Scenario scenario,
            SlotAllocation slots,
            AssignmentParameters parameters,
            StopSignal stop,
            Progress progress) {
        long started = System.nanoTime();
        FlownProgram rationed = FlownProgram.of(scenario, slots);
        FlownProgram best = rationed;
        Double bound = null;
        if (parameters.rule() != AssignmentRule.SCHEDULE) {
            progress.at(0, "Proving a bound");
            SlotProblem problem = new SlotProblem(scenario, rationed, parameters);
            AssignmentBound relaxed = new AssignmentBound(problem);
            int[] slotOf = new SlotAnnealing(problem, relaxed.solve(stop), parameters.seed())
                    .run(stop, progress.between(0.2, 1));
            FlownProgram found = FlownProgram.of(scenario, problem.day, problem.allocation(slotOf));
            best = found.objective(parameters.rho()) < rationed.objective(parameters.rho()) * (1 - ROUNDING)
                    ? found
                    : rationed;
            bound = relaxed.proven();
        }
        return new AssignedSlots(
                scenario,
                parameters,
                rationed,
                best,
                bound,
                List.of(),
                (System.nanoTime() - started) / 1e9,
                stop.stopped());
    }

    /** Throws a {@link BadInputException} for the first edit that is not allowed. Edits forfeit the bound. */
    public AssignedSlots edited(List<SlotEdit> byHand) {
        if (byHand.isEmpty()) {
            return this;
        }
        SlotAllocation slots = HandEdits.apply(scenario, flown.slots(), parameters, byHand);
        return new AssignedSlots(
                scenario,
                parameters,
                rationed,
                FlownProgram.of(scenario, flown.times().day(), slots),
                null,
                List.copyOf(byHand),
                seconds,
                stopped);
    }

    /** Refuses what {@link #edited} would, without the work of pricing. */
    public void requireAllowed(List<SlotEdit> byHand) {
        HandEdits.apply(scenario, flown.slots(), parameters, byHand);
    }

    public SlotAllocation slots() {
        return flown.slots();
    }

    public double objective() {
        return flown.objective(parameters.rho());
    }

    /** How far above the best possible the objective can be, as a share of itself; null with no bound. */
    public @Nullable Double gap() {
        if (lowerBound == null) {
            return null;
        }
        return objective() - lowerBound <= ROUNDING * objective() ? 0 : 1 - lowerBound / objective();
    }

    /** By airline, then by the slot given. */
    public List<Substitution> substitutions() {
        Function<Flight, String> airline = scenario.settings().families();
        Map<Flight, SlotAssignment> taken =
                slots().assignments().stream().collect(Collectors.toMap(SlotAssignment::flight, one -> one));
        return rationed.slots().assignments().stream()
                .filter(given -> !given.equals(taken.get(given.flight())))
                .map(given -> new Substitution(
                        airline.apply(given.flight()), given, Optional.ofNullable(taken.get(given.flight()))))
                .sorted(Comparator.comparing(Substitution::airline))
                .toList();
    }
}
