package org.gatehold.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A day of flights, bookings, capacities and weather, and the programs decided for it. What-ifs are copies.
 *
 * @param capacity where rows overlap, the later wins
 * @param traffic by airport, the arrivals that the schedule lacks
 * @param cancelledFlights the identifiers of the flights that their airlines cancel, whatever is decided
 * @param gdpEnd set by the levers and saved with them; see {@link GdpEnd}
 */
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
        List<CalledRates> capacity,
        Map<String, AddedTraffic> traffic,
        Set<String> cancelledFlights,
        List<Program> programs,
        List<ProgramHistory> programHistories,
        @Nullable Instant gdpEnd)
        implements ScenarioBuilder.With {

    public static final String CANCELLATIONS = "cancellations.csv";

    public Scenario {
        flights = List.copyOf(flights);
        itineraries = List.copyOf(itineraries);
        envelopes = List.copyOf(envelopes);
        weather = List.copyOf(weather);
        airports = List.copyOf(airports);
        history = List.copyOf(history);
        forecast = List.copyOf(forecast);
        capacity = List.copyOf(capacity);
        traffic = Collections.unmodifiableMap(new TreeMap<>(traffic));
        cancelledFlights = Collections.unmodifiableSet(new TreeSet<>(cancelledFlights));
        programs = List.copyOf(programs);
        programHistories = List.copyOf(programHistories);
    }

    /** With no history, forecast, called rates, added traffic, cancellations or programs. */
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
                Map.of(),
                Set.of(),
                List.of(),
                List.of(),
                null);
    }

    @Override
    @SuppressWarnings("NullAway") // The generated method loses the component's @Nullable.
    public Scenario withGdpEnd(@Nullable Instant changed) {
        return ScenarioBuilder.With.super.withGdpEnd(changed);
    }

    public TimeGrid grid() {
        return new TimeGrid(start, settings.periodMinutes());
    }

    /** The airports whose runways have a limit at some time, in the order of the alphabet. */
    public List<String> limitedAirports() {
        return Stream.concat(
                        envelopes.stream().map(Envelope::airport),
                        capacity.stream().map(CalledRates::airport))
                .distinct()
                .sorted()
                .toList();
    }

    /** Those, and the airports that have only a program: all whose traffic a plan must keep within a limit. */
    public List<String> constrainedAirports() {
        return Stream.concat(limitedAirports().stream(), programs.stream().map(Program::airport))
                .distinct()
                .sorted()
                .toList();
    }

    /** With these rows last, so that they win. Earlier rows that one of them hides are dropped. */
    public Scenario calling(List<CalledRates> rows) {
        return withCapacity(Stream.concat(
                        capacity.stream().filter(old -> rows.stream().noneMatch(row -> row.hides(old))), rows.stream())
                .toList());
    }

    /** The capacity that the programs stood for in formats 1 and 2, where their rates limited the runways too. */
    public List<CalledRates> programsAsCapacity() {
        return CalledRates.duringAndAfter(ratesInForce(), settings);
    }

    public AddedTraffic trafficAt(String airport) {
        return traffic.getOrDefault(airport, AddedTraffic.NONE);
    }

    public Scenario withTraffic(String airport, AddedTraffic added) {
        Map<String, AddedTraffic> all = new HashMap<>(traffic);
        all.put(airport, added);
        all.values().removeIf(AddedTraffic.NONE::equals);
        return withTraffic(all);
    }

    /** The day on which the airlines cancel one set of flights in place of another. Its other cancellations stand. */
    public Scenario cancelling(Set<String> before, Set<String> after) {
        Set<String> all = new HashSet<>(cancelledFlights);
        all.removeAll(before);
        all.addAll(after);
        return withCancelledFlights(all);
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
                        : ProgramHistory.of(program, List.of()).withPopUps(kept.popUps());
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

    /** The flights of the added traffic. Each is known by its identifier and its destination together. */
    public List<Flight> addedFlights() {
        return traffic.entrySet().stream()
                .flatMap(at -> at.getValue().flightsIn(this, at.getKey()).stream())
                .toList();
    }

    /** From airports.csv, or else from the airports that Gatehold knows. */
    public Optional<Airport.Position> position(String code) {
        return airport(code).map(Airport::position).or(() -> Airports.findDomestic(code)
                .map(Airport::position));
    }

    public Optional<Airport> airport(String code) {
        for (Airport airport : airports) {
            if (airport.code().equals(code)) {
                return Optional.of(airport);
            }
        }
        return Optional.empty();
    }

    public Optional<Envelope> envelope(String airport, String condition) {
        return envelopes.stream()
                .filter(envelope -> envelope.airport().equals(airport)
                        && envelope.condition().equals(condition))
                .findFirst();
    }
}
