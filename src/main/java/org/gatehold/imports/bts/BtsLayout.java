package org.gatehold.imports.bts;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.files.Cells;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.files.TimeReader;
import org.gatehold.imports.common.Fields;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;

/** Finds the fields of BTS on-time data under the names that its various downloads give them. */
final class BtsLayout {

    enum Field {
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

    final Table table;
    private final Map<Field, String> columns = new EnumMap<>(Field.class);
    private final Set<Field> present = EnumSet.noneOf(Field.class);

    private final boolean inParts;

    BtsLayout(List<Cells> readings) throws IOException {
        table = Table.best(readings, header -> (int) Stream.of(Field.values())
                .filter(field -> field.names().stream().anyMatch(header::has))
                .count());
        Stream.of(Field.values()).forEach(field -> columns.put(field, Fields.column(table, field.names())));
        Stream.of(Field.values()).filter(field -> table.has(column(field))).forEach(present::add);
        inParts = has(Field.YEAR) && has(Field.MONTH) && has(Field.DAY);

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

    /** The places of the cells that give a row's date. */
    int[] datePlaces() {
        return (inParts ? Stream.of(Field.YEAR, Field.MONTH, Field.DAY) : Stream.of(Field.DATE))
                .mapToInt(field -> table.placeOf(column(field)))
                .toArray();
    }

    String column(Field field) {
        return columns.getOrDefault(field, "");
    }

    boolean has(Field field) {
        return present.contains(field);
    }

    /** Says which columns are passed over, and what stands in for those that are missing. */
    void account(ImportLog log) {
        Set<Field> read = EnumSet.allOf(Field.class);
        read.removeAll(inParts ? Set.of(Field.DATE) : Set.of(Field.YEAR, Field.MONTH, Field.DAY));
        if (!mixesIdsAndCodes()) {
            read.removeAll(Set.of(Field.ORIGIN_ID, Field.DESTINATION_ID));
        }
        if (statesCancellations()) {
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

    /** Whether one end of a flight has only an id, and the other has an id beside its code. */
    boolean mixesIdsAndCodes() {
        return has(Field.ORIGIN_ID)
                && has(Field.DESTINATION_ID)
                && column(Field.ORIGIN).equals(column(Field.ORIGIN_ID))
                        != column(Field.DESTINATION).equals(column(Field.DESTINATION_ID));
    }

    /** Whether any column says which flights were cancelled. */
    boolean statesCancellations() {
        return has(Field.CANCELLED) || has(Field.CANCELLATION_CODE);
    }
}
