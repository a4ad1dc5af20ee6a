package org.gatehold.scenario;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** When an airport's program runs, or would. Every view that suggests a start or an end takes it from here. */
public record ProgramHours(Instant from, Instant until) {
    private static final Duration USUAL = Duration.ofHours(5);
    private static final Duration ALL_DAY = Duration.ofHours(16);

    /**
     * The hours of its programs, or else of its low capacity. Where that runs all day, or there is none, a program starts
     * once a tenth of the arrivals are in, and lasts five hours.
     */
    public static ProgramHours at(Scenario scenario, String airport) {
        List<Program> programs = scenario.programsAt(airport);
        if (!programs.isEmpty()) {
            return new ProgramHours(
                    Collections.min(programs.stream().map(Program::from).toList()),
                    WeatherEnd.ofPrograms(programs).orElseThrow());
        }
        boolean served = scenario.flights().stream().map(Flight::destination).anyMatch(airport::equals);
        List<Instant> arrivals = scenario.flights().stream()
                .filter(flight -> !served || flight.destination().equals(airport))
                .map(Flight::arrival)
                .sorted()
                .toList();
        Instant busy = arrivals.get(arrivals.size() / 10).truncatedTo(ChronoUnit.HOURS);
        List<ProgramHours> bad = ofLowCapacity(scenario, airport);
        if (bad.isEmpty()) {
            return new ProgramHours(busy, busy.plus(USUAL));
        }
        Instant from = Collections.min(bad.stream().map(ProgramHours::from).toList());
        Instant until = Collections.max(bad.stream().map(ProgramHours::until).toList());
        if (Duration.between(from, until).compareTo(ALL_DAY) > 0) {
            if (from.isBefore(arrivals.get(0))) {
                from = busy.isBefore(until) ? busy : until.minus(USUAL);
            }
            if (until.isAfter(arrivals.get(arrivals.size() - 1))
                    || Duration.between(from, until).toDays() >= Limits.HORIZON_DAYS) {
                until = from.plus(USUAL);
            }
        }
        return new ProgramHours(from, Collections.max(List.of(until, from.plusSeconds(60))));
    }

    /** The spells of bad weather at an airport, and those in which it calls a low rate. */
    public static List<ProgramHours> ofLowCapacity(Scenario scenario, String airport) {
        return Stream.concat(
                        scenario.weather().stream()
                                .filter(spell -> spell.airport().equals(airport)
                                        && !spell.condition().equals(Envelope.FAIR))
                                .map(spell -> new ProgramHours(spell.from(), spell.until())),
                        scenario.capacity().stream()
                                .filter(row -> row.airport().equals(airport) && row.lowIn(scenario))
                                .map(row -> new ProgramHours(row.from(), row.until())))
                .toList();
    }
}
