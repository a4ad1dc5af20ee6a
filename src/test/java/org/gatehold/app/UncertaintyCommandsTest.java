package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UncertaintyCommandsTest {
    @TempDir
    Path folder;

    private Path day(String name, int seed) {
        Path day = folder.resolve(name);
        assertThat(Invocation.of(
                                "generate",
                                "--out",
                                day,
                                "--flights",
                                120,
                                "--airports",
                                "SFO",
                                "--imc",
                                "07:00-11:00",
                                "--imc-share",
                                0.5,
                                "--seed",
                                seed)
                        .status())
                .isZero();
        return day;
    }

    @Test
    void clearingTimesAreEnoughForAForecast() throws Exception {
        Path out = folder.resolve("out");
        Invocation run = Invocation.of(
                "forecast",
                day("day", 1),
                "--airport",
                "sfo",
                "--clears",
                "10=30%,11:00=50%,19:00Z=20%",
                "--rho",
                0.01,
                "--compare",
                "both",
                "--out",
                out,
                "--report",
                folder.resolve("report.pdf"));
        assertThat(run.status()).as(run.err()).isZero();
        JsonNode summary = Invocation.summary(out);
        assertThat(summary.get("outcomes").get("Clears at 12:00").asDouble()).isEqualTo(0.2);
        // The order of the costs is partly forced, so the bounds are what show that each search did its work.
        for (String proven : List.of("perfect", "stochastic")) {
            double cost = summary.get(proven).get("expectedCost").asDouble();
            assertThat(summary.get(proven).get("lowerBound").asDouble()).isBetween(0.97 * cost, cost);
        }
        for (String other : List.of("dynamicProbabilistic", "staticProbabilistic", "worstCase", "randomSelection")) {
            assertThat(summary.get(other).get("expectedCost").asDouble())
                    .isGreaterThanOrEqualTo(summary.at("/stochastic/lowerBound").asDouble());
        }
        assertThat(summary.get("expectedCost").get("worstCase"))
                .isEqualTo(summary.get("worstCase").get("expectedCost"));
        assertThat(Files.readAllLines(out.resolve("sequences.csv"))).hasSize(16);
        assertThat(folder.resolve("report.pdf")).isNotEmptyFile();
    }

    @Test
    void aMissingOrFaultyForecastIsExplained() throws Exception {
        Path day = day("day", 1);
        Path out = folder.resolve("out");
        assertThat(Invocation.of("forecast", day, "--out", out).err()).contains("no forecast", "--clears");
        assertThat(Invocation.of("forecast", day, "--out", out, "--airport", "SFO", "--clears", "10=0.3,11=0.3")
                        .err())
                .contains("add up to 0.6");
        Files.writeString(
                day.resolve("forecast.csv"),
                """
                outcome,probability,airport,from,until,condition,parts_from
                a,0.5,SFO,2025-06-12T14:00Z,2025-06-12T17:00Z,IMC,b
                a,0.4,,,,,
                b,,,,,,
                """);
        Invocation run = Invocation.of("forecast", day, "--out", out);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("line 2, parts_from", "line 3, probability", "line 4, probability");
        assertThat(out).doesNotExist();
    }

    @Test
    void aForecastIsKeptInAStudy() {
        Project project = ProjectFile.open(Path.of("sample-scenarios/three-hub-storm"));
        ProjectFile.write(project, folder.resolve("storm.gatehold"));
        assertThat(ProjectFile.open(folder.resolve("storm.gatehold")).scenario().forecast())
                .hasSize(9)
                .isEqualTo(project.scenario().forecast());
    }

    @Test
    void aPredictedDayCanBePlannedAndNeverReplacesItsTarget() throws Exception {
        Path before = day("before", 1);
        Path target = day("target", 2);
        Path out = folder.resolve("out");
        Invocation run = Invocation.of(
                "predict",
                "--train",
                before,
                "--target",
                target,
                "--out",
                out,
                "--rho",
                0.05,
                "--report",
                folder.resolve("report.html"));
        assertThat(run.out()).contains("modelled, so the accuracy is no evidence about real bookings");
        assertThat(Invocation.summary(out).get("gainKept").isNumber()).isTrue();
        assertThat(Invocation.of("plan", out, "--out", folder.resolve("plan")).status())
                .isZero();
        assertThat(Invocation.of("predict", "--train", before, "--target", target, "--out", target)
                        .err())
                .contains("would replace");
    }
}
