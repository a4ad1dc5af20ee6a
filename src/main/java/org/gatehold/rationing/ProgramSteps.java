package org.gatehold.rationing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Estimates;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;

/** Rations a program through each step of its history, on a day that goes as scheduled. */
public final class ProgramSteps {
    private ProgramSteps() {}

    /** For a program that is issued once, by schedule. */
    public static SlotAllocation issue(Scenario scenario, Program program) {
        return allocate(ProgramHistory.of(program, List.of()), scenario);
    }

    /** After the last step, and before any edit. */
    public static SlotAllocation allocate(ProgramHistory history, Scenario scenario) {
        return states(history, scenario).get(history.steps().size()).slots();
    }

    /**
     * One for the issue, and one for each step. It refuses a new program that looks mistyped. The scenario's own were
     * warned of when it was read.
     */
    public static List<ProgramState> states(ProgramHistory history, Scenario scenario) {
        if (!scenario.programs().contains(history.inForce())) {
            requireSense(history.first(), scenario);
        }
        List<ProgramState> states = unchecked(history, scenario);
        for (int i = 1; i < states.size(); i++) {
            if (states.get(i).step() instanceof ProgramAction.Compress compress) {
                requireSlots(compress.cancelled(), states.get(i - 1).slots(), scenario);
            }
        }
        return states;
    }

    static List<ProgramState> unchecked(ProgramHistory history, Scenario scenario) {
        return unchecked(history, scenario, new Arrivals(scenario, history.airport(), history.popUps()));
    }

    static List<ProgramState> unchecked(ProgramHistory history, Scenario scenario, Arrivals arrivals) {
        Program first = history.first();
        Rationing rationing = new Rationing(arrivals, history.rule());
        Set<String> cancelledAtIssue = new HashSet<>(scenario.cancelledFlights());
        cancelledAtIssue.removeAll(history.cancelled());
        ScheduledDay day = new ScheduledDay(arrivals, cancelledAtIssue);
        day.moveTo(first.issued());
        SlotAllocation slots = rationing.after(null, new ProgramAction.Issue(first), day);
        List<ProgramState> states = new ArrayList<>(List.of(ProgramState.of(slots)));
        for (ProgramAction step : history.steps()) {
            day.obey(slots);
            Instant now = day.now();
            Instant wanted = step.time();
            if (wanted != null && (now == null || wanted.isAfter(now))) {
                day.moveTo(wanted);
            }
            slots = rationing.after(slots, step, day);
            states.add(ProgramState.of(slots));
        }
        return states;
    }

    private static void requireSense(Program program, Scenario scenario) {
        if (scenario.flights().stream().noneMatch(flight -> flight.destination().equals(program.airport()))) {
            throw new BadInputException(
                    "airport",
                    "no flight lands at " + InputProblem.quote(program.airport()),
                    "Give a destination from flights.csv");
        }
        if (!program.until().isAfter(scenario.start())
                || Estimates.of(scenario).flights().stream()
                        .allMatch(flight -> Estimates.arrival(flight).isBefore(program.from()))) {
            throw new BadInputException(
                    "from",
                    "the program lies outside the scenario, which runs from " + scenario.start()
                            + " until its last flight lands",
                    "Check its date and times");
        }
        if (!program.exemptions().isEmpty()) {
            Set<String> names = scenario.flights().stream()
                    .flatMap(flight -> Stream.of(flight.id(), flight.origin(), flight.carrier()))
                    .collect(Collectors.toSet());
            for (String name : program.exemptions().stream().sorted().toList()) {
                if (!names.contains(name)) {
                    throw new BadInputException(
                            "exempt",
                            InputProblem.quote(name) + " is no flight, origin or carrier of the scenario",
                            "Check its spelling");
                }
            }
        }
    }

    /** A flight that the day has cancelled already may since have dropped out of a changed program. */
    private static void requireSlots(Set<String> cancelled, SlotAllocation slots, Scenario scenario) {
        for (String id : cancelled.stream().sorted().toList()) {
            if (!scenario.cancelledFlights().contains(id)
                    && slots.assignments().stream()
                            .noneMatch(one -> one.flight().id().equals(id))) {
                throw new BadInputException(
                        "cancel",
                        InputProblem.quote(id) + " holds no slot in this program",
                        "Give flights from its slot list");
            }
        }
    }
}
