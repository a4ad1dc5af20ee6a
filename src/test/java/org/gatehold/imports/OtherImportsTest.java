package org.gatehold.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gatehold.Shared;
import org.gatehold.Slow;
import org.gatehold.app.Invocation;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.holding.Planner;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.Imported;
import org.gatehold.imports.roadef.RoadefImport;
import org.gatehold.plan.Plan;
import org.gatehold.plan.RuleCheck;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherImportsTest {
    static final Map<String, String> ROADEF = Map.of(
            "aircraft.csv",
            "A#1 A320 Airbus 0/10/90 450 1800.0 30 20 AAA NULL\nA#2 A320 Airbus 0/0/90 450 1 30 20 AAA NULL\nTranspCom#1 TranspCom TranspCom -1/-1/-1 120 0.0 10 10 CCC NULL\n#",
            "flights.csv",
            "1 AAA BBB 08:00 09:00 0\n2 BBB CCC 09:30 10:30 1\n3 CCC AAA 23:30 00:40+1 0\n4 AAA DDD 06:00 06:30 0\n5 AAA BBB 12:00 13:00 0\n#",
            "rotations.csv",
            "1 02/01/06 A#1\n2 02/01/06 A#1\n3 02/01/06 A#1\n4 02/01/06 TranspCom#1\n5 02/01/06 A#2\n#",
            "itineraries.csv",
            "1 A 10.0 5 1 02/01/06 E 2 02/01/06 E 3 02/01/06 E\n2 A 10.0 7 4 02/01/06 E\n#",
            "airports.csv",
            "BBB 0 0 00:00 05:00 2 1 05:00 00:00\n#",
            "alt_airports.csv",
            "CCC 02/01/06 11:00 02/01/06 13:00 1 0\n#",
            "alt_flights.csv",
            "1 02/01/06 70\n#\n3 02/01/06 -1",
            "alt_aircraft.csv",
            "A#2 02/01/06 00:00 03/01/06 12:00\n#");

    @TempDir
    Path folder;

    @Test
    void aWorkbookIsReadThroughAMapping() throws Exception {
        Path file = folder.resolve("summer.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", null)) {
            workbook.newWorksheet("Notes").value(0, 0, "Draft");
            Worksheet sheet = workbook.newWorksheet("Schedule");
            List<String> header = List.of("Service", "From", "To", "Date", "STD", "STA");
            IntStream.range(0, header.size()).forEach(c -> sheet.value(2, c, header.get(c)));
            sheet.value(3, 0, "ZA12");
            sheet.value(3, 1, "LAX");
            sheet.value(3, 2, "JFK");
            sheet.value(3, 3, LocalDate.of(2025, 7, 1));
            sheet.style(3, 3).format("dd/mm/yyyy").set();
            sheet.value(3, 4, 22.5 / 24);
            sheet.style(3, 4).format("hh:mm").set();
            sheet.value(3, 5, "7:00 AM");
        }
        Path out = folder.resolve("day");
        assertThat(Invocation.of("import", "schedule", file, "--out", out).err())
                .contains("--map flight=HEADER", "Service");
        assertThat(Invocation.of("import", "schedule", file, "--out", out, "--map", "flight=service")
                        .err())
                .contains("line 4, STD", "--time-zone");
        assertThat(Invocation.of(
                                "import",
                                "schedule",
                                file,
                                "--out",
                                out,
                                "--map",
                                "flight=service",
                                "--time-zone",
                                "local")
                        .status())
                .isZero();
        Flight flight = ScenarioReader.read(out).require().flights().get(0);
        assertThat(List.of(
                        flight.carrier(),
                        flight.departure().toString(),
                        flight.arrival().toString()))
                .containsExactly("ZA", "2025-07-02T05:30:00Z", "2025-07-02T11:00:00Z");
    }

    @Test
    void aRoadefInstanceKeepsItsDisruptionsAndSaysWhatWasSimplified() throws Exception {
        for (Map.Entry<String, String> file : ROADEF.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        assertThat(RoadefImport.read(folder, false, ImportLog.quiet()).report())
                .contains("Files not read: alt_aircraft.csv, alt_airports.csv, alt_flights.csv.");
        Imported imported = RoadefImport.read(folder, true, ImportLog.quiet());
        Scenario day = imported.scenario();
        assertThat(day.itineraries())
                .containsExactly(new Itinerary(5, "1-0102", "2-0102"), new Itinerary(5, "3-0102", null));
        assertThat(String.join("\n", imported.report()))
                .contains("1 dropped: ground shuttle", "three legs or more): 1.");
        assertThat(List.of(
                        day.flights().get(1).seats(),
                        day.flights().get(1).turnMinutes(),
                        day.flights().get(1).fleet()))
                .containsExactly(100, 20, "A320");
        for (SolverChoice method : SolverChoice.values()) {
            Plan plan = new Planner(day)
                    .plan(Levers.USUAL.withMethod(method))
                    .plan()
                    .plan();
            assertThat(IntStream.range(0, 4).map(f -> plan.flown(f) ? plan.departureDelay(f) : -1))
                    .as("imposed, cut, grounded, untouched")
                    .containsExactly(1, 3, -1, 0);
        }
        assertThat(Invocation.of("import", "roadef", folder, "--out", folder).err())
                .contains("would replace the data");
    }

    @Slow
    @ParameterizedTest
    @ValueSource(strings = {"A01", "A04", "A09", "B01", "B10", "X01"})
    void anUndisruptedInstanceRunsToItsSchedule(String instance) {
        assertOnlyDisruptionsBreakTheSchedule(Shared.path("data/roadef2009/" + instance));
    }

    @Test
    void onlyItsDisruptionsKeepAnInstanceFromItsSchedule() throws Exception {
        for (Map.Entry<String, String> file : ROADEF.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        assertOnlyDisruptionsBreakTheSchedule(folder);
    }

    private static void assertOnlyDisruptionsBreakTheSchedule(Path source) {
        assertThat(RuleCheck.of(Plan.asScheduled(Day.of(RoadefImport.read(source, false, ImportLog.quiet())
                                .scenario())))
                        .passed())
                .isTrue();
        assertThat(RuleCheck.of(Plan.asScheduled(Day.of(RoadefImport.read(source, true, ImportLog.quiet())
                                .scenario())))
                        .passed())
                .isFalse();
    }
}
