package org.gatehold.imports.rates;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gatehold.files.Cells;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.files.TimeReader;
import org.gatehold.imports.common.Fields;
import org.gatehold.imports.common.Identifiers;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table of called rates under their usual names, and reads its rows in order. */
final class RateRows {
    private static final double MOST_RATE = 1000;
    private static final Pattern ZONE_WORD = Pattern.compile("(?i)(?<![a-z])(utc|gmt|zulu|z|local|lt)(?![a-z])");

    private enum Field {
        AIRPORT("airport,facility,locid,apt,arpt,station,icao,iata,ctl element"),
        TIME("from,start,start time,time,date time,timestamp,period start,begin,hour,hr"),
        UNTIL("until,to,end,end time,period end"),
        DATE("date,day"),
        MONTH("yyyymm"),
        DAY_OF_MONTH("daynum"),
        QUARTER("quarter,qtr,quarter hour"),
        ARRIVALS(
                "arrivals per hour,aar,arr rate,arrival rate,acceptance rate,airport arrival rate,called aar,capacity aar,arrivals,rate"),
        DEPARTURES(
                "departures per hour,adr,dep rate,departure rate,airport departure rate,called adr,capacity adr,departures");

        private final String names;

        Field(String names) {
            this.names = names;
        }

        /** The header, which may also name its zone; blank if there is none. */
        String in(Table table) {
            return Stream.of(names.split(",", -1))
                    .flatMap(name -> table.header().stream().filter(header -> Table.key(
                                    ZONE_WORD.matcher(header).replaceAll(""))
                            .equals(Table.key(name))))
                    .findFirst()
                    .orElse("");
        }
    }

    /** The rates are as written, and the end is null if the row gives none. */
    record Listed(
            long line, String airport, Instant from, @Nullable Instant until, double arrivals, double departures) {}

    final Table table;
    private final Scenario scenario;
    private final Values values;
    private final Map<Field, String> columns = new EnumMap<>(Field.class);
    private final TimeReader times;
    private final Map<String, String> named = new HashMap<>();
    /** By airport, the last time of a table that has no dates. */
    private final Map<String, LocalDateTime> latest = new HashMap<>();

    RateRows(List<Cells> readings, Scenario scenario, Values values) throws IOException {
        this.scenario = scenario;
        this.values = values;
        table = Table.best(readings, header -> (int) Stream.of(Field.values())
                .filter(field -> !field.in(header).isEmpty())
                .count());
        for (Field field : Field.values()) {
            if (!field.in(table).isEmpty()) {
                columns.put(field, field.in(table));
            }
        }
        if (!has(Field.TIME) || (!has(Field.ARRIVALS) && !has(Field.DEPARTURES))) {
            throw table.refuse(
                    "",
                    "no column gives " + (has(Field.TIME) ? "a rate" : "the time"),
                    "Name the columns like airport, time, AAR and ADR");
        }
        TimeReader reader = new TimeReader(
                null,
                false,
                null,
                "Say which with " + values.nameOf(ImportInputs.TIME_ZONE) + ": UTC, a zone's name, or local",
                "Say which with " + values.nameOf(ImportInputs.DATE_ORDER));
        Matcher stated = ZONE_WORD.matcher(column(Field.TIME));
        String zone = values.get(
                ImportInputs.TIME_ZONE, !stated.find() ? "" : stated.group().matches("(?i)l.*") ? "local" : "UTC");
        reader = zone.isEmpty() ? reader : reader.withZone(zone);
        times = values.has(ImportInputs.DATE_ORDER) ? reader.withOrder(values.get(ImportInputs.DATE_ORDER)) : reader;
    }

    private boolean has(Field field) {
        return columns.containsKey(field);
    }

    private String column(Field field) {
        return columns.getOrDefault(field, field.name());
    }

    private String cell(Row row, Field field) {
        return has(field) ? Fields.identifier(row, column(field)) : "";
    }

    boolean byQuarter() {
        return has(Field.QUARTER);
    }

    boolean saysPerHour() {
        return Stream.of(Field.ARRIVALS, Field.DEPARTURES).filter(this::has).allMatch(field -> Table.key(column(field))
                .endsWith("perhour"));
    }

    List<String> unread() {
        return table.header().stream()
                .filter(name -> !name.isEmpty() && !columns.containsValue(name))
                .toList();
    }

    /** A remark, a footer or a total. */
    boolean isNote(Row row) {
        return Stream.of(Field.TIME, Field.ARRIVALS, Field.DEPARTURES)
                        .allMatch(field -> cell(row, field).isEmpty())
                || row.values().stream().anyMatch(text -> Table.key(text).matches("(sub|grand)?total.*"));
    }

    /** As the scenario names it; blank if no flight uses it. */
    String airport(Row row) {
        String code = Type.code(Identifiers.carrier(cell(row, Field.AIRPORT)));
        if (code.isEmpty() && !values.has(RatesInputs.AIRPORT)) {
            throw new BadInputException(InputProblem.error(
                    table.name(),
                    has(Field.AIRPORT) ? row.line() : table.headerLine(),
                    "airport",
                    "no airport is named",
                    "Fill it in, or give " + values.nameOf(RatesInputs.AIRPORT)));
        }
        String airport = named.computeIfAbsent(
                code.isEmpty() ? values.get(RatesInputs.AIRPORT) : code, given -> scenario.flights().stream()
                        .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                        .filter(own -> Airports.listedAs(own).equals(Airports.listedAs(given)))
                        .findFirst()
                        .orElse(""));
        if (airport.isEmpty() && !code.matches("[A-Z0-9]{0,4}")) {
            throw row.refuse(
                    column(Field.AIRPORT), InputProblem.quote(code) + " is not an airport's code", "Write it like SFO");
        }
        return airport;
    }

    Listed read(Row row, String airport) {
        ZoneId zone = scenario.airport(airport)
                .or(() -> Airports.find(airport))
                .map(Airport::zone)
                .orElse(null);
        Instant start = row.parsed(column(Field.TIME), text -> {
            Duration clock = clock(text);
            if (clock == null) {
                return times.instant(text, zone);
            }
            if (clock.toHours() >= 24) {
                throw new UnreadableException(
                        "hour 24 leaves it unclear whether rows begin or end at their hours",
                        "Give the hour in which each row begins, from 0 to 23");
            }
            return reader(text).place(dated(row, airport, clock), zone);
        });
        Instant from =
                start.plus(Duration.ofMinutes(byQuarter() ? 15L * (row.whole(column(Field.QUARTER), 1, 4) - 1) : 0));
        Instant until = cell(row, Field.UNTIL).isEmpty()
                ? null
                : row.parsed(column(Field.UNTIL), text -> end(text, from, zone));
        return new Listed(row.line(), airport, from, until, rate(row, Field.ARRIVALS), rate(row, Field.DEPARTURES));
    }

    /** An end like 14:59 includes that minute. */
    private Instant end(String text, Instant from, @Nullable ZoneId zone) {
        Duration clock = clock(text);
        Instant end;
        if (clock == null) {
            end = times.instant(text, zone);
        } else {
            LocalDate day = LocalDate.ofInstant(from, ZoneOffset.UTC).minusDays(1);
            end = Stream.iterate(day, next -> next.plusDays(1))
                    .map(date -> reader(text).place(date.atStartOfDay().plus(clock), zone))
                    .filter(from::isBefore)
                    .findFirst()
                    .orElseThrow();
        }
        if (!end.isAfter(from)) {
            throw new UnreadableException("the rates do not end after they begin", "Check both times");
        }
        return end.getEpochSecond() / 60 % 15 == 14
                ? end.truncatedTo(ChronoUnit.MINUTES).plusSeconds(60)
                : end;
    }

    private TimeReader reader(String clock) {
        return Type.code(clock).endsWith("Z") ? times.withZone("UTC") : times;
    }

    /** Reads 7, 07:15 or 0715Z as the time since midnight. Null for a text that has more than that. */
    private static @Nullable Duration clock(String text) {
        String bare = Type.code(text).replaceFirst(" ?Z$", "");
        if (bare.matches("\\d\\d?([.,]0+)?")) {
            return Duration.ofHours(Numbers.whole(bare.replaceFirst("[.,].*", ""), 0, 24));
        }
        return Fields.isClock(bare) ? Fields.clock(bare) : null;
    }

    /** With no dates, a time before the airport's last one is on the next day. */
    private LocalDateTime dated(Row row, String airport, Duration clock) {
        if (has(Field.MONTH) && has(Field.DAY_OF_MONTH)) {
            return row.parsed(
                            column(Field.MONTH),
                            month -> times.date(month
                                    + String.format(Locale.ROOT, "%02d", row.whole(column(Field.DAY_OF_MONTH), 1, 31))))
                    .atStartOfDay()
                    .plus(clock);
        } else if (has(Field.DATE)) {
            return row.parsed(column(Field.DATE), text -> times.date(text.replaceFirst("[ T]\\d\\d?:\\d\\d.*", "")))
                    .atStartOfDay()
                    .plus(clock);
        } else if (!values.has(RatesInputs.DATE)) {
            throw table.refuse(
                    column(Field.TIME),
                    "the times have no date",
                    "Add a date column, or give " + values.nameOf(RatesInputs.DATE));
        }
        LocalDateTime before =
                latest.getOrDefault(airport, values.get(RatesInputs.DATE).atStartOfDay());
        LocalDateTime time = before.toLocalDate().atStartOfDay().plus(clock);
        time = time.isBefore(before) ? time.plusDays(1) : time;
        latest.put(airport, time);
        return time;
    }

    private double rate(Row row, Field field) {
        return cell(row, field).matches("-?") ? Envelope.UNLIMITED : row.number(column(field), 0, MOST_RATE);
    }
}
