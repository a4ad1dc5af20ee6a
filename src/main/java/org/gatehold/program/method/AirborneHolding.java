package org.gatehold.program.method;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gatehold.rationing.RationBySchedule;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;

/** What must be absorbed in the air when flights arrive faster than the airport can really land them. */
public final class AirborneHolding {
    /** What a landing uses of the runway, which gives its hourly rate of these in each minute. */
    private static final int LANDING = 60;

    private AirborneHolding() {}

    /** A flight that holds. */
    public record Hold(Flight flight, Instant landing, long minutes) {}

    /**
     * Flights arrive at their controlled times, or else on schedule, and land first come, first served. Once the program
     * and its slots are over, a flight counts only what it holds because of the queue that they left.
     *
     * @param capacity real landings in each hour of the program; the last serves the rest
     * @param capacityAfter real landings an hour once it has ended, above zero
     */
    public static List<Hold> of(Scenario scenario, SlotAllocation slots, List<Integer> capacity, int capacityAfter) {
        Program real = slots.program().withRates(capacity, capacityAfter);
        Map<Flight, Instant> arrivals = new HashMap<>();
        scenario.flights().stream()
                .filter(flight -> flight.destination().equals(real.airport()))
                .forEach(flight -> arrivals.put(flight, RationBySchedule.ready(flight)));
        slots.cancelled().forEach(arrivals::remove);
        Instant over = real.until();
        for (SlotAssignment one : slots.assignments()) {
            arrivals.put(one.flight(), one.cta());
            over = RationBySchedule.later(over, one.cta().plus(Duration.ofMinutes(1)));
        }
        Map<Flight, Long> anyway = waits(arrivals, over, real, capacityAfter);
        List<Hold> holds = new ArrayList<>();
        waits(arrivals, real.from(), real, capacityAfter).forEach((flight, wait) -> {
            long minutes = wait - anyway.getOrDefault(flight, 0L);
            if (minutes > 0) {
                holds.add(new Hold(
                        flight,
                        Objects.requireNonNull(arrivals.get(flight)).plus(Duration.ofMinutes(minutes)),
                        minutes));
            }
        });
        return holds;
    }

    /** The minutes that each flight due from some time on waits, if the runway is free then. */
    private static Map<Flight, Long> waits(
            Map<Flight, Instant> arrivals, Instant from, Program real, int capacityAfter) {
        Deque<Map.Entry<Flight, Instant>> coming = arrivals.entrySet().stream()
                .filter(due -> !due.getValue().isBefore(from))
                .sorted(Map.Entry.<Flight, Instant>comparingByValue()
                        .thenComparing(due -> due.getKey().id()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Map<Flight, Long> waits = new LinkedHashMap<>();
        int busy = 0;
        for (Instant now = from; !coming.isEmpty(); now = now.plus(Duration.ofMinutes(1))) {
            int rate = now.isBefore(real.until())
                    ? real.rateInHour((int) Duration.between(real.from(), now).toHours())
                    : capacityAfter;
            while (busy < rate
                    && !coming.isEmpty()
                    && !coming.element().getValue().isAfter(now)) {
                Map.Entry<Flight, Instant> next = coming.remove();
                busy += LANDING;
                waits.put(next.getKey(), Duration.between(next.getValue(), now).toMinutes());
            }
            busy = Math.max(0, busy - rate);
        }
        return waits;
    }
}
