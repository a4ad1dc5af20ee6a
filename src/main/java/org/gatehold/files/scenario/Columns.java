package org.gatehold.files.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gatehold.files.DataTable;
import org.gatehold.files.TableBuilder;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.DelayCause;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.ForecastRow;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.scenario.WeatherSpell;
import org.jspecify.annotations.Nullable;

/**
 * One of a scenario's tables: its file, its rows, and its columns, each with its value in a row. A value that is null
 * leaves its cell blank.
 */
final class Columns<T> {
    static final Columns<Flight> FLIGHTS = new Columns<>(Validation.FLIGHTS, Scenario::flights)
            .required("flight", Flight::id)
            .required("carrier", Flight::carrier)
            .required("tail", Flight::tail)
            .required("origin", Flight::origin)
            .required("destination", Flight::destination)
            .required("departure", Flight::departure)
            .required("arrival", Flight::arrival)
            .required("seats", Flight::seats)
            .optional("turn_minutes", Flight::turnMinutes)
            .optional("pinned_delay_minutes", Flight::pinnedDelayMinutes)
            .optional("imposed_delay_minutes", flight -> unlessZero(flight.imposedDelayMinutes()))
            .optional("fleet", Flight::fleet);
    static final Columns<Itinerary> ITINERARIES = new Columns<>(Validation.ITINERARIES, Scenario::itineraries)
            .required("passengers", Itinerary::passengers)
            .required("leg1", Itinerary::leg1)
            .required("leg2", Itinerary::leg2);
    /** A row is an envelope of one corner. */
    static final Columns<Envelope> ENVELOPES = new Columns<>(
                    Validation.ENVELOPES, scenario -> ScenarioRows.split(scenario.envelopes()))
            .required("airport", Envelope::airport)
            .required("condition", Envelope::condition)
            .required("arrivals_per_hour", row -> rate(row.corners().get(0).arrivalsPerHour()))
            .required("departures_per_hour", row -> rate(row.corners().get(0).departuresPerHour()));

    static final Columns<WeatherSpell> WEATHER = new Columns<>(Validation.WEATHER, Scenario::weather)
            .required("airport", WeatherSpell::airport)
            .required("from", WeatherSpell::from)
            .required("until", WeatherSpell::until)
            .required("condition", WeatherSpell::condition);
    static final Columns<CalledRates> CAPACITY = new Columns<>(CalledRates.FILE, Scenario::capacity)
            .required("airport", CalledRates::airport)
            .required("from", CalledRates::from)
            .required("until", CalledRates::until)
            .required("arrivals_per_hour", row -> rate(row.arrivalsPerHour()))
            .required("departures_per_hour", row -> rate(row.departuresPerHour()))
            .optional("weather", row -> row.weather() == CalledRates.Weather.ANY ? "" : row.weather());
    static final Columns<Map.Entry<String, AddedTraffic>> TRAFFIC = new Columns<>(
                    AddedTraffic.FILE, scenario -> scenario.traffic().entrySet())
            .required("airport", Map.Entry::getKey)
            .optional("foreign", at -> at.getValue().foreign())
            .optional("domestic", at -> at.getValue().domestic())
            .optional("pop_ups", at -> at.getValue().popUps())
            .optional("seed", at -> at.getValue().seed())
            .optional("arrivals_by_hour", at -> slashed(at.getValue().arrivalsByHour()))
            .optional("departures_by_hour", at -> slashed(at.getValue().departuresByHour()));
    static final Columns<String> CANCELLATIONS =
            new Columns<>(Scenario.CANCELLATIONS, Scenario::cancelledFlights).required("flight", id -> id);
    static final Columns<Program> PROGRAMS = new Columns<>(Program.FILE, Scenario::programs)
            .required("airport", Program::airport)
            .required("from", Program::from)
            .required("until", Program::until)
            .required("rates", Program::ratesText)
            .optional("scope", Program::scope)
            .optional("rate_after", Program::rateAfter)
            .optional("issued", Program::issued)
            .optional("exempt", program -> String.join(" ", new TreeSet<>(program.exemptions())))
            .optional("ground_stop", program -> program.groundStop() ? "yes" : "")
            .optional("carriers", program -> String.join(" ", new TreeSet<>(program.carriers())))
            .optional("exempt_minutes", program -> unlessZero(program.exemptMinutes()));
    static final Columns<ForecastRow> FORECAST = new Columns<>(Forecast.FILE, Scenario::forecast)
            .required("outcome", ForecastRow::outcome)
            .required("probability", ForecastRow::probability)
            .required("airport", ofSpell(WeatherSpell::airport))
            .required("from", ofSpell(WeatherSpell::from))
            .required("until", ofSpell(WeatherSpell::until))
            .required("condition", ofSpell(WeatherSpell::condition))
            .optional("known_at", ForecastRow::knownAt)
            .optional("parts_from", ForecastRow::partsFrom);
    static final Columns<FlightOutcome> HISTORY = new Columns<>(Validation.HISTORY, Scenario::history)
            .required("flight", FlightOutcome::flight)
            .required("status", FlightOutcome::status)
            .optional("departure_delay_minutes", FlightOutcome::departureDelayMinutes)
            .optional("arrival_delay_minutes", FlightOutcome::arrivalDelayMinutes)
            .optional("nas_delay_minutes", row -> row.delayByCause().get(DelayCause.NAS))
            .optional("carrier_delay_minutes", row -> row.delayByCause().get(DelayCause.CARRIER))
            .optional("weather_delay_minutes", row -> row.delayByCause().get(DelayCause.WEATHER))
            .optional("security_delay_minutes", row -> row.delayByCause().get(DelayCause.SECURITY))
            .optional("late_aircraft_delay_minutes", row -> row.delayByCause().get(DelayCause.LATE_AIRCRAFT))
            .optional("cancellation_cause", FlightOutcome::cancellationCause);
    static final Columns<Airport> AIRPORTS = new Columns<>(Validation.AIRPORTS, Scenario::airports)
            .required("airport", Airport::code)
            .optional("time_zone", Airport::zone)
            .optional(
                    "latitude",
                    airport ->
                            airport.position() == null ? "" : airport.position().latitude())
            .optional(
                    "longitude",
                    airport ->
                            airport.position() == null ? "" : airport.position().longitude())
            .optional("taxi_out_minutes", Airport::taxiOutMinutes)
            .optional("taxi_in_minutes", Airport::taxiInMinutes);

    final String file;
    private final Function<Scenario, Collection<T>> rows;
    private final Map<String, Function<T, @Nullable Object>> values = new LinkedHashMap<>();
    private final List<String> required = new ArrayList<>();

    private Columns(String file, Function<Scenario, Collection<T>> rows) {
        this.file = file;
        this.rows = rows;
    }

    /** Those of revisions.csv, whose row is a map from their names. */
    static Columns<Map<String, Object>> ofRevisions(List<String> optional) {
        Columns<Map<String, Object>> columns = new Columns<>(ProgramHistory.FILE, RevisionRows::rows);
        List.of("step", "airport").forEach(name -> columns.required(name, row -> row.get(name)));
        optional.forEach(name -> columns.optional(name, row -> row.get(name)));
        return columns;
    }

    private Columns<T> required(String name, Function<T, @Nullable Object> value) {
        required.add(name);
        return optional(name, value);
    }

    private Columns<T> optional(String name, Function<T, @Nullable Object> value) {
        values.put(name, value);
        return this;
    }

    List<String> required() {
        return List.copyOf(required);
    }

    List<String> all() {
        return List.copyOf(values.keySet());
    }

    Object cell(String name, T row) {
        return Objects.requireNonNullElse(
                Objects.requireNonNull(values.get(name)).apply(row), "");
    }

    /** A copy that may be changed. */
    List<T> rows(Scenario scenario) {
        return new ArrayList<>(rows.apply(scenario));
    }

    TableBuilder<T> table(Scenario scenario) {
        TableBuilder<T> table = DataTable.of(rows.apply(scenario));
        values.forEach(table::column);
        return table;
    }

    private static Object unlessZero(int minutes) {
        return minutes == 0 ? "" : minutes;
    }

    private static Object rate(double rate) {
        return rate == Envelope.UNLIMITED ? "" : rate;
    }

    private static String slashed(List<Integer> counts) {
        return counts.stream().map(String::valueOf).collect(Collectors.joining("/"));
    }

    private static Function<ForecastRow, @Nullable Object> ofSpell(Function<WeatherSpell, Object> value) {
        return row -> row.spell() == null ? "" : value.apply(row.spell());
    }
}
