package org.gatehold.imports.bts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BtsLayoutsTest {
    private static final String HEADER = "FL_DATE,OP_CARRIER,FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME";
    private static final LocalDate DAY = LocalDate.of(2024, 5, 6);

    @TempDir
    Path folder;

    private Imported read(String order, String text) throws IOException {
        return BtsImport.read(
                Files.writeString(folder.resolve("b.csv"), text), DAY, order, ImportOptions.USUAL, ImportLog.quiet());
    }

    private static String dated(String dates) {
        List<String> each = List.of(dates.split(";", -1));
        return HEADER
                + IntStream.range(0, each.size())
                        .mapToObj(row -> "\n" + each.get(row) + ",za," + row + ",DEN,ORD,800,1130")
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "05.06.2024;06.05.2024,'',1",
        "05/06/2024;06/05/2024;13/05/2024,'',1",
        "05/06/2024;06/05/2024;05/13/2024,'',0",
        "05/06/2024;06/05/2024,day-first,1",
        "05.06.2024;06.05.2024,month-first,0",
        "05/05/24;06/05/24,'',1",
        "5/6/2024,'',0",
        "6/5/2024 12:00:00 AM;5/6/2024 12:00:00 AM,'',1"
    })
    void theDayIsFoundInEitherOrder(String dates, String order, int row) throws IOException {
        assertThat(read(order, dated(dates)).scenario().flights())
                .extracting(Flight::id, Flight::carrier)
                .containsExactly(tuple("ZA" + row + "-DEN", "ZA"));
    }

    @Test
    void anOrderThatDecidesTheDayIsAskedFor() {
        assertThatThrownBy(() -> read("", dated("05/06/2024;06/05/2024")))
                .hasMessageContainingAll("line 3", "--date-order");
    }

    @Test
    void aCancellationCodeIsEnoughAndPlaceholdersAreNoTails() throws IOException {
        Imported imported = read(
                "day-first",
                HEADER
                        + ",TAIL_NUM,CANCELLATION_CODE,WHEELS_OFF\n2024-05-06,ZA,1,DEN,ORD,800,1130,\\N,c,9\n2024-05-06,ZA,2,ORD,DEN,1300,1430,t.b.a.,\\N,9");
        assertThat(imported.scenario().history())
                .extracting(FlightOutcome::status)
                .containsExactly(FlightOutcome.Status.CANCELLED, FlightOutcome.Status.FLOWN);
        assertThat(imported.scenario().flights()).extracting(Flight::tail).containsExactly("", "");
        assertThat(String.join("\n", imported.report()))
                .contains("Columns not read: WHEELS_OFF.", "Not used: --date-order");
        assertThat(read("", dated("2024-05-06")).report()).anyMatch(line -> line.contains("outcomes are unknown"));
    }

    @Test
    void nycflightsGivesItsScheduledTimes() throws IOException {
        Scenario day = read(
                        "",
                        """
   year,month,day,dep_time,sched_dep_time,dep_delay,arr_time,sched_arr_time,arr_delay,carrier,flight,tailnum,origin,dest,air_time
   2024,5,6,731,700,31,930,850,40,ZA,4,N7,LGA,ORD,140
   2024,5,6,NA,800,NA,NA,950,NA,ZA,5,NA,LGA,ORD,NA
   2024,5,6,905,900,5,NA,1050,NA,ZA,6,N8,LGA,ORD,NA
   """)
                .scenario();
        assertThat(day.flights())
                .extracting(Flight::id, Flight::tail, Flight::departure, Flight::arrival)
                .contains(tuple(
                        "ZA4-LGA", "N7", Instant.parse("2024-05-06T11:00:00Z"), Instant.parse("2024-05-06T13:50:00Z")));
        assertThat(day.history())
                .extracting(FlightOutcome::status)
                .containsExactly(
                        FlightOutcome.Status.FLOWN, FlightOutcome.Status.CANCELLED, FlightOutcome.Status.DIVERTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // The Data Expo's
                """
        Year,Month,DayofMonth,DepTime,CRSDepTime,ArrTime,CRSArrTime,UniqueCarrier,FlightNum,TailNum,\
        ActualElapsedTime,CRSElapsedTime,ArrDelay,DepDelay,Origin,Dest,Cancelled,Diverted
        2024,5,6,812,800,1151,1130,ZA,7,N1,159,150,21,12,DEN,ORD,0,0""",
                // Kaggle's
                """
        YEAR,MONTH,DAY,AIRLINE,FLIGHT_NUMBER,TAIL_NUMBER,ORIGIN_AIRPORT,DESTINATION_AIRPORT,SCHEDULED_DEPARTURE,\
        DEPARTURE_TIME,DEPARTURE_DELAY,SCHEDULED_TIME,ELAPSED_TIME,SCHEDULED_ARRIVAL,ARRIVAL_TIME,ARRIVAL_DELAY,CANCELLED
        2024,5,6,ZA,7,N1,DEN,ORD,0800,0812,12,150,159,1130,1151,21,0""",
                // The monthly archives of TranStats
                """
        FlightDate,Reporting_Airline,Tail_Number,Flight_Number_Reporting_Airline,OriginAirportID,Origin,OriginCityName,\
        DestAirportID,Dest,CRSDepTime,DepTime,DepDelay,CRSArrTime,ArrDelay,Cancelled,CRSElapsedTime,
        2024-05-06,ZA,N1,7,11292,DEN,"Denver, CO",13930,ORD,0800,0812,12,1130,21,0,150,""",
                // Fields chosen at TranStats, with no scheduled arrival
                """
        FL_DATE,OP_UNIQUE_CARRIER,TAIL_NUM,OP_CARRIER_FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,DEP_TIME,DEP_DELAY_NEW,CANCELLED,\
        AIR_TIME,DISTANCE
        5/6/2024 12:00:00 AM,ZA,N1,7,DEN,ORD,0800,0812,12.00,0.00,125.00,888.00"""
            })
    void everyPublishedLayoutGivesTheSameFlight(String text) throws IOException {
        Scenario day = read("", text).scenario();
        assertThat(day.flights())
                .extracting(Flight::id, Flight::tail, Flight::destination, Flight::departure)
                .containsExactly(tuple("ZA7-DEN", "N1", "ORD", Instant.parse("2024-05-06T14:00:00Z")));
        boolean scheduled = !text.contains("AIR_TIME");
        assertThat(day.flights().get(0).block().toMinutes()).isCloseTo(150, within(scheduled ? 0L : 15L));
        assertThat(day.history())
                .containsExactly(new FlightOutcome("ZA7-DEN", FlightOutcome.Status.FLOWN, 12, scheduled ? 21 : null));
    }

    @Test
    void taxiTimesAreTheTenthPercentile() throws IOException {
        String rows = IntStream.range(0, 20)
                .mapToObj(n -> "\n2024-05-06,ZA," + n + ",DEN,ORD,800,1130," + (30 - n) + "," + (n == 0 ? "NA" : 4 + n))
                .collect(Collectors.joining());
        assertThat(read("", HEADER + ",TAXI_OUT,TAXI_IN" + rows).scenario().airports())
                .extracting(Airport::code, Airport::taxiOutMinutes, Airport::taxiInMinutes)
                .containsExactly(tuple("DEN", 12, 0), tuple("ORD", 0, 6));
    }
}
