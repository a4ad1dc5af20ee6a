package org.gatehold.rationing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Estimates;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.RationingRule;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Taxiing;
import org.jspecify.annotations.Nullable;

/** Ration by schedule, and the revisions of a program that follow from it. */
public final class RationBySchedule {
    private final Scenario scenario;
    private final Program program;
    private final SlotBook book;
    private final List<SlotAssignment> assignments = new ArrayList<>();
    private final SlotExemptions exemptions;

    private RationBySchedule(Scenario scenario, Program program) {
        this.scenario = Estimates.of(scenario);
        this.program = program;
        book = new SlotBook(program);
        exemptions = new SlotExemptions(scenario, program);
    }

    /** Exempt flights take their slots first. Each other, in order of scheduled arrival, takes the earliest free slot it can reach. */
    public static SlotAllocation bySchedule(Scenario scenario, Program program) {
        return issue(Taxiing.takenOut(scenario), program, RationingRule.SCHEDULE, 0);
    }

    /** The same in any order, with so many slots an hour kept back for pop-ups. */
    static SlotAllocation issue(Scenario scenario, Program program, RationingRule rule, int reserved) {
        if (scenario.flights().stream().noneMatch(flight -> flight.destination().equals(program.airport()))) {
            throw new BadInputException(
                    "airport",
                    "no flight lands at " + InputProblem.quote(program.airport()),
                    "Give a destination from flights.csv");
        }
        if (!program.until().isAfter(scenario.start())
                || Estimates.of(scenario).flights().stream()
                        .allMatch(flight -> ready(flight).isBefore(program.from()))) {
            throw new BadInputException(
                    "from",
                    "the program lies outside the scenario, which starts at " + scenario.start(),
                    "Check its date");
        }
        Set<String> names = scenario.flights().stream()
                .flatMap(flight -> Stream.of(flight.id(), flight.origin(), flight.carrier()))
                .collect(Collectors.toSet());
        program.exemptions().stream()
                .filter(name -> !names.contains(name))
                .sorted()
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInputException(
                            "exempt",
                            InputProblem.quote(name) + " is no flight, origin or carrier of the scenario",
                            "Check its spelling");
                });
        return new RationBySchedule(scenario, program).ration(Set.of(), program.issued(), List.of(), rule, reserved);
    }

    /**
     * Carries a program on to a later end. Flights in it keep their slots, but for those that have not left when the
     * slots past the old end change or a ground stop goes on. Newcomers that have left are exempt.
     */
    public static SlotAllocation extend(
            Scenario scenario, SlotAllocation before, Instant until, @Nullable Instant revised) {
        Program old = before.program();
        if (!until.isAfter(old.until())) {
            throw new BadInputException(
                    "extend", "the new end is not after the old one", "Give a later time, or cancel the program early");
        }
        Instant now = revised == null ? old.issued() : revised;
        RationBySchedule rationing = new RationBySchedule(scenario, old.until(until));
        List<Flight> again = new ArrayList<>();
        for (SlotAssignment one : before.assignments()) {
            if (!old.groundStop() && (old.rateAfter() == null || one.cta().isBefore(old.until()))) {
                rationing.book.take(one.slot());
                rationing.assignments.add(one);
            } else if (one.exempt() || (now != null && one.edct().isBefore(now))) {
                rationing.give(one.flight(), one.cta(), true);
            } else {
                again.add(one.flight());
            }
        }
        Set<String> settled = Stream.concat(
                        rationing.assignments.stream().map(SlotAssignment::flight), before.cancelled().stream())
                .map(Flight::id)
                .collect(Collectors.toSet());
        SlotAllocation after = rationing.ration(settled, now, again, RationingRule.SCHEDULE, 0);
        return new SlotAllocation(after.program(), after.assignments(), before.cancelled(), before.open());
    }

    /** Ends a program early. Flights still on the ground leave as soon as they can; nobody moves later. */
    public static SlotAllocation cancelAt(SlotAllocation before, Instant time) {
        Program program = before.program();
        return new SlotAllocation(
                time.isAfter(program.from()) && time.isBefore(program.until()) ? program.until(time) : program,
                before.assignments().stream()
                        .map(one -> {
                            Instant soonest = later(
                                    ready(one.flight()), time.plus(one.flight().block()));
                            return one.exempt() || !one.edct().isAfter(time)
                                    ? one
                                    : new SlotAssignment(one.flight(), soonest, SlotAssignment.NO_SLOT, "", false);
                        })
                        .toList(),
                before.cancelled(),
                before.open().stream()
                        .filter(slot -> slot.time().isBefore(time))
                        .toList());
    }

    /** The soonest that a flight could land. */
    public static Instant ready(Flight flight) {
        return Estimates.arrival(flight);
    }

    public static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    private SlotAllocation ration(
            Set<String> settled, @Nullable Instant now, List<Flight> stillHeld, RationingRule rule, int reserved) {
        List<Flight> inbound = scenario.flights().stream()
                .filter(flight -> flight.destination().equals(program.airport())
                        && !settled.contains(flight.id())
                        && !program.timeOf(flight).isBefore(program.from()))
                .sorted(RationingRule.SCHEDULE.order())
                .toList();
        List<Flight> controlled = new ArrayList<>();
        for (Flight flight : inbound) {
            boolean exempt = exemptions.exempt(flight, stillHeld.contains(flight) ? null : now);
            if (exempt && program.timeOf(flight).isBefore(program.until())) {
                give(flight, ready(flight), true);
            } else {
                controlled.add(flight);
            }
        }
        book.reserve(reserved, program.from(), program.until());
        if (rule != RationingRule.SCHEDULE || !program.groundStop()) {
            controlled = Stream.concat(
                            controlled.stream().filter(program::covers).sorted(rule.order()),
                            controlled.stream()
                                    .filter(flight -> !program.covers(flight))
                                    .sorted(Comparator.comparing(RationBySchedule::ready)))
                    .toList();
        }
        for (Flight flight : controlled) {
            if (program.timeOf(flight).isBefore(program.until())) {
                Instant release = program.groundStop()
                        ? program.until()
                        : stillHeld.contains(flight) && now != null ? now : Instant.EPOCH;
                give(flight, later(ready(flight), release.plus(flight.block())), false);
            } else if (program.rateAfter() != null && book.queueAt(ready(flight))) {
                give(flight, ready(flight), exemptions.exempt(flight, now));
            } else if (!program.groundStop()) {
                break;
            }
        }
        return new SlotAllocation(program, assignments, List.of(), List.of());
    }

    private void give(Flight flight, Instant earliest, boolean exempt) {
        assignments.add(exempt ? book.pass(flight, earliest, true) : book.hold(flight, earliest));
    }
}
