package org.gatehold.imports.ssim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.gatehold.imports.ssim.SsimSample.leg;
import static org.gatehold.imports.ssim.SsimSample.put;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gatehold.app.Invocation;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.scenario.Flight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SsimImportTest {
    private static final String OUT = leg("ZA", 1, "BOS0700-0400", "ORD0840-0500");

    @TempDir
    Path folder;

    private Imported read(int dayOfJune, String... records) throws IOException {
        return SsimImport.read(
                Files.writeString(folder.resolve("s.ssim"), String.join("\n", records)),
                LocalDate.of(2025, 6, dayOfJune),
                "",
                ImportOptions.USUAL,
                ImportLog.quiet());
    }

    private List<Flight> flights(int dayOfJune, String... records) throws IOException {
        return read(dayOfJune, records).scenario().flights();
    }

    @Test
    void aDayHasItsSeatsAndRotationsHoweverItIsSaved() throws IOException {
        List<Flight> flights = flights(10, SsimSample.DAY);
        assertThat(flights)
                .extracting(Flight::id, Flight::tail, Flight::seats, Flight::fleet)
                .containsExactly(
                        tuple("ZA1-BOS", "ZA-320-1", 150, "320"),
                        tuple("ZA1-ORD", "ZA-320-1", 150, "320"),
                        tuple("ZA2-DEN", "ZA-320-1", 150, "320"));
        assertThat(flights(
                        10, SsimSample.DAY.lines().map(line -> put(line, 1, "")).collect(Collectors.joining())))
                .isEqualTo(flights);
        assertThat(flights(10, SsimSample.DAY.replaceAll(" *\n", "\r\n"))).isEqualTo(flights);
        Path zip = folder.resolve("s.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("summer.dat"));
            out.write(SsimSample.DAY.getBytes(StandardCharsets.UTF_8));
        }
        Path day = folder.resolve("day");
        assertThat(Invocation.of("import", "ssim", zip, "--date", "2025-06-10", "--time-zone", "UTC", "--out", day)
                        .out())
                .contains("Not used: --time-zone");
        assertThat(ScenarioReader.read(day).require().flights()).isEqualTo(flights);
    }

    @ParameterizedTest
    @CsvSource({
        "L,' 2     ',BOS0700-0400,ORD0840-0500,'',10T11:00,10T13:40",
        "U,' 2     ',BOS1100-0400,ORD1340-0500,00,10T11:00,10T13:40",
        "U,'  3    ',LAX0530-0700,JFK1100-0400,00,11T05:30,11T11:00",
        "L,' 2     ',LAX2230-0700,JFK0700-0400,01,11T05:30,11T11:00",
        "L,' 2     ',LAX2230-0700,JFK0700-0400,'',11T05:30,11T11:00",
        "L,' 2     ',LAX2230-0700,SYD0630+1000,02,11T05:30,11T20:30",
        "L,' 2     ',GUM0700+1000,HNL1810-1000,0A,09T21:00,10T04:10",
        "L,' 2     ',GUM0700+1000,HNL1810-1000,'',09T21:00,10T04:10",
        "L,' 2     ',BOS2400-0400,ORD0140-0500,01,11T04:00,11T06:40"
    })
    void getsTimeRight(String mode, String days, String from, String to, String variation, String leaves, String lands)
            throws IOException {
        assertThat(flights(10, "2" + mode + "ZA", put(put(leg("ZA", 1, from, to), 29, days), 193, variation)))
                .extracting(Flight::departure, Flight::arrival)
                .containsExactly(
                        tuple(Instant.parse("2025-06-" + leaves + ":00Z"), Instant.parse("2025-06-" + lands + ":00Z")));
    }

    @ParameterizedTest
    @CsvSource({
        "'03JUN2524JUN25 2     2',17,1",
        "'03JUN2524JUN25 2     2',10,0",
        "'03JUN2524JUN25 2      ',24,1",
        "'03JUN2524JUN25 2      ',11,0",
        "'03JUN2517JUN25 2      ',24,0",
        "'03JUN2500XXX00 2      ',24,1"
    })
    void aLegFliesOnlyOnItsDays(String period, int day, int flown) throws IOException {
        assertThat(flights(day, "2LZA", put(OUT, 15, period), put(OUT, 9, "2"))).hasSize(1 + flown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10JUN2510JUN25 2     ", "09JUN2509JUN251      "})
    void aLegAfterMidnightIsDatedByItsOwnPeriodOrByTheFirstLegs(String period) throws IOException {
        assertThat(flights(
                        10,
                        "2LZA",
                        put(put(leg("ZA", 1, "LAX2300-0700", "ORD0500-0500"), 15, "09JUN2509JUN251      "), 193, "01"),
                        put(put(leg("ZA", 1, "ORD0600-0500", "BOS0920-0400"), 12, "02J" + period), 193, "11")))
                .extracting(Flight::departure, Flight::block)
                .containsExactly(tuple(Instant.parse("2025-06-10T11:00:00Z"), Duration.ofMinutes(140)));
    }

    @Test
    void eachAircraftThatUsesARunwayCountsOnce() throws IOException {
        Imported imported = read(
                10,
                "2LZA",
                put(put(OUT, 3, "ZB"), 149, "L"),
                OUT,
                OUT,
                leg("ZC", 7, "BOS0705-0400", "ORD0845-0500"),
                put("4 ZC    70101J", 29, "AB050BOSORDZA 0001"),
                put(leg("ZA", 3, "BOS0800-0400", "ORD0940-0500"), 149, "Z"),
                put(leg("ZA", 4, "BOS0900-0400", "ORD1040-0500"), 14, "F"),
                put(leg("ZA", 5, "BOS0900-0400", "PVD1040-0400"), 73, "BUS"),
                leg("ZA", 6, "BOS0975-0400", "ORD1040-0500"));
        assertThat(imported.scenario().flights())
                .extracting(Flight::id, Flight::seats)
                .containsExactly(tuple("ZA1-BOS", 150), tuple("ZA3-BOS", 150), tuple("ZA4-BOS", 0));
        assertThat(String.join("\n", imported.report()))
                .contains(
                        "2 dropped: code share",
                        "1 dropped: duplicate",
                        "1 dropped: by road",
                        "1 dropped: unreadable departure",
                        "cut short");
    }

    @Test
    void withNoCarrierRecordTheModeComesFromBlockTimesOrIsAskedFor() throws IOException {
        assertThat(flights(10, OUT, leg("ZA", 2, "ORD1000-0500", "BOS1320-0400"))
                        .get(0)
                        .block())
                .hasMinutes(160);
        assertThat(flights(
                                10,
                                leg("ZA", 1, "BOS1100-0400", "ORD1340-0500"),
                                leg("ZA", 2, "ORD1500-0500", "BOS1720-0400"))
                        .get(0)
                        .block())
                .hasMinutes(160);
        assertThatThrownBy(() -> read(10, OUT)).hasMessageContainingAll("s.ssim, line 1", "--time-zone");
    }
}
