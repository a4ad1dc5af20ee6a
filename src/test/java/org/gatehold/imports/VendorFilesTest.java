package org.gatehold.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.gatehold.files.Table;
import org.gatehold.imports.bts.BtsImport;
import org.gatehold.imports.common.Downloads;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.imports.common.Room;
import org.gatehold.imports.schedule.ScheduleImport;
import org.gatehold.imports.ssim.SsimImport;
import org.gatehold.imports.ssim.SsimSample;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VendorFilesTest {
    private static final LocalDate DAY = LocalDate.of(2025, 6, 12);
    private static final String BTS = "FlightDate,Carrier,FlightNum,Origin,Dest,CRSDepTime,CRSArrTime,DepDelay";

    @TempDir
    Path folder;

    private Path file(String... lines) throws IOException {
        return Files.write(folder.resolve("mine.csv"), List.of(lines));
    }

    private Imported schedule(String... lines) throws IOException {
        return ScheduleImport.read(
                file(lines),
                Values.NONE.with(ImportInputs.TIME_ZONE, "local").with(ImportInputs.DATE, DAY),
                ImportOptions.USUAL,
                ImportLog.quiet());
    }

    private Imported bts(String... lines) throws IOException {
        return BtsImport.read(file(lines), DAY, "", ImportOptions.USUAL, ImportLog.quiet());
    }

    private static List<String> ids(Imported day) {
        return day.scenario().flights().stream().map(Flight::id).toList();
    }

    private static String account(Imported day) {
        return String.join("\n", day.report());
    }

    @Test
    void keepsOneRowForEachAircraftOfAnOagExport() throws IOException {
        Imported day = schedule(
                "carrier,fltno,depapt,arrapt,deptim,arrtim,stops,operating,service,inpacft",
                "QB,900,BOS,DCA,0700,0835,0,N,J,320",
                "QA,1,BOS,DCA,0700,0835,0,O,J,320",
                "QA,1,BOS,MIA,0700,1230,1,O,J,320",
                "QA,2,BOS,PVD,0800,0930,0,O,J,BUS",
                "QA,3,DCA,BOS,1000,1130,0,O,P,320",
                "QA,4,DCA,DCA,1100,1200,0,O,J,320",
                "QB,901,DCA,BOS,1400,1530,0,N,J,320",
                "QC,902,DCA,BOS,1400,1530,0,N,J,320");
        assertThat(ids(day)).containsExactly("QA1", "QA3", "QB901");
        assertThat(day.scenario().flights().get(1).seats()).isZero();
        assertThat(account(day))
                .contains(
                        "2 dropped: code share",
                        "1 dropped: by road",
                        "1 dropped: through",
                        "1 dropped: lands",
                        "Warning: code shares kept");
    }

    @Test
    void tellsCodeSharesFromRegionalPartnersInACiriumExtract() throws IOException {
        Imported day = schedule(
                "Mkt Al,Op Al,Orig,Dest,Flight,Dep Time,Arr Time",
                "QB,QA,BOS,DCA,900,0700,0835",
                "QA,QA,BOS,DCA,1,0700,0835",
                "QC,QR,BOS,DCA,5,0700,0835");
        assertThat(ids(day)).containsExactly("QA1", "QC5");
        assertThat(account(day)).contains("QA1 and QC5 have the same route and times");
    }

    @Test
    void spellsCarriersAndNumbersOneWay() throws IOException {
        Imported day = schedule(
                "Carrier,Flight,From,To,STD,STA,Flight type",
                "qa,1.0,BOS,DCA,0700,0835,D",
                "QA.,\"1,203\",BOS,DCA,0800,0935,Ferry");
        assertThat(ids(day)).containsExactly("QA1", "QA1203");
        assertThat(day.scenario().flights())
                .extracting(flight -> flight.seats() > 0)
                .containsExactly(true, false);
    }

    @Test
    void warnsOfAFileWithNoCarrier() throws IOException {
        assertThat(account(schedule("Flight,From,To,STD,STA", "7,BOS,DCA,0700,0835")))
                .contains("Warning: flights with no carrier", "--map carrier=");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Los Angeles (LAX)",
                "LOS ANGELES (LAX/KLAX)",
                "LAX - Los Angeles",
                "LAX (Los Angeles)",
                "Los Angeles LAX",
                "Los Angeles (USA) [klax]"
            })
    void findsTheCodeBesideAName(String name) throws IOException {
        assertThat(schedule("Flight,From,To,STD,STA", "QA1," + name + ",SFO,0700,0830")
                        .scenario()
                        .flights())
                .extracting(Flight::origin)
                .containsExactly("LAX");
    }

    @Test
    void oneDateSettlesTheOrderOfTheOthers() throws IOException {
        String header = "Flight,From,To,STD,STA,Period";
        String first = "QA1,BOS,DCA,0700,0835,02/06/2025-03/07/2025";
        assertThat(ids(schedule(header, first, "QA2,BOS,DCA,0900,1035,10/06/2025-25/06/2025")))
                .containsExactly("QA1", "QA2");
        assertThat(ids(schedule(header, first, "QA2,BOS,DCA,0900,1035,06/10/2025-06/25/2025")))
                .containsExactly("QA2");
        assertThatThrownBy(() -> schedule(header, first)).hasMessageContaining("ambiguous");
    }

    @ParameterizedTest
    @CsvSource({"9.00,10.35,13:00", "9.00,11.00,13:00", "9.00,145.00,04:09", "9.0,145.0,04:09"})
    void readsABtsTimeAsTheFilesOtherTimesAreWritten(String leaves, String lands, String utc) throws IOException {
        assertThat(bts(BTS, "2025-06-12,QA,1,BOS,DCA," + leaves + "," + lands + ",0")
                        .scenario()
                        .flights()
                        .get(0)
                        .departure())
                .hasToString("2025-06-12T" + utc + ":00Z");
    }

    @Test
    void warnsOfWhatBtsRowsLack() throws IOException {
        assertThat(account(bts(BTS, "2025-06-12,QA,1,BOS,DCA,900,1035,late")))
                .contains("Warning: unreadable values of DepDelay", "Warning: flights with no seats");
    }

    @Test
    void dropsTheCodeSharesThatAnSsimLegLists() throws IOException {
        Path file = file(
                "2LQA",
                SsimSample.leg("QB", 900, "BOS0705-0400", "DCA0835-0400"),
                SsimSample.leg("QA", 1, "BOS0700-0400", "DCA0835-0400"),
                SsimSample.put("4 QA    10101J", 29, "AB010BOSDCAQB  900 /QC 0031"),
                SsimSample.leg("QC", 31, "BOS0700-0400", "DCA0835-0400"),
                SsimSample.leg("QB", 900, "DCA1000-0400", "BOS1130-0400"));
        assertThat(ids(SsimImport.read(file, DAY, "", ImportOptions.USUAL, ImportLog.quiet())))
                .containsExactly("QA1-BOS", "QB900-DCA");
    }

    @Test
    void refusesOneFlightPastTheLimit() throws IOException {
        assertThatThrownBy(() -> Room.requireForFlights("big.ssim", Limits.FLIGHTS + 1, "records"))
                .hasMessageContaining("limit of 500,000");
        Table table = Table.open(Downloads.open(file("a", "1")), List.of("a"));
        assertThatThrownBy(() -> Room.require(table, Runtime.getRuntime().maxMemory(), 1, "tickets"))
                .hasMessageContaining("MB of memory");
    }
}
