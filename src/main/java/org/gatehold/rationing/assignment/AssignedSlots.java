package org.gatehold.rationing.assignment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.flying.World;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotEdit;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * A program's slots, taken so as to lower flight cost plus rho times flown passenger delay.
 *
 * @param rationed the slots as they were given
 * @param flown the slots as they are taken
 * @param lowerBound no assignment on these parameters has a lower {@link FlownProgram#objective}; null when none is proven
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

    /** An airline's part of flight cost plus rho times passenger delay, as flown. */
    public record AirlineCost(String airline, double asRationed, double flown) {
        public boolean loses() {
            return flown - asRationed > ROUNDING;
        }
    }

    public static AssignedSlots of(Scenario scenario, SlotAllocation slots, AssignmentRule rule, double rho) {
        return of(scenario, slots, AssignmentParameters.of(rule, rho), new StopSignal(), Progress.NONE);
    }

    /** A stop returns the best so far. The scenario's other programs give their slots too, and are arranged by the same rule. */
    public static AssignedSlots of(
            Scenario scenario,
            SlotAllocation slots,
            AssignmentParameters parameters,
            StopSignal stop,
            Progress progress) {
        long started = System.nanoTime();
        World world = World.of(scenario);
        ProgramSlots given = ProgramSlots.trying(scenario, slots);
        FlownProgram rationed = FlownProgram.of(world, given);
        FlownProgram best = rationed;
        Double bound = null;
        if (parameters.rule() != AssignmentRule.SCHEDULE) {
            World bare = beforeEdits(world);
            List<SlotAllocation> start = bare.equals(world)
                    ? given.all()
                    : ProgramSlots.trying(bare.scenario(), slots).all();
            List<SlotAllocation> arranged = SlotSearch.arrange(bare, start, parameters, stop, progress.between(0, 0.9));
            best = FlownProgram.of(
                    world,
                    new ProgramSlots(withEdits(scenario, arranged), given.place()).with(arranged.get(given.place())));
            progress.at(0.9, "Proving a bound");
            bound = best.losesFlights() || !bare.equals(world)
                    ? null
                    : new AssignmentBound(new SlotProblem(world, start, parameters, null)).solve(stop);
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

    /** The slots of {@link ScenarioSlots}, with all the programs arranged together before their edits are made. */
    public static List<SlotAllocation> together(
            World world, AssignmentRule rule, double rho, StopSignal stop, Progress progress) {
        Scenario scenario = world.scenario();
        World bare = beforeEdits(world);
        List<SlotAllocation> programs = ScenarioSlots.of(bare.scenario());
        return withEdits(
                scenario,
                programs.isEmpty() || rule == AssignmentRule.SCHEDULE
                        ? programs
                        : SlotSearch.arrange(bare, programs, AssignmentParameters.of(rule, rho), stop, progress));
    }

    /** The same world, if none of its programs has an edit. */
    private static World beforeEdits(World world) {
        Scenario unedited = world.scenario();
        for (ProgramHistory history : world.scenario().programHistories()) {
            ProgramHistory before = history.withEdits(List.of());
            if (!history.edits().isEmpty()) {
                unedited = unedited.withHistoryKept(before).cancelling(history.cancelled(), before.cancelled());
            }
        }
        return unedited.equals(world.scenario()) ? world : World.of(unedited);
    }

    private static List<SlotAllocation> withEdits(Scenario scenario, List<SlotAllocation> arranged) {
        List<SlotAllocation> edited = new ArrayList<>(arranged);
        for (int place = 0; place < scenario.programs().size(); place++) {
            edited.set(place, ScenarioSlots.edited(scenario, scenario.programs().get(place), arranged.get(place)));
        }
        return edited;
    }

    /** Throws a {@link BadInputException} for the first edit that is not allowed. Edits forfeit the bound. */
    public AssignedSlots edited(List<SlotEdit> byHand) {
        if (byHand.isEmpty()) {
            return this;
        }
        SlotAllocation slots = HandEdits.apply(scenario, flown.slots(), parameters.rule(), byHand);
        return new AssignedSlots(
                scenario,
                parameters,
                rationed,
                FlownProgram.of(flown.day().world(), flown.programs().with(slots)),
                null,
                List.copyOf(byHand),
                seconds,
                stopped);
    }

    /** Refuses what {@link #edited} would, without the work of pricing. */
    public void requireAllowed(List<SlotEdit> byHand) {
        HandEdits.apply(scenario, flown.slots(), parameters.rule(), byHand);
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

    public List<AirlineCost> airlineCosts() {
        List<String> airlines = flown.day().world().airlines();
        double[] before = AirlineCosts.of(rationed.day(), parameters.rho());
        double[] after = AirlineCosts.of(flown.day(), parameters.rho());
        return IntStream.range(0, airlines.size())
                .mapToObj(a -> new AirlineCost(airlines.get(a), before[a], after[a]))
                .toList();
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
