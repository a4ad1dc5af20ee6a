package org.gatehold.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.PeriodEnvelope;

/** Whether airports could take one more flight, as a plan's flights are taken out and put back. */
final class SpareCapacity {
    private record Cell(String airport, int period) {}

    private final Day day;
    private final Map<Cell, Traffic.Count> traffic = new HashMap<>();
    private final Map<Cell, Optional<PeriodEnvelope>> envelopes = new HashMap<>();

    SpareCapacity(Plan plan) {
        day = plan.day();
        for (int f = 0; f < day.size(); f++) {
            if (plan.flown(f)) {
                count(f, plan.departureDelay(f), plan.arrivalDelay(f), 1);
            }
        }
    }

    void count(int flight, int departureDelay, int arrivalDelay, int change) {
        traffic.merge(leaving(flight, departureDelay), new Traffic.Count(0, change), Traffic.Count::plus);
        traffic.merge(landing(flight, arrivalDelay), new Traffic.Count(change, 0), Traffic.Count::plus);
    }

    boolean toLeave(int flight, int delay) {
        return admits(leaving(flight, delay), 0, 1);
    }

    boolean toLand(int flight, int delay) {
        return admits(landing(flight, delay), 1, 0);
    }

    private Cell leaving(int flight, int delay) {
        return new Cell(day.flight(flight).origin(), day.timetable().departure(flight) + delay);
    }

    private Cell landing(int flight, int delay) {
        return new Cell(day.flight(flight).destination(), day.timetable().arrival(flight) + delay);
    }

    private boolean admits(Cell cell, int arrivals, int departures) {
        Traffic.Count count = traffic.getOrDefault(cell, Traffic.Count.NONE);
        return envelopes
                .computeIfAbsent(
                        cell, unseen -> Optional.ofNullable(day.capacities().at(cell.airport, cell.period)))
                .map(envelope -> envelope.admits(count.arrivals() + arrivals, count.departures() + departures))
                .orElse(true);
    }
}
