package org.gatehold.imports.bts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.Centres;
import org.gatehold.scenario.DelayCause;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BtsHistoryTest {
    private static final LocalDate DAY = LocalDate.of(2024, 5, 6);

    @TempDir
    Path folder;

    private Imported read(String text) throws IOException {
        return BtsImport.read(
                Files.writeString(folder.resolve("day.csv"), text), DAY, "", ImportOptions.USUAL, ImportLog.quiet());
    }

    @Test
    void aDivertedFlightThatArrivedLandsLate() throws IOException {
        Imported day = read(
                """
        FL_DATE,OP_CARRIER,FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME,CRS_ELAPSED_TIME,DEP_DELAY,CANCELLED,DIVERTED,DIV_REACHED_DEST,DIV_ARR_DELAY,DIV_ACTUAL_ELAPSED_TIME
        2024-05-06,ZA,1,BOS,DCA,0700,0840,100,5,0,1,1,130,
        2024-05-06,ZA,2,BOS,DCA,0800,0940,100,5,0,1,1,,160
        2024-05-06,ZA,3,BOS,DCA,0900,1040,100,5,0,1,0,,
        2024-05-06,ZA,4,BOS,DCA,1000,1140,100,,1,0,,,
        """);
        assertThat(day.scenario().history())
                .extracting(FlightOutcome::arrivalDelayMinutes)
                .containsExactly(130, 65, null, null);
        assertThat(day.scenario().history()).extracting(FlightOutcome::lost).containsExactly(false, false, true, true);
        assertThat(day.report())
                .contains(
                        "Cancelled flights, kept in the schedule: 1.",
                        "Diverted flights with no arrival at their destinations: 1.");
    }

    @Test
    void aRegionalFlightBelongsToTheAirlineThatSellsIt() throws IOException {
        Scenario day =
                read("""
        FL_DATE,MKT_UNIQUE_CARRIER,OP_UNIQUE_CARRIER,FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME
        2024-05-06,AA,AA,1,BOS,DCA,0700,0840
        2024-05-06,AA,YX,2,BOS,DCA,0800,0940
        2024-05-06,UA,YX,3,BOS,IAD,0900,1040
        2024-05-06,AA,MQ,4,BOS,DCA,1000,1140
        """)
                        .scenario();
        assertThat(day.flights()).extracting(Flight::carrier).containsExactly("AA", "YX-AA", "YX-UA", "MQ");
        assertThat(day.flights().stream().map(day.settings().families())).containsExactly("AA", "AA", "UA", "AA");
        assertThat(day.flights().get(1).seats()).isLessThan(100);
    }

    @Test
    void anIdTakesTheCodeThatAnotherRowGivesIt() throws IOException {
        assertThat(
                        read("""
        FL_DATE,OP_CARRIER,FL_NUM,ORIGIN_AIRPORT_ID,ORIGIN,DEST_AIRPORT_SEQ_ID,CRS_DEP_TIME,CRS_ARR_TIME
        2024-05-06,ZA,1,10721,BOS,1432103,0700,0750
        2024-05-06,ZA,2,14321,PWM,1072102,0830,0920
        """)
                                .scenario()
                                .flights())
                .extracting(Flight::destination)
                .containsExactly("PWM", "BOS");
    }

    @Test
    void palmBeachIsKnownByBothItsCodes() {
        assertThat(List.of("PBI", "DJT")).allSatisfy(code -> {
            assertThat(Airports.findDomestic(code).orElseThrow().zone()).isEqualTo(ZoneId.of("America/New_York"));
            assertThat(Centres.of(code)).contains("ZMA");
        });
        assertThat(Airports.domestic())
                .extracting(Airport::code)
                .contains("PBI")
                .doesNotContain("DJT");
    }

    @Test
    void causesAreKeptAndSaved() throws IOException {
        Imported day = read(
                """
            FL_DATE,OP_CARRIER,FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME,ARR_DELAY,CANCELLATION_CODE,CARRIER_DELAY,WEATHER_DELAY,NAS_DELAY,SECURITY_DELAY,LATE_AIRCRAFT_DELAY
            2024-05-06,ZA,1,BOS,DCA,0700,0840,31,,1,2,4,8,16
            2024-05-06,ZA,2,BOS,DCA,0900,1040,,B,,,,,
            """);
        day.write(folder.resolve("out"), folder.resolve("day.csv"));
        assertThat(ScenarioReader.read(folder.resolve("out")).require().history())
                .containsExactly(
                        new FlightOutcome(
                                "ZA1-BOS",
                                FlightOutcome.Status.FLOWN,
                                null,
                                31,
                                Map.of(
                                        DelayCause.CARRIER,
                                        1,
                                        DelayCause.WEATHER,
                                        2,
                                        DelayCause.NAS,
                                        4,
                                        DelayCause.SECURITY,
                                        8,
                                        DelayCause.LATE_AIRCRAFT,
                                        16),
                                null),
                        new FlightOutcome(
                                "ZA2-BOS", FlightOutcome.Status.CANCELLED, null, null, Map.of(), DelayCause.WEATHER));
    }
}
