package org.gatehold.rationing;

import static org.gatehold.rationing.RationBySchedule.later;
import static org.gatehold.rationing.RationBySchedule.ready;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.Estimates;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramParameters;
import org.gatehold.scenario.RationingRule;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Rations again from some time on. Earlier slots stand. Flights that can no longer be held take slots first, then those
 * that had slots, in the order of those slots, and then newcomers.
 */
final class Revision {
    private final Scenario scenario;
    private final ProgramParameters parameters;
    private final Program program;
    private final @Nullable Instant now;
    private final SlotBook book;
    private final SlotExemptions scope;
    private final SlotExemptions stopScope;
    private final List<SlotAssignment> given = new ArrayList<>();

    /** A flight to be rationed, and the soonest that it may land. */
    private record Waiting(Flight flight, Instant earliest) {}

    Revision(Scenario scenario, ProgramParameters parameters, @Nullable Instant now) {
        this.scenario = Estimates.of(scenario);
        this.parameters = parameters;
        this.now = now;
        program = parameters.latest();
        book = new SlotBook(parameters.issues());
        scope = new SlotExemptions(scenario, program);
        stopScope = new SlotExemptions(scenario, Objects.requireNonNullElse(parameters.stop(), program));
    }

    /** With {@code onlyLater}, as under a new ground stop, no flight moves up. */
    SlotAllocation ration(SlotAllocation before, Instant start, boolean onlyLater, RationingRule rule, int reserved) {
        List<SlotAssignment> reopened = new ArrayList<>();
        for (SlotAssignment one : before.assignments()) {
            if (one.slotTime().isBefore(start)) {
                book.take(one.slot());
                given.add(one);
            } else {
                reopened.add(one);
            }
        }
        List<Waiting> queue = new ArrayList<>();
        for (SlotAssignment one : reopened) {
            Flight flight = one.flight();
            Instant earliest =
                    onlyLater ? one.cta() : later(soonest(flight), one.cta().isBefore(start) ? one.cta() : start);
            if (stopped(flight, one.edct())) {
                queue.add(new Waiting(flight, earliest));
            } else if (now != null && one.edct().isBefore(now)) {
                pass(flight, one.cta(), one.exempt());
            } else if (!program.groundStop() && scope.exempt(flight, null)) {
                Instant lands = onlyLater ? one.cta() : soonest(flight);
                pass(flight, lands, lands.equals(ready(flight)));
            } else if (onlyLater ? one.exempt() : scope.exempt(flight, one.edct(), now)) {
                pass(flight, one.cta(), one.exempt());
            } else if (onlyLater
                    || ready(flight).isBefore(program.until())
                    || !soonest(flight).equals(ready(flight))) {
                queue.add(new Waiting(flight, earliest));
            }
        }
        Set<String> placed = Stream.of(
                        given.stream().map(SlotAssignment::flight),
                        queue.stream().map(Waiting::flight),
                        before.cancelled().stream())
                .flatMap(flights -> flights)
                .map(Flight::id)
                .collect(Collectors.toSet());
        List<Flight> afterwards = new ArrayList<>();
        for (Flight flight : scenario.flights().stream()
                .filter(flight -> flight.destination().equals(program.airport()) && !placed.contains(flight.id()))
                .sorted(rule.order())
                .toList()) {
            if (stopped(flight, ready(flight).minus(flight.block()))) {
                queue.add(new Waiting(flight, ready(flight)));
            } else if (!program.groundStop() && program.covers(flight)) {
                if (scope.exempt(flight, now)) {
                    pass(flight, ready(flight), true);
                } else {
                    queue.add(new Waiting(flight, ready(flight)));
                }
            } else if (!program.groundStop() && !ready(flight).isBefore(program.until())) {
                afterwards.add(flight);
            }
        }
        book.reserve(reserved, later(start, parameters.issues().get(0).from()), program.until());
        queue.forEach(this::hold);
        joinUntilClear(afterwards);
        return new SlotAllocation(
                parameters.inForce(),
                given,
                before.cancelled(),
                before.open().stream()
                        .filter(slot -> slot.time().isBefore(start))
                        .toList());
    }

    private void joinUntilClear(List<Flight> afterwards) {
        afterwards.sort(Comparator.comparing(RationBySchedule::ready).thenComparing(RationingRule.SCHEDULE.order()));
        for (Flight flight : afterwards) {
            if (program.rateAfter() == null || !book.queueAt(ready(flight))) {
                return;
            } else if (scope.exempt(flight, now)) {
                pass(flight, ready(flight), true);
            } else {
                hold(new Waiting(flight, ready(flight)));
            }
        }
    }

    private Instant soonest(Flight flight) {
        return now == null ? ready(flight) : later(ready(flight), now.plus(flight.block()));
    }

    private boolean stopped(Flight flight, Instant leaves) {
        Program stop = parameters.stop();
        return stop != null
                && !leaves.isBefore(now == null ? stop.from() : later(stop.from(), now))
                && leaves.isBefore(stop.until())
                && !stopScope.exempt(flight, null);
    }

    private boolean beforeAnySlot(Instant lands) {
        return lands.isBefore(parameters.issues().get(0).from());
    }

    private void pass(Flight flight, Instant lands, boolean exempt) {
        given.add(
                beforeAnySlot(lands)
                        ? new SlotAssignment(flight, lands, SlotAssignment.NO_SLOT, "", exempt)
                        : book.pass(flight, lands, exempt));
    }

    private void hold(Waiting waiting) {
        Flight flight = waiting.flight();
        Instant earliest = waiting.earliest();
        Program stop = parameters.stop();
        Instant lands = beforeAnySlot(earliest) ? earliest : book.time(book.firstFree(earliest));
        if (stop != null && stopped(flight, lands.minus(flight.block()))) {
            earliest = stop.until().plus(flight.block());
        }
        if (beforeAnySlot(earliest)) {
            pass(flight, earliest, false);
        } else {
            given.add(book.hold(flight, earliest));
        }
    }
}
