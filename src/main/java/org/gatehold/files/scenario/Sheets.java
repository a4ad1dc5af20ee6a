package org.gatehold.files.scenario;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.files.Csv;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.files.TimeReader;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.ForecastRow;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHours;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.scenario.WeatherSpell;

/** The sheets of a scenario. A time typed with no zone is UTC, as the times on show are. */
public final class Sheets {
    public static final Sheet WEATHER =
            new Listed<>(Columns.WEATHER, Scenario::withWeather, ScenarioRows::spell, Sheets::newSpell);
    public static final Sheet CAPACITY =
            new Listed<>(Columns.CAPACITY, Scenario::withCapacity, ScenarioRows::called, Sheets::newRates);

    public static final Sheet TRAFFIC = new Listed<>(
            Columns.TRAFFIC, Sheets::withTraffic, (times, row) -> ScenarioRows.traffic(row), Sheets::newTraffic);

    public static final Sheet CANCELLATIONS = new Listed<>(
            Columns.CANCELLATIONS,
            Sheets::withCancellations,
            (times, row) -> row.text("flight"),
            Sheets::newCancellation);

    public static final Sheet PROGRAMS =
            new Listed<>(Columns.PROGRAMS, Sheets::withPrograms, ScenarioRows::program, Sheets::newProgram);

    public static final Sheet FORECAST =
            new Listed<>(Columns.FORECAST, Scenario::withForecast, ScenarioRows::forecast, Sheets::newOutcome);
    public static final Sheet ENVELOPES = new Listed<>(
            Columns.ENVELOPES,
            (scenario, corners) -> scenario.withEnvelopes(ScenarioRows.joined(corners)),
            ScenarioRows::corner,
            Sheets::newCorner);
    public static final Sheet FLIGHTS =
            new Listed<>(Columns.FLIGHTS, Sheets::withFlights, ScenarioRows::flight, Sheets::newFlight);
    public static final Sheet AIRPORTS =
            new Listed<>(Columns.AIRPORTS, Sheets::withAirports, ScenarioRows::airport, Sheets::newAirport);
    public static final Sheet SETTINGS = new SettingsSheet();

    private Sheets() {}

    private record Listed<T>(
            Columns<T> names,
            BiFunction<Scenario, List<T>, Scenario> setter,
            BiFunction<ScenarioRows, Row, T> reader,
            BiFunction<Scenario, Integer, T> maker)
            implements Sheet {

        @Override
        public List<String> columns() {
            return names.all();
        }

        @Override
        public List<List<String>> rows(Scenario scenario) {
            return names.table(scenario).table().rows().stream()
                    .map(row -> row.stream().map(Csv::cell).toList())
                    .toList();
        }

        @Override
        public Scenario withRow(Scenario scenario, int row, List<String> cells) {
            List<T> values = names.rows(scenario);
            values.set(
                    row,
                    reader.apply(
                            new ScenarioRows(TimeReader.STRICT.withZone("UTC")),
                            Table.row(names.file, columns(), row + (long) Validation.FIRST_LINE, cells)
                                    .asTyped()));
            return setter.apply(scenario, values);
        }

        @Override
        public boolean grows() {
            return true;
        }

        @Override
        public Scenario adding(Scenario scenario, int like) {
            List<T> values = names.rows(scenario);
            values.add(maker.apply(scenario, like));
            return setter.apply(scenario, values);
        }

        @Override
        public Scenario without(Scenario scenario, int row) {
            List<T> values = names.rows(scenario);
            values.remove(row);
            return setter.apply(scenario, values);
        }
    }

    /** Passengers, history and a cancellation follow a flight that is renamed, and go with one that is removed. */
    private static Scenario withFlights(Scenario scenario, List<Flight> flights) {
        List<Flight> before = scenario.flights();
        int place = 0;
        while (place < Math.min(before.size(), flights.size())
                && before.get(place).id().equals(flights.get(place).id())) {
            place++;
        }
        if (place == before.size()) {
            return scenario.withFlights(flights);
        }
        String old = before.get(place).id();
        List<Itinerary> trips = new ArrayList<>();
        for (Itinerary trip : scenario.itineraries()) {
            if (!old.equals(trip.leg1()) && !old.equals(trip.leg2())) {
                trips.add(trip);
            } else if (flights.size() == before.size()) {
                String id = flights.get(place).id();
                trips.add(new Itinerary(
                        trip.passengers(),
                        old.equals(trip.leg1()) ? id : trip.leg1(),
                        old.equals(trip.leg2()) ? id : trip.leg2()));
            }
        }
        List<FlightOutcome> history = new ArrayList<>();
        for (FlightOutcome outcome : scenario.history()) {
            if (!old.equals(outcome.flight())) {
                history.add(outcome);
            } else if (flights.size() == before.size()) {
                history.add(outcome.withFlight(flights.get(place).id()));
            }
        }
        boolean follows =
                flights.size() == before.size() && scenario.cancelledFlights().contains(old);
        return scenario.withFlights(flights)
                .withItineraries(trips)
                .withHistory(history)
                .cancelling(Set.of(old), follows ? Set.of(flights.get(place).id()) : Set.of());
    }

    private static Scenario withAirports(Scenario scenario, List<Airport> airports) {
        if (airports.stream().map(Airport::code).distinct().count() < airports.size()) {
            throw new BadInputException(Validation.AIRPORTS, "that airport has a row already", "Change that row");
        }
        return scenario.withAirports(airports);
    }

    /** The first airport of the flights that has no row yet. */
    private static Airport newAirport(Scenario scenario, int like) {
        return scenario.flights().stream()
                .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                .distinct()
                .filter(code -> scenario.airport(code).isEmpty())
                .findFirst()
                .map(code -> new Airport(
                        code,
                        Airports.find(code).map(Airport::zone).orElse(null),
                        scenario.position(code).orElse(null)))
                .orElseThrow(() -> new BadInputException(
                        Validation.AIRPORTS, "every airport has a row already", "Change its row"));
    }

    private static String someAirport(Scenario scenario) {
        return scenario.limitedAirports().stream()
                .findFirst()
                .orElse(scenario.flights().get(0).destination());
    }

    private static WeatherSpell newSpell(Scenario scenario, int like) {
        Instant from =
                scenario.flights().get(scenario.flights().size() / 3).arrival().truncatedTo(ChronoUnit.HOURS);
        return like >= 0
                ? scenario.weather().get(like)
                : new WeatherSpell(someAirport(scenario), from, from.plus(Duration.ofHours(3)), "IMC");
    }

    private static CalledRates newRates(Scenario scenario, int like) {
        if (like >= 0) {
            return scenario.capacity().get(like);
        }
        String airport = someAirport(scenario);
        ProgramHours hours = ProgramHours.at(scenario, airport);
        return CalledRates.arrivals(airport, hours.from(), hours.until(), 30, CalledRates.Weather.ANY);
    }

    private static Scenario withTraffic(Scenario scenario, List<Map.Entry<String, AddedTraffic>> rows) {
        return scenario.withTraffic(
                rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (one, other) -> {
                    throw new BadInputException(AddedTraffic.FILE, "that airport has a row already", "Change that row");
                })));
    }

    private static Map.Entry<String, AddedTraffic> newTraffic(Scenario scenario, int like) {
        String airport = Stream.concat(
                        scenario.limitedAirports().stream(),
                        scenario.flights().stream().map(Flight::destination))
                .filter(code -> !scenario.traffic().containsKey(code))
                .findFirst()
                .orElse(someAirport(scenario));
        return Map.entry(airport, new AddedTraffic(1, 0, 0, AddedTraffic.NONE.seed()));
    }

    private static Scenario withCancellations(Scenario scenario, List<String> ids) {
        for (String id : ids) {
            if (!scenario.cancelledFlights().contains(id)
                    && scenario.flights().stream().map(Flight::id).noneMatch(id::equals)) {
                throw new BadInputException(
                        Scenario.CANCELLATIONS,
                        "unknown flight " + InputProblem.quote(id),
                        "Use an identifier from the schedule");
            }
        }
        return scenario.withCancelledFlights(Set.copyOf(ids));
    }

    private static String newCancellation(Scenario scenario, int like) {
        return scenario.flights().stream()
                .map(Flight::id)
                .filter(id -> !scenario.cancelledFlights().contains(id))
                .findFirst()
                .orElse(scenario.flights().get(0).id());
    }

    /** No column says that a program's rates belong to clock hours, so a row that is retyped keeps that as it was. */
    private static Scenario withPrograms(Scenario scenario, List<Program> typed) {
        List<Program> before = scenario.programs();
        return scenario.withPrograms(
                typed.size() != before.size()
                        ? typed
                        : IntStream.range(0, typed.size())
                                .mapToObj(row -> typed.get(row)
                                        .withClockHours(before.get(row).clockHours()))
                                .toList());
    }

    private static Program newProgram(Scenario scenario, int like) {
        String airport = scenario.weather().stream()
                .map(WeatherSpell::airport)
                .findFirst()
                .orElse(someAirport(scenario));
        ProgramHours hours = ProgramHours.at(scenario, airport);
        return like >= 0
                ? scenario.programs().get(like)
                : Program.of(airport, hours.from(), hours.until(), List.of(30));
    }

    private static ForecastRow newOutcome(Scenario scenario, int like) {
        Set<String> taken =
                scenario.forecast().stream().map(ForecastRow::outcome).collect(Collectors.toSet());
        int number = taken.size() + 1;
        while (taken.contains("Outcome " + number)) {
            number++;
        }
        WeatherSpell spell = like >= 0
                ? scenario.forecast().get(like).spell()
                : newSpell(scenario, scenario.weather().size() - 1);
        return new ForecastRow(
                "Outcome " + number,
                scenario.forecast().stream()
                        .map(ForecastRow::probability)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(1.0),
                null,
                "",
                spell);
    }

    private static Envelope newCorner(Scenario scenario, int like) {
        List<Envelope> corners = Columns.ENVELOPES.rows(scenario);
        return corners.isEmpty()
                ? new Envelope(someAirport(scenario), Envelope.FAIR, List.of(new Envelope.Corner(60, 60)))
                : corners.get(Math.max(0, like));
    }

    private static Flight newFlight(Scenario scenario, int like) {
        Flight model = scenario.flights().get(Math.max(0, like));
        List<String> taken = scenario.flights().stream().map(Flight::id).toList();
        int copy = 2;
        while (taken.contains(model.id() + "-" + copy)) {
            copy++;
        }
        return new Flight(
                model.id() + "-" + copy,
                model.carrier(),
                "",
                model.origin(),
                model.destination(),
                model.departure(),
                model.arrival(),
                model.seats(),
                model.turnMinutes(),
                null);
    }
}
