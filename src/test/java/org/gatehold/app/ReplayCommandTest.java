package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.Shared;
import org.gatehold.files.scenario.ScenarioWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
    @TempDir
    Path folder;

    private Invocation replayBare(String rows, Object... flags) throws IOException {
        ScenarioWriter.write(
                new Cases()
                        .flight("ZA", "a", "AAA", "HUB", "08:00", "09:00")
                        .book(10, "a", null)
                        .build(),
                folder.resolve("day"));
        Path plan = Files.createDirectories(folder.resolve("plan"));
        Files.writeString(plan.resolve("plan.csv"), "flight,departure,arrival,status\n" + rows);
        return Invocation.of(Stream.concat(
                        Stream.of("replay", folder.resolve("day"), "--plan", plan, "--out", folder.resolve("out")),
                        Stream.of(flags))
                .toArray());
    }

    @Test
    void aBarePlanIsFlownBesideABaselineMadeForIt() throws Exception {
        Invocation run = replayBare("a,2025-01-15T08:30Z,2025-01-15T09:30Z,flown\n", "--delays", "none");
        assertThat(run.out()).contains("The plan costs passengers 5 h more than its baseline");
        assertThat(Invocation.summary(folder.resolve("out"))
                        .get("nonstopDelayMinutes")
                        .asInt())
                .isEqualTo(300);
    }

    @Test
    void whatCannotBeFlownIsRefused() throws Exception {
        String row = "a,2025-01-15T08:30Z,2025-01-15T09:30Z,flown\n";
        assertThat(replayBare(row, "--delays", "history").err()).contains("history.csv", "modelled");
        assertThat(replayBare(row + row).err()).contains("line 3", "listed twice");
        assertThat(replayBare("").status()).isEqualTo(2);
        assertThat(replayBare(row.replace("T08:30", "T07:30")).err()).contains("before the schedule");
    }

    @Test
    void theCheckerPricesTheFlownTimesAlike() throws Exception {
        Path sfo = Shared.path("scenarios/sfo");
        Path plan = folder.resolve("plan");
        Path out = folder.resolve("out");
        Invocation.of(
                "plan",
                sfo,
                "--weather",
                "IMC",
                "--look-ahead",
                "day",
                "--against",
                "rbs",
                "--baseline",
                "--out",
                plan);
        assertThat(plan.resolve("baseline-plan.csv")).exists();
        assertThat(Invocation.of("replay", sfo, "--plan", plan, "--samples", 2, "--out", out)
                        .status())
                .isZero();
        Process checker = new ProcessBuilder(
                        Shared.path("tools/check-flown").toString(),
                        sfo.toString(),
                        out.resolve("flown.csv").toString(),
                        "--price-only")
                .start();
        JsonNode priced = new ObjectMapper().readTree(checker.getInputStream());
        JsonNode summary = Invocation.summary(out);
        assertThat(summary.get("nonstopDelayMinutes").asLong()
                        + summary.get("connectingDelayMinutes").asLong())
                .isPositive()
                .isEqualTo(priced.get("passengerDelayMinutes").asLong());
        assertThat(summary.get("missedConnections").asLong())
                .isPositive()
                .isEqualTo(priced.get("missedConnections").asLong());
        assertThat(summary.get("stranded").asLong())
                .isEqualTo(priced.get("unseated").asLong());
    }
}
