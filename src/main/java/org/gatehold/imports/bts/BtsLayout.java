package org.gatehold.imports.bts;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.files.Cells;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.files.TimeReader;
import org.gatehold.imports.common.Fields;
import org.gatehold.imports.common.Identifiers;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.inputs.Type;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.DelayCause;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.InputProblem;
import org.jspecify.annotations.Nullable;

/** Finds the fields of BTS on-time data under the names that its various downloads give them. */
final class BtsLayout {

    private static final int LONGEST_DELAY = 10_000;

    private enum Field {
        DATE("FlightDate FL_DATE"),
        YEAR("Year"),
        MONTH("Month"),
        DAY("DayofMonth Day"),
        CARRIER(
                "Reporting_Airline UniqueCarrier OP_UNIQUE_CARRIER OP_CARRIER Operating_Airline IATA_Code_Operating_Airline Carrier AIRLINE_CODE Airline Marketing_Airline_Network MKT_UNIQUE_CARRIER MKT_CARRIER"),
        BRAND("Marketing_Airline_Network MKT_UNIQUE_CARRIER MKT_CARRIER IATA_Code_Marketing_Airline Marketing_Airline"),
        NUMBER(
                "Flight_Number_Reporting_Airline FlightNum OP_CARRIER_FL_NUM FL_NUM FLIGHT_NUMBER Flight_Number_Operating_Airline FL_NUMBER MKT_CARRIER_FL_NUM Flight_Number_Marketing_Airline Flight"),
        TAIL("Tail_Number TailNum"),
        ORIGIN("Origin ORIGIN_AIRPORT OriginAirportID OriginAirportSeqID"),
        ORIGIN_ID("OriginAirportID OriginAirportSeqID"),
        DESTINATION("Dest DESTINATION_AIRPORT DestAirportID DestAirportSeqID"),
        DESTINATION_ID("DestAirportID DestAirportSeqID"),
        DEPARTURE("CRSDepTime SCHEDULED_DEPARTURE sched_dep_time"),
        ARRIVAL("CRSArrTime SCHEDULED_ARRIVAL sched_arr_time"),
        ACTUAL_DEPARTURE("DepTime DEPARTURE_TIME"),
        ELAPSED("CRSElapsedTime SCHEDULED_TIME"),
        AIR_TIME("AirTime"),
        MILES("Distance"),
        TAXI_OUT("TaxiOut"),
        TAXI_IN("TaxiIn"),
        DEPARTURE_DELAY("DepDelay DEPARTURE_DELAY DEP_DELAY_NEW DepDelayMinutes"),
        ARRIVAL_DELAY("ArrDelay ARRIVAL_DELAY ARR_DELAY_NEW ArrDelayMinutes"),
        NAS_DELAY("NASDelay NAS_DELAY AIR_SYSTEM_DELAY DELAY_DUE_NAS"),
        CARRIER_DELAY("CarrierDelay AIRLINE_DELAY DELAY_DUE_CARRIER"),
        WEATHER_DELAY("WeatherDelay DELAY_DUE_WEATHER"),
        SECURITY_DELAY("SecurityDelay DELAY_DUE_SECURITY"),
        LATE_AIRCRAFT_DELAY("LateAircraftDelay DELAY_DUE_LATE_AIRCRAFT"),
        CANCELLED("Cancelled Canceled"),
        CANCELLATION_CODE("CancellationCode CANCELLATION_REASON CancelationCode"),
        DIVERTED("Diverted"),
        REACHED("DivReachedDest"),
        DIVERTED_DELAY("DivArrDelay"),
        DIVERTED_ELAPSED("DivActualElapsedTime");

        private final String names;

        Field(String names) {
            this.names = names;
        }

        List<String> names() {
            return List.of(names.split(" ", -1));
        }
    }

    private static final Map<DelayCause, Field> CAUSES = Map.of(
            DelayCause.CARRIER,
            Field.CARRIER_DELAY,
            DelayCause.WEATHER,
            Field.WEATHER_DELAY,
            DelayCause.NAS,
            Field.NAS_DELAY,
            DelayCause.SECURITY,
            Field.SECURITY_DELAY,
            DelayCause.LATE_AIRCRAFT,
            Field.LATE_AIRCRAFT_DELAY);

    private static final Pattern NO_CODE = Pattern.compile("0*|n|no|none|false|notcancell?ed");
    private static final Pattern YES = Pattern.compile("1([.,]0*)?|T|TRUE|Y|YES|WAHR|VRAI|CANCELL?ED|DIVERTED");
    private static final Pattern NO = Pattern.compile("|0([.,]0*)?|F|FALSE|N|NO|FALSCH|FAUX|NOT .*");

    final Table table;
    private final Map<Field, String> columns = new EnumMap<>(Field.class);
    private final Set<Field> present = EnumSet.noneOf(Field.class);
    /** By BTS's id of an airport, the code that some row gives beside it. */
    private final Map<String, String> codes = new HashMap<>();

    private final boolean inParts;
    private final boolean statesCancellations;
    private final BtsTimes times;
    private final Map<String, Set<Long>> unreadable = new TreeMap<>();

    BtsLayout(List<Cells> readings) throws IOException {
        this(
                Table.best(readings, header -> (int) Stream.of(Field.values())
                        .filter(field -> field.names().stream().anyMatch(header::has))
                        .count()),
                new BtsTimes());
    }

    private BtsLayout(Table table, BtsTimes times) {
        this.table = table;
        this.times = times;
        Stream.of(Field.values()).forEach(field -> columns.put(field, Fields.column(table, field.names())));
        Stream.of(Field.values()).filter(field -> table.has(column(field))).forEach(present::add);
        inParts = has(Field.YEAR) && has(Field.MONTH) && has(Field.DAY);
        statesCancellations = has(Field.CANCELLED) || has(Field.CANCELLATION_CODE);
        List<InputProblem> missing = new ArrayList<>();
        for (Field field : List.of(Field.DATE, Field.CARRIER, Field.ORIGIN, Field.DESTINATION, Field.DEPARTURE)) {
            if (!has(field) && !(field == Field.DATE && inParts)) {
                missing.add(InputProblem.error(
                        table.name(),
                        table.headerLine(),
                        column(field),
                        "this column of BTS on-time data is missing",
                        "Download the data again with it, or import the file as a schedule"));
            }
        }
        BadInputException.throwAny(missing);
    }

    /** With its own count of what it guesses, so that each day can be read on a thread of its own. */
    BtsLayout forOneDay() {
        return new BtsLayout(table, times.forOneDay());
    }

    /** The places of the cells that give a row's date. */
    int[] datePlaces() {
        return (inParts ? Stream.of(Field.YEAR, Field.MONTH, Field.DAY) : Stream.of(Field.DATE))
                .mapToInt(field -> table.placeOf(column(field)))
                .toArray();
    }

    private String column(Field field) {
        return columns.getOrDefault(field, "");
    }

    private boolean has(Field field) {
        return present.contains(field);
    }

    /** Says which columns are passed over, and what stands in for those that are missing. */
    void account(ImportLog log) {
        Set<Field> read = EnumSet.allOf(Field.class);
        read.removeAll(inParts ? Set.of(Field.DATE) : Set.of(Field.YEAR, Field.MONTH, Field.DAY));
        if (!mixesIdsAndCodes()) {
            read.removeAll(Set.of(Field.ORIGIN_ID, Field.DESTINATION_ID));
        }
        if (statesCancellations) {
            read.remove(Field.ACTUAL_DEPARTURE);
        } else {
            log.note("No column says which flights were cancelled, so "
                    + (has(Field.ACTUAL_DEPARTURE)
                            ? "those with no actual departure time are taken to be."
                            : "their outcomes are unknown, and all are recorded as flown."));
        }
        Set<String> keys = read.stream().map(this::column).map(Table::key).collect(Collectors.toSet());
        log.unread(
                "Columns",
                table.header().stream()
                        .filter(name -> !name.isEmpty() && !keys.contains(Table.key(name)))
                        .toList());
    }

    /** Must come before any row is read. */
    void surveyTimes() throws IOException {
        times.survey(table, List.of(column(Field.DEPARTURE), column(Field.ARRIVAL)));
    }

    /** Says what was guessed or passed over in the rows that were read. */
    void warn(ImportLog log) {
        times.account(log);
        unreadable.forEach(
                (column, lines) -> log.warn(lines.size(), "unreadable values of " + column + ", taken as blank"));
        for (Field field : List.of(Field.DEPARTURE_DELAY, Field.ARRIVAL_DELAY)) {
            if (has(field) && Table.key(column(field)).matches(".*(new|minutes)")) {
                log.note("Warning: " + column(field) + " counts an early flight as on time, and so does the history.");
            }
        }
    }

    /** Blank if the date is in three columns. */
    String dateText(Row row) {
        return inParts ? "" : row.optional(column(Field.DATE));
    }

    /** The month, where a column gives it beside the date; otherwise blank. */
    String monthText(Row row) {
        return Fields.identifier(row, column(Field.MONTH));
    }

    static String withoutTime(String date) {
        return date.replaceFirst("[ T]\\d\\d?:\\d\\d.*", "");
    }

    LocalDate date(Row row, TimeReader dates) {
        if (!inParts) {
            return row.parsed(column(Field.DATE), text -> dates.date(withoutTime(text)));
        }
        try {
            return LocalDate.of(
                    row.whole(column(Field.YEAR), 1987, 2200),
                    row.whole(column(Field.MONTH), 1, 12),
                    row.whole(column(Field.DAY), 1, 31));
        } catch (DateTimeException impossible) {
            throw row.refuse(column(Field.DAY), "there is no such date", "Correct it");
        }
    }

    BtsRow read(Row row, LocalDate date) {

        Integer elapsed = Fields.whole(row, column(Field.ELAPSED), -LONGEST_DELAY, LONGEST_DELAY);
        return new BtsRow(
                row.line(),
                Identifiers.carrier(row.code(column(Field.CARRIER))),
                Identifiers.carrier(Type.code(Fields.value(row, column(Field.BRAND)))),
                Identifiers.number(Fields.value(row, column(Field.NUMBER))),
                Identifiers.tail(Fields.identifier(row, column(Field.TAIL))).toUpperCase(Locale.ROOT),
                airport(row, Field.ORIGIN),
                airport(row, Field.DESTINATION),
                date.atStartOfDay().plus(row.parsed(column(Field.DEPARTURE), times::read)),
                Fields.value(row, column(Field.ARRIVAL)).isEmpty()
                        ? null
                        : date.atStartOfDay()
                                .plus(row.parsed(column(Field.ARRIVAL), times::read))
                                .toLocalTime(),
                elapsed == null || elapsed <= 0 ? null : elapsed,
                minutes(row, Field.AIR_TIME),
                minutes(row, Field.MILES),
                minutes(row, Field.TAXI_OUT),
                minutes(row, Field.TAXI_IN),
                outcome(row));
    }

    private FlightOutcome outcome(Row row) {
        FlightOutcome.Status status = status(row);
        Map<DelayCause, Integer> causes = new EnumMap<>(DelayCause.class);
        CAUSES.forEach((cause, field) -> causes.computeIfAbsent(cause, unread -> minutes(row, field)));
        return new FlightOutcome(
                "",
                status,
                minutes(row, Field.DEPARTURE_DELAY),
                status == FlightOutcome.Status.DIVERTED ? delayAfterDiversion(row) : minutes(row, Field.ARRIVAL_DELAY),
                causes,
                status == FlightOutcome.Status.CANCELLED ? cancellationCause(row) : null);
    }

    /** Null if the flight never reached its destination, or the file does not say when. */
    private @Nullable Integer delayAfterDiversion(Row row) {
        if (!Fields.value(row, column(Field.REACHED)).isEmpty() && !flag(row, Field.REACHED)) {
            return null;
        }
        Integer stated = minutes(row, Field.DIVERTED_DELAY);
        Integer left = minutes(row, Field.DEPARTURE_DELAY);
        Integer took = minutes(row, Field.DIVERTED_ELAPSED);
        Integer planned = minutes(row, Field.ELAPSED);
        if (stated == null && left != null && took != null && planned != null) {
            return left + took - planned;
        }
        return stated == null ? minutes(row, Field.ARRIVAL_DELAY) : stated;
    }

    /** BTS gives a letter, which some copies spell out. */
    private @Nullable DelayCause cancellationCause(Row row) {
        return switch (Table.key(Fields.value(row, column(Field.CANCELLATION_CODE)))) {
            case "a", "carrier", "airline", "airlinecarrier" -> DelayCause.CARRIER;
            case "b", "weather" -> DelayCause.WEATHER;
            case "c", "nas", "nationalairsystem", "nationalaviationsystem" -> DelayCause.NAS;
            case "d", "security" -> DelayCause.SECURITY;
            default -> null;
        };
    }

    private FlightOutcome.Status status(Row row) {
        boolean cancelled = statesCancellations
                ? flag(row, Field.CANCELLED)
                        || !NO_CODE.matcher(Table.key(Fields.value(row, column(Field.CANCELLATION_CODE))))
                                .matches()
                : lacks(row, Field.ACTUAL_DEPARTURE);
        // BTS gives a diverted flight a departure, but neither an air time nor an arrival delay.
        boolean diverted = has(Field.DIVERTED)
                ? flag(row, Field.DIVERTED)
                : flag(row, Field.REACHED)
                        || minutes(row, Field.DIVERTED_DELAY) != null
                        || (minutes(row, Field.DEPARTURE_DELAY) != null
                                && lacks(row, Field.AIR_TIME)
                                && lacks(row, Field.ARRIVAL_DELAY));
        return cancelled
                ? FlightOutcome.Status.CANCELLED
                : diverted ? FlightOutcome.Status.DIVERTED : FlightOutcome.Status.FLOWN;
    }

    private boolean lacks(Row row, Field field) {
        return has(field) && Table.key(Fields.value(row, column(field))).matches("n?");
    }

    /** Whether one end of a flight has only an id, and the other has an id beside its code. */
    boolean mixesIdsAndCodes() {
        return has(Field.ORIGIN_ID)
                && has(Field.DESTINATION_ID)
                && column(Field.ORIGIN).equals(column(Field.ORIGIN_ID))
                        != column(Field.DESTINATION).equals(column(Field.DESTINATION_ID));
    }

    /** Notes the codes that a row gives beside ids. */
    void learnCodes(Row row) {
        try {
            Map.of(Field.ORIGIN, Field.ORIGIN_ID, Field.DESTINATION, Field.DESTINATION_ID)
                    .forEach((code, id) -> {
                        if (!column(code).equals(column(id))
                                && !place(row, code).isEmpty()
                                && !place(row, id).isEmpty()) {
                            codes.putIfAbsent(place(row, id), place(row, code));
                        }
                    });
        } catch (BadInputException unreadable) {
            // The import lists the row.
        }
    }

    /** A sequence id is the airport's id with two more digits. */
    private String place(Row row, Field field) {
        String text = Type.code(Fields.identifier(row, column(field)));
        return text.length() == 7 && text.chars().allMatch(Character::isDigit) ? text.substring(0, 5) : text;
    }

    private String airport(Row row, Field code) {
        String text = place(row, code);
        if (text.isEmpty()) {
            throw row.refuse(column(code), "it is blank", "Fill it in");
        }
        return codes.getOrDefault(text, Airports.iataOfBts(text));
    }

    /** A flight is not lost for the sake of a figure that is only history. */
    private @Nullable Integer minutes(Row row, Field field) {
        try {
            return Fields.whole(row, column(field), -LONGEST_DELAY, LONGEST_DELAY);
        } catch (BadInputException notANumber) {
            noteUnreadable(row, field);
            return null;
        }
    }

    private void noteUnreadable(Row row, Field field) {
        unreadable.computeIfAbsent(column(field), unseen -> new HashSet<>()).add(row.line());
    }

    private boolean flag(Row row, Field field) {
        String text = Fields.value(row, column(field)).toUpperCase(Locale.ROOT);
        boolean set = YES.matcher(text).matches();
        if (!set && !NO.matcher(text).matches()) {
            noteUnreadable(row, field);
        }
        return set;
    }
}
