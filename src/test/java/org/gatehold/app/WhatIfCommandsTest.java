package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gatehold.files.project.Project;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.flying.Sampling;
import org.gatehold.inputs.DayChoice;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherSpell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhatIfCommandsTest {
    private static final String FOG = "sample-scenarios/san-francisco-fog";

    @TempDir
    Path out;

    private Invocation afp(String line, String from) {
        return Invocation.of(
                "afp",
                FOG,
                "--line",
                line,
                "--direction",
                "westbound",
                "--from",
                from,
                "--until",
                from.replace("T15", "T19"),
                "--out",
                out,
                "--report",
                out.resolve("afp.html"));
    }

    private static String day() {
        return ScenarioReader.read(Path.of(FOG)).require().start().toString().substring(0, 10);
    }

    @Test
    void aFlowProgramDelaysThoseThatCrossAndNobodyElse() throws IOException {
        assertThat(afp("SEA:32,-118", day() + "T15:00Z").status()).isZero();
        JsonNode summary = Invocation.summary(out);
        assertThat(summary.get("totalDelayMinutes").asInt()).isPositive();
        assertThat(summary.get("passengerDelayHours").asDouble())
                .isGreaterThan(summary.get("passengerDelayHoursWithNoProgram").asDouble());
        assertThat(Files.readAllLines(out.resolve("slots.csv")))
                .hasSize(1
                        + summary.get("controlled").asInt()
                        + summary.get("exempt").asInt());
        assertThat(afp("-30,10:-40,10", day() + "T15:00Z").out()).contains("No flight crosses");
    }

    @Test
    void aBadLineOrDayIsRefused() {
        for (String line : List.of("SEA", "SEA:NOWHERE", "SEA:95,0", "SEA:sea", "SEA:1,2,3", "40,-120:40,-110")) {
            assertThat(afp(line, day() + "T15:00Z"))
                    .as(line)
                    .matches(run -> run.status() == 2 && run.err().contains("line"));
        }
        assertThat(afp("SEA:LAX", "1999-01-01T15:00Z").err()).contains("outside the scenario");
    }

    @Test
    void aPowerRunOverTheEndHasARowForEachOutcomeAndKeepsTheOtherColumnsInPlace() throws IOException {
        assertThat(Invocation.of("power-run", FOG, "--rates", "22", "--out", out.resolve("rate"))
                        .status())
                .isZero();
        List<String> rate = Files.readAllLines(out.resolve("rate/runs.csv"));
        String ends = day() + "T17:00Z," + day() + "T18:00Z";
        assertThat(Invocation.of("power-run", FOG, "--over", "end", "--ends", ends, "--delays", "none", "--out", out)
                        .status())
                .isZero();
        List<String> rows = Files.readAllLines(out.resolve("runs.csv"));
        assertThat(rows).hasSize(1 + 2 * 3);
        assertThat(rows.get(0)).startsWith(rate.get(0).replaceFirst("rate", "end") + ",outcome,");
        // The scenario's own program in its own weather, which differs only in when delay counts as unrecoverable.
        String[] own = rate.get(1).split(",", -1);
        own[0] = day() + "T18:00Z";
        own[List.of(rate.get(0).split(",", -1)).indexOf("unrecoverable_minutes")] = "0";
        assertThat(rows.get(5)).startsWith(String.join(",", own) + ",Burns off at 11:00,0.5,");
        assertThat(Files.readAllLines(out.resolve("ends.csv")))
                .filteredOn(row -> row.contains(",true,"))
                .singleElement()
                .matches(row -> row.startsWith(day() + "T18:00Z"));
        assertThat(Invocation.of("power-run", FOG, "--clears", "10=1", "--out", out)
                        .err())
                .contains("Add --over end");
    }

    @Test
    void endTimesAreFlownThroughTheDaysThatTheWindowOpensOn() throws IOException {
        Path dozen = Path.of("src/test/resources/dozen");
        Scenario scenario = ScenarioReader.read(dozen).require();
        Sampling window = DayChoice.of(Project.of(scenario)).sampling();
        WeatherSpell fog = scenario.weather().get(0);
        List<Object> run = List.of(
                "power-run",
                dozen,
                "--over",
                "end",
                "--airport",
                fog.airport(),
                "--from",
                fog.from(),
                "--until",
                fog.until(),
                "--rate",
                4,
                "--ends",
                fog.until(),
                "--out");
        Map<String, List<Object>> days = Map.of(
                "usual",
                List.of(),
                "window",
                List.of("--delays", window.delays(), "--samples", window.days()),
                "calm",
                List.of("--delays", "none"));
        days.forEach((name, flags) -> assertThat(Invocation.of(Stream.of(run, List.of(out.resolve(name)), flags)
                                .flatMap(List::stream)
                                .toArray())
                        .status())
                .isZero());
        assertThat(Files.readString(out.resolve("usual/runs.csv")))
                .isEqualTo(Files.readString(out.resolve("window/runs.csv")))
                .isNotEqualTo(Files.readString(out.resolve("calm/runs.csv")));
    }

    @Test
    void aPowerRunAgreesWithTheProgramCommand() throws IOException {
        List<Object> program = List.of(
                FOG,
                "--airport",
                "SFO",
                "--from",
                day() + "T15:00Z",
                "--until",
                day() + "T19:00Z",
                "--rate",
                12,
                "--out",
                out);
        Function<List<Object>, Invocation> run = words ->
                Invocation.of(Stream.concat(words.stream(), program.stream()).toArray());
        assertThat(run.apply(List.of("program", "--scope", "1stTier")).status()).isZero();
        int total = Invocation.summary(out).get("totalDelayMinutes").asInt();
        assertThat(run.apply(List.of(
                                "power-run",
                                "--over",
                                "scope",
                                "--scopes",
                                "1stTier,all",
                                "--report",
                                out.resolve("runs.html")))
                        .status())
                .isZero();
        List<String> rows = Files.readAllLines(out.resolve("runs.csv"));
        assertThat(rows).hasSize(3);
        assertThat(rows.get(1)).matches("1stTier,\\d+,\\d+," + total + ",.*");
        assertThat(run.apply(List.of("power-run", "--scopes", "400")).err()).contains("--over scope");
    }

    @Test
    void aPowerRunTakesTheScenariosOwnProgram() throws IOException {
        assertThat(Invocation.of("power-run", FOG, "--over", "issue", "--notices", "0,600", "--out", out)
                        .out())
                .contains("With 0 min of notice", "With 600 min of notice");
        assertThat(Invocation.summary(out).get("airport").asText()).isEqualTo("SFO");
    }
}
