package org.gatehold.rationing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gatehold.scenario.Estimates;
import org.gatehold.scenario.Flight;
import org.jspecify.annotations.Nullable;

/** A day that goes as the schedule and a program's own orders say. */
final class ScheduledDay implements DaySoFar {
    private final Arrivals arrivals;
    private final Set<String> cancelled;
    private final Map<String, Instant> controlledTimes = new HashMap<>();
    private final Map<String, List<Edct>> edcts = new HashMap<>();
    private @Nullable Instant now;

    ScheduledDay(Arrivals arrivals, Set<String> cancelled) {
        this.arrivals = arrivals;
        this.cancelled = new HashSet<>(cancelled);
    }

    void moveTo(@Nullable Instant time) {
        now = time;
    }

    /** Takes in the orders of a step that was made now. */
    void obey(SlotAllocation slots) {
        Map<String, Instant> ordered = new HashMap<>();
        controlledTimes.keySet().forEach(id -> ordered.put(id, Instant.MIN));
        controlledTimes.clear();
        for (SlotAssignment one : slots.assignments()) {
            controlledTimes.put(one.flight().id(), one.cta());
            ordered.remove(one.flight().id());
            if (one.ordered() && !slots.program().groundStop()) {
                ordered.put(one.flight().id(), one.cta());
            }
        }
        for (Flight flight : arrivals.flights()) {
            Instant cta = ordered.get(flight.id());
            if (cta != null) {
                edcts.computeIfAbsent(flight.id(), first -> new ArrayList<>())
                        .add(new Edct(
                                now == null
                                        ? Instant.MIN
                                        : arrivals.touchdown(arrivals.place(flight), now.plus(arrivals.notice())),
                                cta));
            }
        }
    }

    @Override
    public @Nullable Instant now() {
        return now;
    }

    @Override
    public Status status(int place) {
        Flight flight = arrivals.flights().get(place);
        if (cancelled.contains(flight.id())) {
            return Status.CANCELLED;
        }
        return now != null && arrivals.gateTime(place, lands(flight)).isBefore(now) ? Status.LEFT : Status.AT_GATE;
    }

    private static Instant ready(Flight flight) {
        int pin = Objects.requireNonNullElse(flight.pinnedDelayMinutes(), 0);
        return Standing.later(Estimates.arrival(flight), flight.arrival().plus(Duration.ofMinutes(pin)));
    }

    private Instant lands(Flight flight) {
        return controlledTimes.getOrDefault(flight.id(), ready(flight));
    }

    @Override
    public Instant earliest(int place) {
        Flight flight = arrivals.flights().get(place);
        return status(place) == Status.LEFT ? lands(flight) : ready(flight);
    }

    @Override
    public List<Edct> edcts(int place) {
        return edcts.getOrDefault(arrivals.flights().get(place).id(), List.of());
    }
}
