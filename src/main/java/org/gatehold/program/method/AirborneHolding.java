package org.gatehold.program.method;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
     * Flights arrive at their controlled times, or else on schedule, and land first come, first served. The count runs from
     * the program's start until the program and its slots are over and the queue has cleared.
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
            over = RationBySchedule.later(over, one.cta());
        }
        Deque<Map.Entry<Flight, Instant>> coming = arrivals.entrySet().stream()
                .filter(due -> !due.getValue().isBefore(real.from()))
                .sorted(Map.Entry.<Flight, Instant>comparingByValue()
                        .thenComparing(due -> due.getKey().id()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<Hold> holds = new ArrayList<>();
        int busy = 0;
        for (int minute = 0; !coming.isEmpty(); minute++) {
            Instant now = real.from().plus(Duration.ofMinutes(minute));
            if (now.isAfter(over) && !coming.element().getValue().isBefore(now) && busy == 0) {
                break;
            }
            int rate = now.isBefore(real.until()) ? real.rateInHour(minute / 60) : capacityAfter;
            while (busy < rate
                    && !coming.isEmpty()
                    && !coming.element().getValue().isAfter(now)) {
                Map.Entry<Flight, Instant> next = coming.remove();
                busy += LANDING;
                if (next.getValue().isBefore(now)) {
                    holds.add(new Hold(
                            next.getKey(),
                            now,
                            Duration.between(next.getValue(), now).toMinutes()));
                }
            }
            busy = Math.max(0, busy - rate);
        }
        return holds;
    }
}
