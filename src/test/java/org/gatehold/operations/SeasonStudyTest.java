package org.gatehold.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.gatehold.Cases;
import org.gatehold.app.Invocation;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.DataTable;
import org.gatehold.files.Table;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.flying.DelaySource;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Values;
import org.gatehold.policies.PolicyName;
import org.gatehold.scenario.BadInputException;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeasonStudyTest {
    private static final Values UNDISTURBED = Values.NONE
            .with(SamplingInputs.DELAYS, DelaySource.NONE)
            .with(LeverInputs.PRESSURE, 0)
            .with(CompareInputs.POLICIES, List.of(PolicyName.NONE, PolicyName.TODAY, PolicyName.LIVE));

    @TempDir
    Path folder;

    /** Flights of ten passengers are all due at once, at a runway that takes one in each quarter of an hour. */
    private Path crowded(String name, int flights) {
        Cases cases = new Cases().envelope("HUB", "VMC", 4, 4);
        for (int f = 0; f < flights; f++) {
            cases.flight(f == 0 ? "ZB" : "ZA", "f" + f, "AAA", "HUB", "08:00", "09:00")
                    .book(10, "f" + f, null);
        }
        ScenarioWriter.write(cases.build(), folder.resolve(name));
        return folder.resolve(name);
    }

    private List<String> column(String file, String policy, String column) {
        return Table.rows(folder.resolve(file), List.of("policy"), 100, row -> row).stream()
                .filter(row -> row.text("policy").equals(policy))
                .map(row -> row.text(column))
                .toList();
    }

    @Test
    void theCommandCoversEveryDayAndNamesADamagedOne() throws IOException {
        crowded("days/a", 6);
        Files.writeString(crowded("days/b", 5).resolve("flights.csv"), "id\nf0\n");
        crowded("days/c", 4);
        Invocation run = Invocation.of(
                "compare",
                folder.resolve("days"),
                "--delays",
                "none",
                "--pressure",
                0,
                "--policies",
                "none,today,live",
                "--out",
                folder.resolve("out"),
                "--report",
                folder.resolve("season.html"));

        // The waits come to 15 quarters of an hour on the first day, and 6 on the last.
        assertThat(run.out())
                .contains("Over 2 days", "“b” is passed over. flights.csv")
                .containsPattern("No program +52.5 ");
        assertThat(column("out/days.csv", "none", "scenario")).containsExactly("a", "c");
        assertThat(column("out/days.csv", "none", "passenger_hours")).containsExactly("37.5", "15");
        assertThat(column("out/policies.csv", "none", "passenger_hours")).containsExactly("26.25");
        assertThat(column("out/totals.csv", "none", "circling_hours")).containsExactly("5.25");
        assertThat(column("out/airlines.csv", "none", "flights")).containsExactly("8", "2");
        assertThat(Files.readString(folder.resolve("season.html")))
                .contains("By day", "is passed over", "Total cost by day");
        assertThat(folder.resolve("out/b")).doesNotExist();

        Invocation.of(
                "compare",
                folder.resolve("days/c"),
                "--delays",
                "none",
                "--pressure",
                0,
                "--policies",
                "none,today,live",
                "--out",
                folder.resolve("alone"));
        for (String file : List.of("policies.csv", "live/flown.csv", "live/log.csv")) {
            assertThat(folder.resolve("out/c/" + file)).hasSameTextualContentAs(folder.resolve("alone/" + file));
        }
        assertThat(Files.readAllLines(folder.resolve("out/policies.csv")).get(0))
                .isEqualTo(
                        Files.readAllLines(folder.resolve("alone/policies.csv")).get(0));
    }

    @Test
    void daysOfOneNameGetAFolderEachAndARepeatCountsOnce() {
        Path first = crowded("april/day", 2);
        assertThat(SeasonSource.in(
                        List.of(first, crowded("may/Day", 3).resolve("scenario.json"), first, crowded("days.csv", 2))))
                .extracting(SeasonSource::name)
                .containsExactly("day", "Day-2", "days.csv-2");
    }

    @Test
    void theTablesAreTheSameOnAnyNumberOfCores() {
        List<SeasonSource> days = SeasonSource.in(List.of(crowded("a", 9), crowded("b", 2), crowded("c", 5)));
        Values sampled =
                UNDISTURBED.with(SamplingInputs.DELAYS, DelaySource.MODELLED).with(SamplingInputs.SAMPLES, 3);
        IntFunction<List<DataTable>> tables = cores -> new SeasonStudy(days, sampled, cores)
                .run(new StopSignal(), Progress.NONE, null, soFar -> {}).pages().stream()
                        .map(page -> Objects.requireNonNull(page.table()))
                        .toList();
        assertThat(tables.apply(3)).isEqualTo(tables.apply(1));
    }

    @Test
    void aStopKeepsTheFinishedDays() {
        StopSignal stop = new StopSignal();
        List<String> written = new ArrayList<>();
        StudyReport report = new SeasonStudy(SeasonSource.in(List.of(crowded("a", 6), crowded("b", 4))), UNDISTURBED, 1)
                .run(stop, Progress.NONE, (day, files) -> written.add(day.name()), soFar -> stop.stop());
        assertThat(written).containsExactly("a");
        assertThat(report.sentence()).startsWith("Over 1 day,");
        assertThat(report.notes()).contains("It was stopped when 1 of 2 days were finished.");
    }

    @Test
    void aDayThatIsStoppedPartOfTheWayIsNotCalledDamaged() {
        StopSignal stop = new StopSignal();
        Progress stopping = (share, doing) -> {
            if (doing.endsWith(": b")) {
                stop.stop();
            }
        };
        StudyReport report = new SeasonStudy(SeasonSource.in(List.of(crowded("a", 6), crowded("b", 4))), UNDISTURBED, 1)
                .run(stop, stopping, null, soFar -> {});
        assertThat(report.notes())
                .contains("It was stopped when 1 of 2 days were finished.")
                .noneMatch(note -> note.contains("passed over"));
    }

    @Test
    void aSeasonWithNoDayToFlyIsRefused() {
        SeasonStudy study =
                new SeasonStudy(SeasonSource.in(List.of(folder.resolve("a"), folder.resolve("b"))), UNDISTURBED);
        assertThatThrownBy(() -> study.run(new StopSignal(), Progress.NONE, null, soFar -> {}))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void theIntervalComesFromHowTheSavingVariesByDay() {
        Season.Change steady = Season.Change.of(new double[] {90, 900}, new double[] {100, 1000});
        assertThat(steady.percent()).isCloseTo(-10, within(1e-9));
        assertThat(steady.margin()).isCloseTo(0, within(1e-9));
        // The residuals are −10, 0 and 10, and Student's t for two degrees of freedom is 4.303.
        assertThat(Season.Change.of(new double[] {80, 90, 100}, new double[] {100, 100, 100})
                        .margin())
                .isCloseTo(4.303 * 10 / Math.sqrt(3), within(0.01));
    }

    @Test
    void aDayIsLostWhenPassengersOrTheTotalFareWorse() throws IOException {
        StudyReport report = new SeasonStudy(
                        SeasonSource.in(List.of(crowded("quiet", 1), rationedInFairWeather("needless"))),
                        UNDISTURBED.with(CompareInputs.POLICIES, List.of(PolicyName.NONE, PolicyName.RBS)))
                .run(new StopSignal(), Progress.NONE, null, soFar -> {});
        StudyReport.Page lost = report.pages().stream()
                .filter(page -> page.name().equals("By day"))
                .findFirst()
                .orElseThrow();
        assertThat(Objects.requireNonNull(lost.table()).rows())
                .extracting(row -> row.get(0) + ": " + row.get(3))
                .containsExactlyInAnyOrder("quiet: ", "needless: No program");
    }

    /** Its program takes half of what the runway does. */
    private Path rationedInFairWeather(String name) throws IOException {
        Path day = crowded(name, 4);
        Files.writeString(
                day.resolve("programs.csv"),
                "airport,from,until,rates,rate_after\nHUB,2025-01-15T09:00Z,2025-01-15T11:00Z,2,4\n");
        return day;
    }
}
