package org.gatehold.rationing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
        List<String> limited = scenario.limitedAirports();
        return arrivals.keySet().stream()
                .sorted(Comparator.comparing(
                                (String code) -> scenario.programsAt(code).isEmpty())
                        .thenComparing(
                                code -> ProgramHours.badWeather(scenario, code).isEmpty())
                        .thenComparing(code -> !limited.contains(code))
                        .thenComparing(code -> -arrivals.getOrDefault(code, 0L)))
                .toList();
    }

    /** It has the hours of the airport's bad weather, and rates from its envelopes. */
    public static Program at(Scenario scenario, String airport) {
        ProgramHours hours = ProgramHours.at(scenario, airport);
        List<Integer> rates = List.of(rate(scenario, airport).orElse(USUAL_RATE));
        return Program.of(airport, hours.from(), hours.until(), rates)
                .withRates(rates, Rates.high(scenario, airport).orElse(null));
    }

    /** What the airport can keep up in the worst of its weather, or else in IMC. */
    public static Optional<Integer> rate(Scenario scenario, String airport) {
        return ProgramHours.badWeather(scenario, airport).stream()
                .flatMap(spell -> Rates.sustained(scenario, airport, spell.condition()).stream())
                .min(Comparator.naturalOrder())
                .or(() -> Rates.low(scenario, airport));
    }
}
