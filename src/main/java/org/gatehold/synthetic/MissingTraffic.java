package org.gatehold.synthetic;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Flight;

/** Models the flights that a schedule lacks at an airport, in proportion to those that it lists in each hour. */
public final class MissingTraffic {
    private MissingTraffic() {}

    /** The share is the schedule's part of all the airport's traffic. */
    public static AddedTraffic at(String airport, List<Flight> flights, double share) {
        return AddedTraffic.NONE.withHours(
                byHour(
                        flights.stream()
                                .filter(flight -> flight.destination().equals(airport))
                                .map(Flight::arrival)
                                .toList(),
                        share),
                byHour(
                        flights.stream()
                                .filter(flight -> flight.origin().equals(airport))
                                .map(Flight::departure)
                                .toList(),
                        share));
    }

    /** Rounds the running total, so that quiet hours get their part too. A schedule of several days gives its mean day. */
    private static List<Integer> byHour(List<Instant> times, double share) {
        if (times.isEmpty()) {
            return List.of();
        }
        long days = Math.max(
                1,
                Math.round(Duration.between(Collections.min(times), Collections.max(times))
                                .toHours()
                        / 24.0));
        int[] listed = new int[24];
        times.forEach(time -> listed[time.atOffset(ZoneOffset.UTC).getHour()]++);
        List<Integer> missing = new ArrayList<>();
        double total = 0;
        for (int count : listed) {
            long before = Math.round(total);
            total += count * (1 / share - 1) / days;
            missing.add((int) Math.min(AddedTraffic.MOST_PER_HOUR, Math.round(total) - before));
        }
        return Math.round(total) == 0 ? List.of() : missing;
    }
}
