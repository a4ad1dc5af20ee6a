package org.gatehold.operations.desk;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Taxiing;
import org.jspecify.annotations.Nullable;

/**
 * One flight as the desk knows it at some minute.
 *
 * @param place its place in the day
 * @param takeOff when its schedule has it take off
 * @param edct the last one given, whether or not its notice has passed; null if it has none
 * @param cta the touchdown that follows from that EDCT
 * @param slot blank if it has none, or has landed
 */
public record DeskFlight(
        int place,
        Flight flight,
        Status status,
        Instant takeOff,
        @Nullable Instant edct,
        @Nullable Instant cta,
        String slot) {

    /** Where a flight is. */
    public enum Status {
        LANDED("Landed"),
        AIRBORNE("In the air"),
        HELD("Held on the ground"),
        WAITING("Yet to leave"),
        CANCELLED("Cancelled");

        private final String label;

        Status(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public static Status of(Desk.Moment moment, int flight) {
            Situation known = moment.known();
            if (!moment.expected().times().flown(flight)) {
                return CANCELLED;
            } else if (known.left(flight) != Situation.UNKNOWN) {
                return known.landed(flight) == Situation.UNKNOWN ? AIRBORNE : LANDED;
            }
            return moment.expected().hold(flight) != null && !known.released(flight) ? HELD : WAITING;
        }
    }

    /** The flights to and from an airport. Those still on the ground come first, with EDCTs and then other arrivals ahead, by when they are to leave. */
    public static List<DeskFlight> at(Desk.Moment moment, String airport) {
        World world = moment.known().world();
        Taxiing taxiing = new Taxiing(world.scenario());
        Map<String, SlotAssignment> slots = new HashMap<>();
        moment.slots().values().forEach(exchange -> exchange.slots()
                .assignments()
                .forEach(one -> slots.put(one.flight().id(), one)));
        List<DeskFlight> flights = new ArrayList<>();
        for (int f = 0; f < moment.expected().times().day().size(); f++) {
            Flight flight = world.flight(f);
            if (flight.destination().equals(airport) || flight.origin().equals(airport)) {
                Flight airborne = taxiing.airborne(flight);
                SlotAssignment slot = slots.get(flight.id());
                Order order = moment.expected()
                        .log()
                        .givenBy(f, OrderKind.EDCT, moment.known().now());
                long delay = order == null ? 0 : order.departure() - world.departure(f);
                boolean controlled = delay > 0
                        || (slot != null && !slot.exempt() && !slot.slotName().isEmpty());
                flights.add(new DeskFlight(
                        f,
                        flight,
                        Status.of(moment, f),
                        airborne.departure(),
                        controlled ? airborne.departure().plusSeconds(60 * delay) : null,
                        controlled ? airborne.arrival().plusSeconds(60 * delay) : null,
                        slot == null ? "" : slot.exempt() ? "Exempt" : slot.slotName()));
            }
        }
        flights.sort(Comparator.comparing((DeskFlight one) -> !one.atGate())
                .thenComparing(one -> one.edct == null)
                .thenComparing(one -> !one.flight.destination().equals(airport))
                .thenComparing(one -> Objects.requireNonNullElse(one.edct, one.takeOff)));
        return flights;
    }

    public boolean atGate() {
        return status == Status.HELD || status == Status.WAITING;
    }

    /** By its EDCT; null without one. */
    public @Nullable Long delayMinutes() {
        return edct == null ? null : Duration.between(takeOff, edct).toMinutes();
    }

    /** Whether each word is part of its name, carrier, tail, airports, slot or status. */
    public boolean matches(String words) {
        String text = Stream.of(
                        flight.id(),
                        flight.carrier(),
                        flight.tail(),
                        flight.origin(),
                        flight.destination(),
                        slot,
                        status.label)
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        return Stream.of(words.toLowerCase(Locale.ROOT).split("\\s+", -1)).allMatch(text::contains);
    }
}
