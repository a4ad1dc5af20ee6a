package org.gatehold.imports.bts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gatehold.Shared;
import org.gatehold.Slow;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BtsImportTest {
    private static final String HEADER =
            "FL_DATE,OP_UNIQUE_CARRIER,OP_CARRIER_FL_NUM,TAIL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME,CRS_ELAPSED_TIME,DEP_DELAY,ARR_DELAY,CANCELLED,\n";

    @TempDir
    Path folder;

    private Imported read(String date, ImportOptions options, String... rows) throws Exception {
        StringBuilder text = new StringBuilder(HEADER);
        for (String row : rows) {
            text.append(date).append(',').append(row).append(",\n");
        }
        return BtsImport.read(
                Files.writeString(folder.resolve("day.csv"), text),
                LocalDate.parse(date),
                "",
                options,
                ImportLog.quiet());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2019-07-01|JFK,ORD,5,135,150|2019-07-01T04:05:00Z|2019-07-01T06:35:00Z",
                "2019-07-01|JFK,ORD,408.0,538.0,150.00|2019-07-01T08:08:00Z|2019-07-01T10:38:00Z",
                "2019-07-01|LAX,JFK,2400,830,330|2019-07-02T07:00:00Z|2019-07-02T12:30:00Z",
                "2019-07-01|LAX,JFK,2230,700,330|2019-07-02T05:30:00Z|2019-07-02T11:00:00Z",
                "2019-07-01|ATL,BHM,5,2355,50|2019-07-01T04:05:00Z|2019-07-01T04:55:00Z",
                "2019-07-01|DEN,PHX,2300,2400,120|2019-07-02T05:00:00Z|2019-07-02T07:00:00Z",
                "2019-03-10|LAX,ORD,30,730,240|2019-03-10T08:30:00Z|2019-03-10T12:30:00Z",
                "2019-11-03|LAX,ORD,130,730,240|2019-11-03T09:30:00Z|2019-11-03T13:30:00Z",
                "2019-07-01|QQQ,ORD,900,1300,120|2019-07-01T16:00:00Z|2019-07-01T18:00:00Z",
                "2019-07-01|HNL,QQQ,1500,1900,480|2019-07-02T01:00:00Z|2019-07-02T09:00:00Z"
            })
    void getsTimeRight(String date, String route, String leaves, String lands) throws Exception {
        Flight flight = read(date, ImportOptions.USUAL, "ZA,1,N1," + route + ",0,0,0")
                .scenario()
                .flights()
                .get(0);
        assertThat(List.of(flight.departure().toString(), flight.arrival().toString()))
                .containsExactly(leaves, lands);
    }

    @Test
    void asksForAZoneThatNothingSettles() throws Exception {
        String row = "ZA,1,N1,QQQ,R9R,900,1100,60,0,0,0";
        assertThatThrownBy(() -> read("2019-07-01", ImportOptions.USUAL, row))
                .hasMessageContainingAll("QQQ, R9R", "--zone QQQ=");
        ImportOptions told = ImportOptions.USUAL.withZones(Map.of("QQQ", ZoneId.of("America/Chicago")));
        assertThat(read("2019-07-01", told, row).report())
                .anyMatch(line -> line.contains("R9R") && line.contains("UTC-04:00"));
    }

    @Test
    void accountsForEveryRow() throws Exception {
        Imported imported = read(
                "2019-07-01",
                ImportOptions.USUAL,
                "ZA,007,,ORD,MSP,800,930,90,12,-4,0",
                "ZA,007,,ORD,MSP,800,930,90,12,-4,0",
                "ZA,007,,MSP,ORD,1100,1230,90,,,1.00",
                "ZA,007,0123,13930,MSP,1800,1930,90,NA,NA,0",
                "ZA,9,N1,ORD,MSP,2575,930,90,0,0,0");
        Scenario day = imported.scenario();
        assertThat(day.flights()).extracting(Flight::id).containsExactly("ZA007-ORD", "ZA007-MSP", "ZA007-ORD-2");
        assertThat(day.flights().get(2).tail()).isEqualTo("0123");
        assertThat(new Timetable(day).previous(1)).as("blank tails never chain").isEqualTo(Timetable.NONE);
        assertThat(day.history())
                .startsWith(
                        new FlightOutcome("ZA007-ORD", FlightOutcome.Status.FLOWN, 12, -4),
                        new FlightOutcome("ZA007-MSP", FlightOutcome.Status.CANCELLED, null, null));
        assertThat(imported.report().get(0)).isEqualTo("Rows read: 5. Flights kept: 3. Rows dropped: 2.");
        assertThat(imported.dropped().rows())
                .extracting(row -> row.get(1).toString())
                .containsExactly("3", "6");
        assertThat(day.about().modelled()).containsExactly("seats", "passengers", "capacities");
    }

    @Test
    void takesSeatsFromT100AndKeepsOnlyAircraftThatVisit() throws Exception {
        Path t100 = Files.writeString(
                folder.resolve("t100.csv"),
                "DEPARTURES_PERFORMED,SEATS,PASSENGERS,UNIQUE_CARRIER,ORIGIN,DEST\n10.00,1230.00,600.00,ZA,ORD,MSP\n5,0,0,ZA,ORD,MSP\n");
        Scenario day = read(
                        "2019-07-01",
                        ImportOptions.USUAL
                                .withAirports(List.of("ORD"))
                                .withT100(t100)
                                .withCapacity(ImportOptions.Capacity.OBSERVED),
                        "ZA,1,N1,ORD,MSP,800,930,90,0,0,0",
                        "ZA,2,N1,MSP,STL,1100,1230,90,0,0,0",
                        "ZA,3,N2,MSP,STL,1100,1230,90,0,0,0")
                .scenario();
        assertThat(day.flights()).extracting(Flight::seats).containsExactly(123, 123);
        assertThat(day.limitedAirports()).containsExactly("ORD");
    }

    @Test
    void readsArchivesAndRefusesOneThatUnpacksTooLarge() throws Exception {
        Scenario plain = read("2019-07-01", ImportOptions.USUAL, "ZA,1,N1,ORD,MSP,800,930,90,0,0,0")
                .scenario();
        Path gz = folder.resolve("day.csv.gz");
        Path zip = folder.resolve("day.zip");
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(gz));
                ZipOutputStream zipped = new ZipOutputStream(Files.newOutputStream(zip))) {
            Files.copy(folder.resolve("day.csv"), packed);
            zipped.putNextEntry(new ZipEntry("readme.html"));
            zipped.putNextEntry(new ZipEntry("day.csv"));
            Files.copy(folder.resolve("day.csv"), zipped);
        }
        LocalDate date = LocalDate.parse("2019-07-01");
        assertThat(List.of(gz, zip))
                .allSatisfy(file -> assertThat(BtsImport.read(file, date, "", ImportOptions.USUAL, ImportLog.quiet())
                                .scenario())
                        .isEqualTo(plain));
        byte[] bytes = Files.readAllBytes(zip);
        ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 24, Integer.MAX_VALUE);
        assertThatThrownBy(
                        () -> BtsImport.read(Files.write(zip, bytes), date, "", ImportOptions.USUAL, ImportLog.quiet()))
                .hasMessageContaining("limit of 1024 MB");
        assertThatThrownBy(() -> BtsImport.read(gz, date.plusDays(1), "", ImportOptions.USUAL, ImportLog.quiet()))
                .hasMessageContaining("Choose one of 2019-07-01");
    }

    @Slow
    @ParameterizedTest
    @CsvSource({
        "dataexpo-2007-h2o.csv,2007-01-01,200",
        "transtats-selectfields-2021.csv,2021-02-01,108",
        "transtats-prezip-2011.csv,2011-01-14,1",
        "kaggle-2015.csv,2015-10-21,1",
        "ontime-2008-03-09.csv.gz,2008-03-09,19000"
    })
    void readsEveryRealLayout(String file, LocalDate date, int leastFlights) {
        Imported imported =
                BtsImport.read(Shared.path("data/bts/" + file), date, "", ImportOptions.USUAL, ImportLog.quiet());
        assertThat(imported.scenario().flights()).hasSizeGreaterThanOrEqualTo(leastFlights);
        assertThat(imported.dropped().rows()).hasSizeLessThanOrEqualTo(leastFlights / 500);
    }
}
