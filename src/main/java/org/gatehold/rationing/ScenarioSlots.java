package org.gatehold.rationing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gatehold.flying.Order;
import org.gatehold.flying.Orders;
import org.gatehold.flying.World;
import org.gatehold.rationing.assignment.AssignmentRule;
import org.gatehold.rationing.assignment.HandEdits;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.GdpEnd;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotEdit;

/** The slots of all a scenario's programs as they finally stand, and the orders that they give. */
public final class ScenarioSlots {
    private ScenarioSlots() {}

    /** With no program in the scenario, those of the {@link PlainPrograms}. */
    public static List<SlotAllocation> of(Scenario scenario) {
        return programs(scenario).stream().map(program -> of(scenario, program)).toList();
    }

    /** The scenario's own, or else the plain ones. */
    public static List<Program> programs(Scenario scenario) {
        return programs(scenario, PlainPrograms::of);
    }

    static List<Program> programs(Scenario scenario, Function<Scenario, List<Program>> plain) {
        return scenario.programs().isEmpty() ? GdpEnd.programs(scenario, plain.apply(scenario)) : scenario.programs();
    }

    /** The first of those at an airport. */
    public static Optional<Program> programAt(Scenario scenario, String airport) {
        return programs(scenario).stream()
                .filter(program -> program.airport().equals(airport))
                .findFirst();
    }

    /** After the program's steps and edits. Edits that no longer fit are set aside. */
    public static SlotAllocation of(Scenario scenario, Program program) {
        return of(scenario, program, popUps -> new Arrivals(scenario, program.airport(), popUps));
    }

    /** Takes what gives the airport's arrivals under a rule for pop-ups. */
    static SlotAllocation of(Scenario scenario, Program program, Function<PopUpRule, Arrivals> arrivals) {
        ProgramHistory history = scenario.historyOf(program);
        List<ProgramState> states = ProgramSteps.unchecked(history, scenario, arrivals.apply(history.popUps()));
        return edited(scenario, program, states.get(states.size() - 1).slots());
    }

    /** Makes a program's edits to its slots as they have been arranged, or sets them aside if they do not fit. */
    public static SlotAllocation edited(Scenario scenario, Program program, SlotAllocation arranged) {
        return edited(scenario, arranged, scenario.historyOf(program).edits()).orElse(arranged);
    }

    /** Whether edits can be made to the slots of the last of these states. */
    public static boolean fit(Scenario scenario, List<ProgramState> states, List<SlotEdit> edits) {
        return edited(scenario, states.get(states.size() - 1).slots(), edits).isPresent();
    }

    private static Optional<SlotAllocation> edited(Scenario scenario, SlotAllocation slots, List<SlotEdit> edits) {
        try {
            return Optional.of(HandEdits.apply(scenario, slots, AssignmentRule.ANY_SLOT, edits));
        } catch (BadInputException unfit) {
            return Optional.empty();
        }
    }

    /** A cancelled flight that a changed program no longer holds stays cancelled, and frees no slot. */
    public static List<ProgramState> states(Scenario scenario, ProgramHistory history) {
        return ProgramSteps.unchecked(history, scenario);
    }

    /** Those of each step at its own time, with the scenario's pins. A flight in two programs waits for both. */
    public static Orders orders(World world, List<SlotAllocation> programs) {
        return merged(
                world, programs.stream().map(slots -> Issued.of(world, slots)).toList());
    }

    /** One program's slots, and the orders of its steps. */
    record Issued(SlotAllocation slots, List<Order> orders) {
        static Issued of(World world, SlotAllocation slots) {
            return new Issued(slots, new StepOrders(world, world::find).ofHistory(slots, false));
        }
    }

    static Orders merged(World world, List<Issued> programs) {
        Orders orders = new Orders(world);
        Restrictions.pins(world).forEach(orders::later);
        latestOf(programs.stream().map(Issued::orders).toList()).forEach(orders::later);
        programs.forEach(program -> program.slots.cancelled().forEach(orders::addCancellation));
        return orders;
    }

    /** Merges the orders of several programs, so that each order is the latest hold of its kind that any of them wants. */
    static List<Order> latestOf(List<List<Order>> programs) {
        record Wanted(int program, Order order) {}
        List<Wanted> all = new ArrayList<>();
        for (int program = 0; program < programs.size(); program++) {
            for (Order order : programs.get(program)) {
                all.add(new Wanted(program, order));
            }
        }
        all.sort(Comparator.comparingInt(one -> one.order.minute()));
        Map<Integer, List<Wanted>> byFlight = new HashMap<>();
        List<Order> merged = new ArrayList<>();
        for (Wanted next : all) {
            Order order = next.order;
            List<Wanted> own = byFlight.computeIfAbsent(order.flight(), first -> new ArrayList<>());
            own.removeIf(old -> old.program == next.program && old.order.kind() == order.kind());
            Order latest = order;
            for (Wanted other : own) {
                if (other.order.kind() == order.kind() && other.order.departure() > latest.departure()) {
                    latest = other.order;
                }
            }
            own.add(next);
            merged.add(new Order(order.minute(), order.flight(), order.kind(), latest.departure(), latest.reason()));
        }
        return merged;
    }
}
