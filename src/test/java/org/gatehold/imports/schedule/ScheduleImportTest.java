package org.gatehold.imports.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gatehold.Slow;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleImportTest {
    private static final String HEADER = "Flight,From,To,STD,STA";
    private static final LocalDate THURSDAY = LocalDate.of(2024, 7, 18);
    private static final Values LOCAL =
            Values.NONE.with(ImportInputs.TIME_ZONE, "local").with(ImportInputs.DATE, THURSDAY);
    private static final Values UNDATED = Values.NONE.with(ImportInputs.TIME_ZONE, "local");

    private static Imported read(Values mapping, ImportOptions options, String... lines) throws IOException {
        Path folder = Files.createTempDirectory("timetable");
        Path file =
                Files.write(folder.resolve("mine.csv"), String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
        try {
            return ScheduleImport.read(file, mapping, options, ImportLog.quiet());
        } finally {
            Files.delete(file);
            Files.delete(folder);
        }
    }

    private static Imported read(String... lines) throws IOException {
        return read(LOCAL, ImportOptions.USUAL, lines);
    }

    private static List<String> ids(Imported imported) {
        return imported.scenario().flights().stream().map(Flight::id).toList();
    }

    private static String report(Imported imported) {
        return String.join("\n", imported.report());
    }

    @ParameterizedTest
    @CsvSource({
        "DCA,ATL,7.00,9.00,18T11:00,18T13:00",
        "DCA,ATL,21.45,23h40,19T01:45,19T03:40",
        "DCA,ATL,7am,9:05 a.m.,18T11:00,18T13:05",
        "DCA,ATL,5,155,18T04:05,18T05:55",
        "DCA,ATL,5.00,155.00,18T04:05,18T05:55",
        "DCA,ATL,2310Z,0105z,18T23:10,19T01:05",
        "DCA,ATL,0700L,13:00 UTC,18T11:00,18T13:00",
        "DCA,ATL,22:10,24:00 (+1),19T02:10,19T04:00",
        "DCA,ATL,23:10,25:05,19T03:10,19T05:05",
        "DCA,ATL,18JUL24 1100Z,2024-07-18 9.00,18T11:00,18T13:00",
        "DCA,ATL,2024-07-18T23:10-04:00,01:05,19T03:10,19T05:05",
        "SEA,BOS,23:00,07:20 (+1),19T06:00,19T11:20",
        "KSEA,EGLL,19:00,12:30+1d,19T02:00,19T11:30",
        "AKL,RAR,09:00,14:50,17T21:00,18T00:50",
        "NZAA,NCRG,09:00,14:50 (-1),17T21:00,18T00:50",
        "LAX,SYD,22:30,06:30,19T05:30,19T20:30",
        "LAX,SYD,22:30,06:30+2,19T05:30,19T20:30",
        "DEL,KTM,10:00,12:00,18T04:30,18T06:15"
    })
    void timesAreReadAsMeant(String from, String to, String std, String sta, String leaves, String lands)
            throws IOException {
        Imported imported = read(HEADER, String.join(",", "QA1", from, to, std, sta));
        Flight flight = imported.scenario().flights().get(0);
        assertThat(flight.departure()).isEqualTo("2024-07-" + leaves + ":00Z");
        assertThat(flight.arrival()).isEqualTo("2024-07-" + lands + ":00Z");
        assertThat(report(imported)).doesNotContain("block time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", "7.0", "7.5", "7.75", "13:00 PM", "2560"})
    void aTimeThatWouldBeAGuessIsRefused(String time) {
        assertThatThrownBy(() -> read(HEADER, "QA1,DCA,ATL," + time + ",9:00"))
                .hasMessageContaining("mine.csv, line 2, STD");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Days|...4...|123.567",
                "Day|Thu|Fri",
                "Mon,Tue,Wed,Thu,Fri,Sat,Sun|,,,X,,,|Y,Y,Y,N,Y,Y,Y",
                "Valid from,Valid to|2024-07-18,2024-07-18|2024-07-19,",
                "Eff,Disc|01JUL24,00XXX00|01JUN24,17JUL24",
                "Period|2024-07-01 - 2024-07-31|2024-06-01/2024-06-30",
                "Validity,Frequency|14JUL24-20JUL24,X67|14JUL24-20JUL24,67",
                "Date|Thu 18 Jul 2024|2024-08-30"
            })
    void onlyTheFlightsOfTheDayAreKept(String header, String flying, String resting) throws IOException {
        Imported imported =
                read(HEADER + "," + header, "QA1,DCA,ATL,07:00,09:00," + flying, "QA2,DCA,ATL,08:00,10:00," + resting);
        assertThat(ids(imported)).containsExactly("QA1");
        assertThat(report(imported))
                .contains("Rows read: 2. Flights kept: 1. Rows dropped: 1.")
                .doesNotContain("not read");
    }

    @Test
    void fromAndToCanBeDates() throws IOException {
        assertThat(ids(read(
                        "Flight,From,To,Orig,Dest,STD (UTC),STA (UTC)",
                        "QA1,01JUL24,31JUL24,DCA,ATL,07:00,09:00",
                        "QA2,01AUG24,31AUG24,DCA,ATL,07:00,09:00")))
                .containsExactly("QA1");
    }

    @Test
    void aDatedTimeIsChosenOnItsOriginsClock() throws IOException {
        assertThat(ids(read(
                        HEADER,
                        "QA1,DCA,ATL,2024-07-18T01:00Z,2024-07-18T03:00Z",
                        "QA2,DCA,ATL,2024-07-19T01:00Z,2024-07-19T03:00Z")))
                .containsExactly("QA2");
    }

    @Test
    void errorsCiteTheUsersFile() {
        String[] season = {HEADER + ",Date", "QA1,DCA,ATL,07:00,09:00,2024-08-01", "QA1,DCA,ATL,07:00,09:00,2024-08-20"
        };
        assertThatThrownBy(() -> read(UNDATED, ImportOptions.USUAL, season))
                .hasMessageContainingAll("mine.csv, line 3, Date", "--date")
                .hasMessageNotContaining("flights.csv");
        assertThatThrownBy(() -> read(season))
                .hasMessageContainingAll("mine.csv", "no flights on 2024-07-18", "2024-08-01 to 2024-08-20");
        assertThatThrownBy(() -> read(HEADER)).hasMessageContainingAll("mine.csv", "no rows");
        assertThatThrownBy(() -> read(HEADER, "QA1,Q9Q,ATL,07:00,09:00"))
                .hasMessageContainingAll("line 2", "--zone Q9Q=");
        assertThatThrownBy(() -> read(HEADER + ",Frequency", "QA1,DCA,ATL,07:00,09:00,7"))
                .hasMessageContaining("flights a week");
    }

    @Test
    void icaoCodesServeInTheFileAndInTheSettings() throws IOException {
        ImportOptions options =
                ImportOptions.USUAL.withAirports(List.of("KATL")).withZones(Map.of("KDCA", ZoneOffset.ofHours(-3)));
        Flight flight = read(LOCAL, options, HEADER, "QA1,kdca,KATL,08:00,09:00")
                .scenario()
                .flights()
                .get(0);
        assertThat(List.of(flight.origin(), flight.destination())).containsExactly("DCA", "ATL");
        assertThat(flight.block()).hasHours(2);
        assertThat(Airports.findDomestic("LHR")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"T.B.D.", "--", "\\N", "?", "#N/A", "#REF!", "not assigned", "0", "XXXXX", "noch offen"})
    void aPlaceholderIsNoTail(String tail) throws IOException {
        assertThat(read(
                                HEADER + ",Reg",
                                "QA1,DCA,ATL,07:00,09:00," + tail,
                                "QA2,BOS,ATL,07:30,10:00," + tail,
                                "QA3,ATL,DCA,11:00,13:00,G-ABCD")
                        .scenario()
                        .flights())
                .extracting(Flight::tail)
                .containsExactly("", "", "G-ABCD");
    }

    @Test
    void theReportListsWhatWasPassedOverOrIsDoubtful() throws IOException {
        Imported imported = read(
                Values.NONE.with(ImportInputs.TIME_ZONE, "local").with(ImportInputs.DATE_ORDER, "day-first"),
                ImportOptions.USUAL,
                HEADER + ",Gate,,",
                "QA1,BOS,SFO,2024-07-18T07:00Z,2024-07-18T10:30Z,B4,late,",
                "QA2,DCA,ATL,2024-07-18T11:00Z,2024-07-19T01:00Z,B5,,");
        assertThat(report(imported))
                .contains(
                        "Columns not read: Gate, column 7 (no header).",
                        "Not used: --time-zone",
                        "Not used: --date-order",
                        "mine.csv, line 2",
                        "3 h 30 min, too short",
                        "mine.csv, line 3",
                        "14 h 00 min, too long");
        assertThat(Validation.of(imported.scenario(), Set.of()))
                .filteredOn(finding -> finding.problem().contains("block time"))
                .hasSize(2);
    }

    @Test
    void aScenarioWarnsOfAPlaceholder() throws IOException {
        Scenario day = read(HEADER, "QA1,DCA,ATL,07:00,09:00", "QA2,ATL,DCA,10:00,12:00")
                .scenario();
        Scenario chained = day.withFlights(
                day.flights().stream().map(flight -> flight.withTail("TBA")).toList());
        assertThat(Validation.of(chained, Set.of()))
                .singleElement()
                .extracting(InputProblem::problem)
                .asString()
                .contains("placeholder");
    }

    @Slow
    @Property(tries = 600, seed = "11")
    void aDamagedTimetableIsReadOrRefusedWithAMessage(@ForAll long seed) {
        List<String> junk = List.of(
                "",
                " ",
                "-",
                "0",
                "99999",
                "+9",
                "(-1)",
                "+99:99",
                "Z",
                "X",
                "T",
                "\"",
                ",",
                "\n",
                "\0",
                "\u0663",
                "\u00df",
                "31FEB24",
                "9999-12-31",
                "0000-01-01",
                "2024-11-03",
                "24:00",
                "1-".repeat(40),
                "1 ".repeat(3000));
        List<String> tables = List.of(
                HEADER
                        + ",Days,Period,Reg,Seats\nQA1,KDCA,ATL,7.00,9.00,1.34...,01JUL24-31JUL24,N1,150\nQA2,AKL,RAR,0900L,14:50 (-1),Mon-Fri,,TBA,\n",
                HEADER
                        + ",Date,Valid from,Valid to\nQA1,DCA,ATL,2310Z,0105Z,18/07/2024,2024-07-01,open\nQA2,SEA,BOS,2024-07-18T23:00-07:00,7:20 AM,,,\n");
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(tables.get(random.nextInt(tables.size())));
        for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
            int at = random.nextInt(text.length());
            String piece = junk.get(random.nextInt(junk.size()));
            switch (random.nextInt(4)) {
                case 0 -> text.insert(at, piece);
                case 1 -> text.replace(text.lastIndexOf(",", at - 1) + 1, Math.max(at, text.indexOf(",", at)), piece);
                case 2 -> text.setLength(Math.max(1, at));
                default -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
            }
            text.append('\n');
        }
        Values mapping = random.nextInt(4) == 0 ? UNDATED : LOCAL;
        assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
            try {
                assertThat(ids(read(mapping, ImportOptions.USUAL, text.toString())))
                        .isNotEmpty();
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageStartingWith("error: mine.csv").hasMessageNotContaining("Exception");
            }
        });
    }
}
