package org.gatehold.rationing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHours;
import org.gatehold.scenario.Scenario;

/** The plain program that a form or flags start from, before anything has been flown. */
public final class OfferedProgram {
    private static final int USUAL_RATE = 30;

    private OfferedProgram() {}

    /** The airports that have arrivals: those with a program, then bad weather, then an envelope, and each kind busiest first. */
    public static List<String> airports(Scenario scenario) {
        Map<String, Long> arrivals = scenario.flights().stream()
                .collect(Collectors.groupingBy(Flight::destination, TreeMap::new, Collectors.counting()));
        List<String> limited = scenario.constrainedAirports();
        return arrivals.keySet().stream()
                .sorted(Comparator.comparing(
                                (String code) -> scenario.programsAt(code).isEmpty())
                        .thenComparing(code ->
                                ProgramHours.ofLowCapacity(scenario, code).isEmpty())
                        .thenComparing(code -> !limited.contains(code))
                        .thenComparing(code -> -arrivals.getOrDefault(code, 0L)))
                .toList();
    }

    /** It has the hours of the airport's low capacity, and its acceptance rates in them and after them. */
    public static Program at(Scenario scenario, String airport) {
        ProgramHours hours = ProgramHours.at(scenario, airport);
        List<Integer> rates =
                Rates.hourly(scenario, airport, hours.from(), hours.until()).orElse(List.of(USUAL_RATE));
        int after = Rates.at(new Capacities(scenario), airport, scenario.grid().period(hours.until()));
        // A program that ends closed needs a rate at which to clear its queue.
        boolean needed = after < Program.HIGHEST_RATE || rates.get(rates.size() - 1) == 0;
        return Program.of(airport, hours.from(), hours.until(), List.of(USUAL_RATE))
                .withRates(rates, needed ? Integer.valueOf(Math.max(1, after)) : null);
    }
}
