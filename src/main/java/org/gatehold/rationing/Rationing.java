package org.gatehold.rationing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatehold.rationing.DaySoFar.Status;
import org.gatehold.scenario.Estimates;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramParameters;
import org.gatehold.scenario.RationingRule;
import org.jspecify.annotations.Nullable;

/**
 * Takes the state of the day and an action, and gives an airport's slots. {@link ProgramSteps} calls it with the
 * schedule, and {@link RunningProgram} with a day that is being flown.
 */
record Rationing(Arrivals arrivals, RationingRule rule) {

    /** With no slots before it, the action is an issue or a ground stop. */
    SlotAllocation after(@Nullable SlotAllocation before, ProgramAction action, DaySoFar day) {
        ProgramParameters old = before == null ? null : before.step().parameters();
        ProgramParameters parameters = old == null ? ProgramParameters.of(first(action)) : old.after(action);
        Instant now = day.now();
        List<Standing> flights = Standing.of(arrivals, day, parameters, before);
        Step step = new Step(action, now, parameters, before, stopOrders(old, parameters, flights, now));
        if (before != null && parameters.ended() != null) {
            return ended(before, step, flights);
        } else if (before != null && action instanceof ProgramAction.Compress compress) {
            return compressed(before, step, flights, compress.cancelled());
        } else if (before != null && action instanceof ProgramAction.Substitute swap) {
            return exchange(before, step, flights).substituted(swap.flight(), swap.other());
        }
        return new PopUps(arrivals, step).addTo(new Revision(arrivals, rule, step).ration(flights), flights);
    }

    /** Slots as they now stand, with what may still be done about each. */
    SlotExchange exchange(SlotAllocation slots, DaySoFar day) {
        return exchange(
                slots, slots.step(), Standing.of(arrivals, day, slots.step().parameters(), slots));
    }

    private static Program first(ProgramAction action) {
        return action instanceof ProgramAction.Stop stop ? stop.stop() : ((ProgramAction.Issue) action).program();
    }

    /** Flights that can still be reached leave as soon as the notice allows. Nobody moves later. */
    private static SlotAllocation ended(SlotAllocation before, Step step, List<Standing> flights) {
        List<SlotAssignment> released = new ArrayList<>();
        for (Standing one : flights) {
            SlotAssignment had = one.before;
            if (had == null) {
                continue;
            }
            if (one.status != Status.AT_GATE || (had.exempt() && !one.expected.isBefore(had.cta()))) {
                released.add(had.withEarliest(null));
            } else if (!one.fixed) {
                released.add(SlotAssignment.withoutSlot(one, one.soonest, false, one.soonest));
            } else if (one.expected.isBefore(had.cta())) {
                released.add(SlotAssignment.withoutSlot(one, one.expected, false, null));
            } else {
                released.add(had.withEarliest(null));
            }
        }
        Instant time = Objects.requireNonNull(step.parameters().ended());
        return new SlotAllocation(
                step.parameters().inForce(),
                released,
                before.cancelled(),
                before.open().stream()
                        .filter(slot -> slot.time().isBefore(time))
                        .toList(),
                step);
    }

    private SlotExchange exchange(SlotAllocation before, Step step, List<Standing> flights) {
        List<SlotAssignment> kept = new ArrayList<>();
        for (Standing one : flights) {
            if (one.before != null) {
                kept.add(one.keeping(one.before));
            }
        }
        return new SlotExchange(
                new SlotAllocation(before.program(), kept, before.cancelled(), before.open(), step),
                cancelled(flights, Set.of()),
                arrivals.owners());
    }

    private SlotAllocation compressed(SlotAllocation before, Step step, List<Standing> flights, Set<String> named) {
        return Compression.passLateFlights(
                Compression.cancel(
                        exchange(before, step, flights).slots(), cancelled(flights, named), arrivals.owners()),
                arrivals.owners());
    }

    private static Set<String> cancelled(List<Standing> flights, Set<String> named) {
        return flights.stream()
                .filter(one -> one.status == Status.CANCELLED || named.contains(one.flight.id()))
                .map(one -> one.flight.id())
                .collect(Collectors.toSet());
    }

    /**
     * A flight that is due to take off during a stop is told when the stop is decided. An earlier one is told when the
     * stop begins, which reaches it only if it has been delayed into the stop.
     */
    private @Nullable List<Step.StopOrder> stopOrders(
            @Nullable ProgramParameters old,
            ProgramParameters parameters,
            List<Standing> flights,
            @Nullable Instant now) {
        Program was = old == null ? null : old.stopInForce();
        Program stop = parameters.stopInForce();
        if (Objects.equals(was, stop)) {
            return null;
        }
        List<Step.StopOrder> orders = new ArrayList<>();
        for (Standing one : flights) {
            Flight flight = one.flight;
            boolean lifted = was != null
                    && (now == null || now.isBefore(was.until()))
                    && flight.departure().isBefore(was.until())
                    && arrivals.scopeOf(was).test(one.place);
            Instant given = now;
            int delay = 0;
            if (stop != null
                    && flight.departure().isBefore(stop.until())
                    && arrivals.scopeOf(stop).test(one.place)) {
                Instant first = Standing.firstStopped(stop);
                Instant begins = first.minus(arrivals.taxiOut(one.place));
                if (Estimates.departure(flight).isBefore(first) && (now == null || now.isBefore(begins))) {
                    given = begins;
                }
                delay = (int) Duration.between(flight.departure(), stop.until()).toMinutes();
            }
            if (lifted && (delay == 0 || !Objects.equals(given, now))) {
                orders.add(new Step.StopOrder(flight, now, 0));
            }
            if (delay > 0) {
                orders.add(new Step.StopOrder(flight, given, delay));
            }
        }
        return orders;
    }
}
