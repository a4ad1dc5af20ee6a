package org.gatehold.imports.bts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gatehold.imports.common.Imported;
import org.gatehold.scenario.Airport;
import org.jspecify.annotations.Nullable;

/** Takes a low percentile of an airport's taxi times for the time that a taxi takes with no queue. */
final class UnimpededTaxi {
    private static final int PERCENTILE = 10;

    private UnimpededTaxi() {}

    /** Give all the rows of the day, whichever airports were chosen. */
    static Imported addTo(Imported day, List<BtsRow> rows) {
        Map<String, Integer> out = byAirport(rows, BtsRow::origin, BtsRow::taxiOut);
        Map<String, Integer> in = byAirport(rows, BtsRow::destination, BtsRow::taxiIn);
        List<Airport> airports = day.scenario().airports().stream()
                .map(airport -> airport.withTaxiMinutes(
                        out.getOrDefault(airport.code(), 0), in.getOrDefault(airport.code(), 0)))
                .toList();
        List<String> report = new ArrayList<>(day.report());
        if (!airports.equals(day.scenario().airports())) {
            report.add("An airport's taxi times are the tenth percentile of that day's.");
        }
        return new Imported(day.scenario().withAirports(airports), report, day.dropped());
    }

    private static Map<String, Integer> byAirport(
            List<BtsRow> rows, Function<BtsRow, String> airport, Function<BtsRow, @Nullable Integer> taxi) {
        Map<String, List<Integer>> seen = new HashMap<>();
        for (BtsRow row : rows) {
            Integer minutes = taxi.apply(row);
            if (minutes != null && minutes > 0 && minutes <= Airport.MOST_TAXI_MINUTES) {
                seen.computeIfAbsent(airport.apply(row), code -> new ArrayList<>())
                        .add(minutes);
            }
        }
        Map<String, Integer> low = new HashMap<>();
        seen.forEach((code, minutes) -> {
            Collections.sort(minutes);
            low.put(code, minutes.get((minutes.size() * PERCENTILE - 1) / 100));
        });
        return low;
    }
}
