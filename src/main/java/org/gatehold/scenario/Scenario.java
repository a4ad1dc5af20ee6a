package org.gatehold.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A day of flights, bookings, capacities and weather. What-ifs are copies. */
@RecordBuilder
public record Scenario(
        About about,
        Instant start,
        Settings settings,
        List<Flight> flights,
        List<Itinerary> itineraries,
        List<Envelope> envelopes,
        List<WeatherSpell> weather,
        List<Airport> airports,
        List<FlightOutcome> history,
        List<ForecastRow> forecast,
        List<Program> programs,
        List<ProgramHistory> programHistories)
        implements ScenarioBuilder.With {

    public Scenario {
        flights = List.copyOf(flights);
        itineraries = List.copyOf(itineraries);
        envelopes = List.copyOf(envelopes);
        weather = List.copyOf(weather);
        airports = List.copyOf(airports);
        history = List.copyOf(history);
        forecast = List.copyOf(forecast);
        programs = List.copyOf(programs);
        programHistories = List.copyOf(programHistories);
    }

    /** With no history, forecast or programs. */
    public Scenario(
            About about,
            Instant start,
            Settings settings,
            List<Flight> flights,
            List<Itinerary> itineraries,
            List<Envelope> envelopes,
            List<WeatherSpell> weather,
            List<Airport> airports) {
        this(
                about,
                start,
                settings,
                flights,
                itineraries,
                envelopes,
                weather,
                airports,
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    public TimeGrid grid() {
        return new TimeGrid(start, settings.periodMinutes());
    }

    /** The airports that have an envelope or a program, in the order of the alphabet. */
    public List<String> limitedAirports() {
        return Stream.concat(
                        envelopes.stream().map(Envelope::airport),
                        programs.stream().map(Program::airport))
                .distinct()
                .sorted()
                .toList();
    }

    /** The conditions that have an envelope somewhere, in the order of the alphabet. */
    public List<String> conditions() {
        return envelopes.stream().map(Envelope::condition).distinct().sorted().toList();
    }

    /** Largest first. */
    public List<String> carriers() {
        return flights.stream()
                .collect(Collectors.groupingBy(Flight::carrier, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Refuses a carrier that has none. */
    public List<Flight> flightsOf(String carrier) {
        List<Flight> own = flights.stream()
                .filter(flight -> flight.carrier().equals(carrier))
                .toList();
        if (own.isEmpty()) {
            throw new BadInputException(
                    "carrier",
                    "no flight is flown by " + InputProblem.quote(carrier),
                    "Use one of "
                            + String.join(", ", carriers().stream().limit(20).toList()));
        }
        return own;
    }

    public List<Program> programsAt(String airport) {
        return programs.stream()
                .filter(program -> program.airport().equals(airport))
                .toList();
    }

    /** How one of the programs came to be as it is. An airport's history belongs to the program that it leads to, or else to the first there. */
    public ProgramHistory historyOf(Program program) {
        for (ProgramHistory kept : programHistories) {
            List<Program> here = programsAt(kept.airport());
            if (here.contains(program)) {
                return program.equals(here.contains(kept.inForce()) ? kept.inForce() : here.get(0))
                        ? kept.leadingTo(program)
                        : ProgramHistory.of(program, List.of()).withTraffic(kept.traffic());
            }
        }
        return ProgramHistory.of(program, List.of());
    }

    /** With the program that a history leaves in force, in place of the one given, or beside the others if there is none such. */
    public Scenario withProgram(@Nullable Program replaced, ProgramHistory changed) {
        List<Program> all = new ArrayList<>(programs);
        int place = all.indexOf(replaced);
        if (place < 0) {
            all.add(changed.inForce());
        } else {
            all.set(place, changed.inForce());
        }
        return withPrograms(all).withHistoryKept(changed);
    }

    /** In place of any other at its airport. */
    public Scenario withHistoryKept(ProgramHistory changed) {
        return withProgramHistories(Stream.concat(
                        programHistories.stream().filter(kept -> !kept.airport().equals(changed.airport())),
                        Stream.of(changed).filter(kept -> !kept.plain()))
                .toList());
    }

    /** The programs' rates exactly, with a row for each revision. */
    public List<Program> ratesInForce() {
        return programs.stream()
                .flatMap(program -> historyOf(program).rates().stream())
                .toList();
    }

    /** The identifiers of the flights that programs have cancelled. */
    public Set<String> cancelledFlights() {
        return programHistories.isEmpty()
                ? Set.of()
                : programs.stream()
                        .flatMap(program -> historyOf(program).cancelled().stream())
                        .collect(Collectors.toSet());
    }

    /** The arrivals that programs add to the schedule. Each is known by its identifier and its destination together. */
    public List<Flight> addedFlights() {
        return programHistories.stream()
                .filter(kept -> !programsAt(kept.airport()).isEmpty())
                .flatMap(kept -> kept.traffic().flightsIn(this, kept.airport()).stream())
                .toList();
    }

    /** From airports.csv, or else from the airports that Gatehold knows. */
    public Optional<Airport.Position> position(String code) {
        return airport(code).map(Airport::position).or(() -> Airports.findDomestic(code)
                .map(Airport::position));
    }

    public Optional<Airport> airport(String code) {
        return airports.stream().filter(airport -> airport.code().equals(code)).findFirst();
    }
}
