package org.gatehold.rationing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHours;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherSpell;

/** The program that is offered where a scenario has none. */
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

    /** The one that is {@link #suggested} for an airport, if the scenario has no program. */
    public static Optional<Program> suggestedAt(Scenario scenario, String airport) {
        return scenario.programs().isEmpty()
                ? suggested(scenario).stream()
                        .filter(program -> program.airport().equals(airport))
                        .findFirst()
                : Optional.empty();
    }

    /** One for each airport whose arrivals overflow, in the order of the alphabet. */
    public static List<Program> suggested(Scenario scenario) {
        Capacities capacities = new Capacities(scenario);
        Map<String, List<Flight>> inbound =
                scenario.flights().stream().collect(Collectors.groupingBy(Flight::destination));
        return scenario.limitedAirports().stream()
                .filter(inbound::containsKey)
                .flatMap(airport ->
                        overflowing(scenario, capacities, airport, inbound.getOrDefault(airport, List.of())).stream())
                .toList();
    }

    /**
     * From the first hour with more arrivals than the airport can keep up, as many leaving as land, until the last such
     * hour's queue has cleared. Each hour has the rate that its weather allows. The program {@link #at} the airport has one rate, so it serves instead if the bad weather is of one kind and it covers those hours.
     */
    private static Optional<Program> overflowing(
            Scenario scenario, Capacities capacities, String airport, List<Flight> inbound) {
        int perHour = scenario.grid().periodsPerHour();
        TreeMap<Integer, Integer> due = new TreeMap<>();
        inbound.forEach(
                flight -> due.merge(Math.floorDiv(scenario.grid().period(flight.arrival()), perHour), 1, Integer::sum));
        List<Integer> rates = new ArrayList<>();
        int first = 0;
        int hours = 0;
        Program usual = at(scenario, airport);
        boolean covered = ProgramHours.badWeather(scenario, airport).stream()
                                .map(WeatherSpell::condition)
                                .distinct()
                                .count()
                        == 1
                && rate(scenario, airport).isPresent();
        int queue = 0;
        for (int hour = due.firstKey();
                (hour <= due.lastKey() || queue > 0) && rates.size() < 24 * Limits.HORIZON_DAYS - 1;
                hour++) {
            int rate = (int) IntStream.range(hour * perHour, (hour + 1) * perHour)
                    .map(period -> Rates.sustained(capacities.hourly(airport, period)))
                    .average()
                    .orElseThrow();
            boolean waiting = queue > 0;
            queue = Math.max(0, queue + due.getOrDefault(hour, 0) - rate);
            if (rates.isEmpty()) {
                first = hour;
            }
            Instant time = scenario.start().plus(Duration.ofHours(hour));
            if (time.isBefore(usual.from()) || !time.isBefore(usual.until())) {
                // A fair hour's peak needs no program while the runways can land it all.
                covered &= due.getOrDefault(hour, 0)
                        <= (capacities.condition(airport, hour * perHour).equals(Envelope.FAIR)
                                ? Objects.requireNonNullElse(usual.rateAfter(), rate)
                                : rate);
            }
            if (queue > 0 || !rates.isEmpty()) {
                rates.add(rate);
                hours = queue > 0 || waiting ? rates.size() : hours;
            }
        }
        if (hours == 0 || rates.get(hours - 1) == 0) {
            return Optional.empty();
        }
        Instant from = scenario.start().plus(Duration.ofHours(first));
        if (covered) {
            return Optional.of(usual);
        }
        return Optional.of(Program.of(airport, from, from.plus(Duration.ofHours(hours)), rates.subList(0, hours)));
    }
}
