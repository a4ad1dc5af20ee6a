package org.gatehold.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatehold.files.plan.PlanFiles;
import org.gatehold.files.plan.PlanReader;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.files.scenario.Sheets;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Scenario;
import org.gatehold.teaching.LessonFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredFilesTest {
    private static final Scenario TEACHING = Samples.read(Samples.TEACHING);

    @TempDir
    Path folder;

    private static Scenario named(String... names) {
        Scenario scenario = TEACHING;
        for (int row = 0; row < names.length; row++) {
            List<String> cells = new ArrayList<>(Sheets.FLIGHTS.rows(scenario).get(row));
            cells.set(0, names[row]);
            scenario = Sheets.FLIGHTS.withRow(scenario, row, cells);
        }
        return scenario;
    }

    private static void edit(Path file, String pattern, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replaceAll(pattern, replacement));
    }

    @Test
    void namesAreGuardedAndComeBackWholeFromOldFilesToo() throws IOException {
        Scenario scenario = named("=1+1", "'=1+1", "'t Zand");
        ScenarioWriter.write(scenario, folder);
        assertThat(folder.resolve("flights.csv")).content().contains("\n'=1+1,", "\n''=1+1,", "\n't Zand,");
        assertThat(ScenarioReader.read(folder).require()).isEqualTo(scenario);

        Day day = Day.of(scenario);
        int[] delays = IntStream.range(0, day.size()).toArray();
        Path plan = folder.resolve("plan.csv");
        AtomicFiles.write(plan, PlanFiles.times(new Plan(day, delays, delays)));
        assertThat(plan).content().contains("\n'=1+1,", "\n''=1+1,");
        assertThat(delays(plan, day)).containsExactly(delays);

        for (String table : List.of("flights.csv", "itineraries.csv", "plan.csv")) {
            edit(folder.resolve(table), "'('?=)", "$1");
        }
        edit(folder.resolve("scenario.json"), "\"format\": 3", "\"format\": 1");
        assertThat(ScenarioReader.read(folder).require())
                .isEqualTo(scenario.withCapacity(scenario.programsAsCapacity()));
        assertThat(delays(plan, day)).containsExactly(delays);
    }

    private static int[] delays(Path plan, Day day) throws IOException {
        return IntStream.range(0, day.size())
                .map(PlanReader.times(plan, day, "")::departureDelay)
                .toArray();
    }

    @Test
    void aNegativeNumberNeedsNoGuard() {
        ScenarioWriter.write(
                TEACHING.withHistory(
                        List.of(new FlightOutcome(TEACHING.flights().get(0).id(), FlightOutcome.Status.FLOWN, -3, -4))),
                folder);
        assertThat(folder.resolve("history.csv")).content().contains(",-3,-4");
    }

    @Test
    void filesOfAnInterruptedWriteAreRefusedUntilEachIsWrittenAgain() throws IOException {
        Path plan = folder.toRealPath().resolve("plan.csv");
        Path baseline = plan.resolveSibling("baseline-plan.csv");
        AtomicFiles.Content text = AtomicFiles.Content.of("x");
        AtomicFiles.writeAll(Map.of(plan, text, baseline, text));
        new Unfinished().begin(List.of(plan, baseline));
        assertThatThrownBy(() -> TextSource.of(plan)).hasMessageContainingAll("different runs", Unfinished.NAME);

        AtomicFiles.writeAll(Map.of(plan, text, plan.resolveSibling("summary.json"), text));
        assertThat(TextSource.of(plan).name()).contains("plan.csv");
        assertThatThrownBy(() -> TextSource.of(baseline)).hasMessageContaining("different runs");
        AtomicFiles.write(baseline, text);
        assertThat(folder.resolve(Unfinished.NAME)).doesNotExist();
    }

    @Test
    void aPastedBlockAndARateWithAPointReadTheSame() throws IOException {
        ScenarioWriter.write(TEACHING, folder);
        edit(folder.resolve("airports.csv"), "(?s).+", "```csv\n$0```\n");
        edit(folder.resolve("programs.csv"), "Z,(\\d+),", "Z,$1.0,");
        assertThat(folder.resolve("programs.csv")).content().contains(".0,");
        assertThat(ScenarioReader.read(folder).require()).isEqualTo(TEACHING);
    }

    @Test
    void aLessonLosesNoStepInSilence() throws IOException {
        ScenarioWriter.write(TEACHING, folder.resolve("scenarios/1"));
        Path steps = Files.createDirectory(folder.resolve("steps"));
        Files.writeString(steps.resolve("1.json"), "{}");
        Files.writeString(steps.resolve("2.json"), "{}");
        Path index = Files.writeString(folder.resolve("lesson.json"), "{}");
        assertThat(LessonFile.open(folder).steps()).hasSize(2);
        Files.writeString(index, "{\"steps\": 1}");
        assertThatThrownBy(() -> LessonFile.open(folder)).hasMessageContainingAll("lesson.json", "steps", "has 2");
        Files.writeString(index, "{\"steps\": 3}");
        assertThatThrownBy(() -> LessonFile.open(folder)).hasMessageContaining("steps/3.json is missing");
    }

    @Test
    void aProjectThatHasLostItsPassengersIsRefused() throws IOException {
        Path file = folder.resolve("a.gatehold");
        ProjectFile.write(Project.of(TEACHING), file);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.delete(zip.getPath("scenarios/0/itineraries.csv"));
        }
        assertThatThrownBy(() -> ProjectFile.open(file))
                .hasMessageContainingAll("a.gatehold", "itineraries.csv is missing");
    }

    private List<Double> figures(String line, List<String> warnings) throws IOException {
        Path file = Files.writeString(folder.resolve("c.csv"), "a" + (line.contains(";") ? ";" : ",") + "b\n" + line);
        Table table = Table.open(Cells.readingsOf(TextSource.of(file)), List.of("a", "b"));
        DecimalMark mark = new DecimalMark(table, warnings::add);
        Row row = table.rows(1, one -> one).get(0);
        row.values().forEach(cell -> mark.see(cell, 1e9));
        return List.of(mark.number(row, "a", 1e9), mark.number(row, "b", 1e9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,500.50;1,200|1500.5|1200|0", "1.100,75;1.000|1100.75|1000|0", "9,5;1,250|9.5|1.25|0",
                "1.000.000;2.500|1000000|2500|0", "0.5;1.000|0.5|1|0", "1.250,900|1.25|900|1"
            })
    void otherFiguresSettleThousands(String line, double first, double second, int warned) throws IOException {
        List<String> warnings = new ArrayList<>();
        assertThat(figures(line, warnings)).containsExactly(first, second);
        assertThat(warnings).hasSize(warned);
    }

    @Test
    void thousandsThatNothingSettlesAreRefused() {
        assertThatThrownBy(() -> figures("1.000;900", new ArrayList<>()))
                .hasMessageContainingAll("line 2", "could be 1000");
    }
}
