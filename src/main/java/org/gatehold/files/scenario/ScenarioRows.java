package org.gatehold.files.scenario;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.files.Odds;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.files.TimeReader;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.DelayCause;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.ForecastRow;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scope;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.scenario.WeatherSpell;
import org.jspecify.annotations.Nullable;

/** The rows of a scenario's tables, as they are read. Files and the window's editor go through the same rules. */
final class ScenarioRows {
    private static final int LONGEST_REAL_DELAY = 10_000;
    private static final Map<String, FlightOutcome.Status> STATUSES =
            Stream.of(FlightOutcome.Status.values()).collect(Collectors.toMap(String::valueOf, status -> status));

    private final TimeReader times;
    private final Map<String, ZoneId> zones = new HashMap<>();

    /** One copy of each name, since a large day repeats them a million times. Tables that are read side by side share it. */
    private final Map<String, String> names = new ConcurrentHashMap<>(1 << 15);

    /** A day has few minutes, and so few times to work out. */
    private final Map<String, Instant> instants = new HashMap<>();

    ScenarioRows(TimeReader times) {
        this.times = times;
    }

    private String shared(String name) {
        String known = names.get(name);
        return known != null ? known : requireNonNullElse(names.putIfAbsent(name, name), name);
    }

    /** Also notes the airport's zone, for the local times of rows read later. */
    Airport airport(Row row) {
        String code = row.code("airport");
        ZoneId zone = row.isBlank("time_zone") ? null : row.parsed("time_zone", TimeReader::zoneNamed);
        if (zone != null) {
            zones.put(code, zone);
        }
        return new Airport(
                code,
                zone,
                row.isBlank("latitude") && row.isBlank("longitude")
                        ? null
                        : new Airport.Position(row.number("latitude", -90, 90), row.number("longitude", -180, 180)),
                taxiMinutes(row, "taxi_out_minutes"),
                taxiMinutes(row, "taxi_in_minutes"));
    }

    private static int taxiMinutes(Row row, String column) {
        return row.isBlank(column) ? 0 : row.whole(column, 0, Airport.MOST_TAXI_MINUTES);
    }

    /** Reads every field even after one fails, so that a row's problems are listed together. */
    Flight flight(Row row) {
        Attempts fields = new Attempts();
        String origin = fields.attempt(() -> shared(row.code("origin")), "");
        String destination = fields.attempt(() -> shared(row.code("destination")), "");
        Flight flight = new Flight(
                fields.attempt(() -> shared(row.text("flight")), ""),
                fields.attempt(() -> shared(row.text("carrier")), ""),
                fields.attempt(() -> shared(row.optional("tail")), ""),
                origin,
                destination,
                fields.attempt(() -> time(row, "departure", origin), Instant.EPOCH),
                fields.attempt(() -> time(row, "arrival", destination), Instant.EPOCH),
                fields.attempt(() -> row.whole("seats", 0, Limits.SEATS), 0),
                row.isBlank("turn_minutes")
                        ? Flight.DEFAULT_TURN_MINUTES
                        : fields.attempt(() -> minutes(row, "turn_minutes"), 0),
                row.isBlank("pinned_delay_minutes")
                        ? null
                        : fields.attempt(() -> minutes(row, "pinned_delay_minutes"), 0),
                row.isBlank("imposed_delay_minutes")
                        ? 0
                        : fields.attempt(() -> minutes(row, "imposed_delay_minutes"), 0),
                fields.attempt(() -> shared(row.optional("fleet")), ""));
        if (fields.failed()) {
            throw fields.refusal();
        }
        return flight;
    }

    private static int minutes(Row row, String column) {
        return row.whole(column, 0, Limits.MAX_DELAY_MINUTES);
    }

    Instant time(Row row, String column, String airport) {
        return row.parsed(
                column,
                text -> times.local()
                        ? times.instant(text, zones.get(airport))
                        : instants.computeIfAbsent(text, times::instant));
    }

    Itinerary itinerary(Row row) {
        return new Itinerary(
                row.whole("passengers", 0, Limits.SEATS),
                shared(row.text("leg1")),
                row.isBlank("leg2") ? null : shared(row.text("leg2")));
    }

    /** A row is an envelope of one corner. */
    Envelope corner(Row row) {
        return new Envelope(
                row.code("airport"),
                row.code("condition"),
                List.of(new Envelope.Corner(rate(row, "arrivals_per_hour"), rate(row, "departures_per_hour"))));
    }

    private static double rate(Row row, String column) {
        return row.isBlank(column) ? Envelope.UNLIMITED : row.number(column, 0, Envelope.UNLIMITED);
    }

    static List<Envelope> split(List<Envelope> envelopes) {
        return envelopes.stream()
                .flatMap(envelope -> envelope.corners().stream()
                        .map(corner -> new Envelope(envelope.airport(), envelope.condition(), List.of(corner))))
                .toList();
    }

    /** Joins the corners of each airport and condition, in the order in which they first appear. */
    static List<Envelope> joined(List<Envelope> corners) {
        Map<List<String>, List<Envelope.Corner>> groups = new LinkedHashMap<>();
        corners.forEach(corner -> groups.computeIfAbsent(
                        List.of(corner.airport(), corner.condition()), key -> new ArrayList<>())
                .addAll(corner.corners()));
        return groups.entrySet().stream()
                .map(group -> new Envelope(group.getKey().get(0), group.getKey().get(1), group.getValue()))
                .toList();
    }

    FlightOutcome outcome(Row row) {
        String text = row.text("status");
        Map<DelayCause, Integer> causes = new EnumMap<>(DelayCause.class);
        for (DelayCause cause : DelayCause.values()) {
            Integer minutes = delay(row, cause.column());
            if (minutes != null) {
                causes.put(cause, minutes);
            }
        }
        String flight = shared(row.text("flight"));
        FlightOutcome.Status status = STATUSES.get(text.toLowerCase(Locale.ROOT));
        if (status == null) {
            throw row.refuse(
                    "status", InputProblem.quote(text) + " is not a status", "Write flown, cancelled or diverted");
        }
        return new FlightOutcome(
                flight,
                status,
                delay(row, "departure_delay_minutes"),
                delay(row, "arrival_delay_minutes"),
                causes,
                row.isBlank("cancellation_cause") ? null : row.parsed("cancellation_cause", ScenarioRows::cause));
    }

    private static DelayCause cause(String text) {
        return Stream.of(DelayCause.values())
                .filter(cause -> Table.key(cause.name()).equals(Table.key(text)))
                .findAny()
                .orElseThrow(() -> new UnreadableException(
                        InputProblem.quote(text) + " is not a cause", "Write carrier, weather, nas or security"));
    }

    private static @Nullable Integer delay(Row row, String column) {
        return row.isBlank(column) ? null : row.whole(column, -LONGEST_REAL_DELAY, LONGEST_REAL_DELAY);
    }

    ForecastRow forecast(Row row) {
        boolean fair = Stream.of("from", "until", "condition").allMatch(row::isBlank);
        return new ForecastRow(
                row.text("outcome"),
                row.isBlank("probability") ? null : row.parsed("probability", Odds::chance),
                row.isBlank("known_at")
                        ? null
                        : time(row, "known_at", row.optional("airport").toUpperCase(Locale.ROOT)),
                row.optional("parts_from"),
                fair ? null : spell(row));
    }

    WeatherSpell spell(Row row) {
        String airport = row.code("airport");
        return new WeatherSpell(
                airport, time(row, "from", airport), time(row, "until", airport), row.code("condition"));
    }

    Program program(Row row) {
        String airport = row.code("airport");
        Instant from = time(row, "from", airport);
        Instant until = time(row, "until", airport);
        // A column of single rates comes back from other tools as 30.0.
        String rates = row.text("rates").replaceFirst("^(\\d+)[.,]00?$", "$1");
        if (!rates.matches("\\d{1,4}( ?/ ?\\d{1,4})*")) {
            throw row.refuse(
                    "rates",
                    InputProblem.quote(rates) + " is not a list of hourly rates",
                    "Write it like 30, or 26/26/30");
        }
        Integer rateAfter = row.isBlank("rate_after") ? null : row.whole("rate_after", 1, Program.HIGHEST_RATE);
        int exemptMinutes =
                row.isBlank("exempt_minutes") ? 0 : row.whole("exempt_minutes", 0, Program.MOST_EXEMPT_MINUTES);
        String stop = row.optional("ground_stop").toLowerCase(Locale.ROOT);
        if (!stop.matches("|yes|no|true|false|1|0")) {
            throw row.refuse(
                    "ground_stop",
                    InputProblem.quote(row.optional("ground_stop")) + " is neither yes nor no",
                    "Write yes, or leave it blank");
        }
        Instant issued = row.isBlank("issued") ? null : time(row, "issued", airport);
        try {
            return new Program(
                    airport,
                    from,
                    until,
                    Stream.of(rates.split(" ?/ ?", -1)).map(Integer::valueOf).toList(),
                    rateAfter,
                    Scope.parse(row.optional("scope")),
                    issued,
                    Program.names(row.optional("exempt")),
                    stop.matches("yes|true|1"),
                    Program.names(row.optional("carriers").toUpperCase(Locale.ROOT)),
                    exemptMinutes,
                    false);
        } catch (BadInputException refusal) {
            InputProblem problem = refusal.findings().get(0);
            throw row.refuse(
                    problem.file().equals("rate") ? "rates" : problem.file(), problem.problem(), problem.remedy());
        }
    }

    CalledRates called(Row row) {
        String airport = row.code("airport");
        return new CalledRates(
                airport,
                time(row, "from", airport),
                time(row, "until", airport),
                rate(row, "arrivals_per_hour"),
                rate(row, "departures_per_hour"),
                choice(row, "weather", CalledRates.Weather.values()));
    }

    static Map.Entry<String, AddedTraffic> traffic(Row row) {
        return Map.entry(
                row.code("airport"),
                traffic(row, "foreign", "domestic", "seed")
                        .withHours(byHour(row, "arrivals_by_hour"), byHour(row, "departures_by_hour")));
    }

    private static List<Integer> byHour(Row row, String column) {
        if (row.isBlank(column)) {
            return List.of();
        }
        List<Integer> counts = row.parsed(column, text -> Stream.of(text.split("/", -1))
                .map(count -> Numbers.whole(count.strip(), 0, AddedTraffic.MOST_PER_HOUR))
                .toList());
        if (counts.size() != 24) {
            throw row.refuse(
                    column,
                    "it has " + counts.size() + " numbers, not 24",
                    "Give one for each hour from 00:00 UTC, with / between");
        }
        return counts;
    }

    /** Older formats had these columns under other names. */
    static AddedTraffic traffic(Row row, String foreign, String domestic, String seed) {
        return new AddedTraffic(
                hourly(row, foreign),
                hourly(row, domestic),
                hourly(row, "pop_ups"),
                row.isBlank(seed) ? AddedTraffic.NONE.seed() : row.parsed(seed, Numbers::whole));
    }

    static int hourly(Row row, String column) {
        return row.isBlank(column) ? 0 : row.whole(column, 0, AddedTraffic.MOST_PER_HOUR);
    }

    /** The first, if the cell is blank. */
    static <T> T choice(Row row, String column, T[] choices) {
        return Stream.of(choices)
                .filter(one -> row.isBlank(column) || one.toString().equalsIgnoreCase(row.text(column)))
                .findFirst()
                .orElseThrow(() -> row.refuse(
                        column,
                        InputProblem.quote(row.text(column)) + " is not a choice",
                        "Write " + Stream.of(choices).map(String::valueOf).collect(Collectors.joining(" or "))));
    }
}
