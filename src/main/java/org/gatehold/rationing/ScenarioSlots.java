package org.gatehold.rationing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gatehold.flying.Orders;
import org.gatehold.flying.World;
import org.gatehold.rationing.assignment.AssignmentParameters;
import org.gatehold.rationing.assignment.AssignmentRule;
import org.gatehold.rationing.assignment.HandEdits;
import org.gatehold.rationing.recommendation.Recommender;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotEdit;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/** The slots of all a scenario's programs as they finally stand, and the orders that they give. */
public final class ScenarioSlots {
    private ScenarioSlots() {}

    /** With no program in the scenario, those of the {@link Recommender}, whose first answer may take seconds. */
    public static List<SlotAllocation> of(Scenario scenario) {
        return programs(scenario, new StopSignal(), Progress.NONE).stream()
                .map(program -> of(scenario, program))
                .toList();
    }

    /** The scenario's own, or else those that are recommended. */
    public static List<Program> programs(Scenario scenario, StopSignal stop, Progress progress) {
        return scenario.programs().isEmpty()
                ? Recommender.of(scenario).everywhere(stop, progress)
                : scenario.programs();
    }

    /** After the program's steps and edits. Edits that no longer fit are set aside. */
    public static SlotAllocation of(Scenario scenario, Program program) {
        ProgramHistory history = scenario.historyOf(program);
        List<ProgramState> states = states(scenario, history);
        SlotAllocation slots = states.get(states.size() - 1).slots();
        return edited(scenario, states, slots, history.edits()).orElse(slots);
    }

    /** Makes a program's edits to its slots as they have been arranged, or sets them aside if they do not fit. */
    public static SlotAllocation edited(Scenario scenario, Program program, SlotAllocation arranged) {
        ProgramHistory history = scenario.historyOf(program);
        return history.edits().isEmpty()
                ? arranged
                : edited(scenario, states(scenario, history), arranged, history.edits())
                        .orElse(arranged);
    }

    /** Whether edits can be made to the slots of the last of these states. */
    public static boolean fit(Scenario scenario, List<ProgramState> states, List<SlotEdit> edits) {
        return edited(scenario, states, states.get(states.size() - 1).slots(), edits)
                .isPresent();
    }

    private static Optional<SlotAllocation> edited(
            Scenario scenario, List<ProgramState> states, SlotAllocation slots, List<SlotEdit> edits) {
        try {
            return Optional.of(HandEdits.apply(
                    scenario,
                    slots,
                    AssignmentParameters.of(AssignmentRule.ANY_SLOT, 0).after(states),
                    edits));
        } catch (BadInputException unfit) {
            return Optional.empty();
        }
    }

    /** A cancelled flight that a changed program no longer holds stays cancelled, and frees no slot. */
    public static List<ProgramState> states(Scenario scenario, ProgramHistory history) {
        List<ProgramAction> steps = new ArrayList<>();
        for (ProgramAction step : history.steps()) {
            if (step instanceof ProgramAction.Compress compress) {
                steps.add(new ProgramAction.Compress(
                        ProgramSteps.allocate(history.withSteps(steps), scenario).assignments().stream()
                                .map(one -> one.flight().id())
                                .filter(compress.cancelled()::contains)
                                .collect(Collectors.toSet()),
                        compress.time()));
            } else {
                steps.add(step);
            }
        }
        return ProgramSteps.states(history.withSteps(steps), scenario);
    }

    /** An order is a gate time, and so the EDCT less the taxi-out. A flight with two EDCTs keeps the later. */
    public static Orders orders(World world, List<SlotAllocation> programs) {
        Orders orders = new Orders(world);
        for (SlotAllocation slots : programs) {
            slots.assignments().forEach(one -> orders.addDelay(one.flight(), (int) one.delayMinutes()));
            slots.cancelled().forEach(orders::addCancellation);
        }
        return orders;
    }
}
