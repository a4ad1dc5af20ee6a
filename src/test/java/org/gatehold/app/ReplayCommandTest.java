package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.Shared;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
    private static final Path DOZEN = Path.of("src/test/resources/dozen");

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

    /** The plan row of a comparison, by its columns' names. */
    private Map<String, String> compared(Path day, Object... flags) throws IOException {
        Path out = folder.resolve("compared");
        assertThat(Invocation.of(Stream.concat(
                                        Stream.of("compare", day, "--policies", "rho-0,plan", "--out", out),
                                        Stream.of(flags))
                                .toArray())
                        .status())
                .isZero();
        List<String> lines = Files.readAllLines(out.resolve("policies.csv"));
        List<String> header = List.of(lines.get(0).split(","));
        List<String> row = List.of(lines.get(2).split(","));
        return IntStream.range(0, header.size()).boxed().collect(Collectors.toMap(header::get, row::get));
    }

    private JsonNode replayed(Path day) throws IOException {
        Invocation.of("plan", day, "--rho", 0.01, "--baseline", "--out", folder.resolve("plan"));
        assertThat(Invocation.of("replay", day, "--plan", folder.resolve("plan"), "--out", folder.resolve("out"))
                        .status())
                .isZero();
        return Invocation.summary(folder.resolve("out"));
    }

    private static void assertSame(JsonNode replayed, Map<String, String> compared) {
        assertThat(replayed.get("passengerHours").asDouble()).isPositive();
        Map.of(
                        "passengerHours",
                        "passenger_hours",
                        "circlingHours",
                        "circling_hours",
                        "flightDelayHours",
                        "flight_hours",
                        "missedConnections",
                        "missed_connections")
                .forEach((key, column) -> assertThat(replayed.get(key).asDouble())
                        .as(key)
                        .isEqualTo(Double.parseDouble(compared.get(column))));
    }

    @Test
    void itFliesTheDaysOfAComparisonAndComesToItsPlanRow() throws Exception {
        JsonNode summary = replayed(DOZEN);
        assertSame(summary.get("plan"), compared(DOZEN));
        assertThat(summary.get("samples"))
                .isEqualTo(Invocation.summary(folder.resolve("compared")).get("samples"));
    }

    @Test
    void underTheObservedCapacityItComesToWhatCompareDoesAndADiversionIsNoCancellation() throws Exception {
        Scenario dozen = ScenarioReader.read(DOZEN).require();
        List<FlightOutcome> history = new ArrayList<>();
        for (Flight flight : dozen.flights()) {
            int late = 20 * (history.size() % 5);
            history.add(
                    history.size() < 2
                            ? new FlightOutcome(
                                    flight.id(),
                                    history.isEmpty() ? FlightOutcome.Status.CANCELLED : FlightOutcome.Status.DIVERTED,
                                    null,
                                    null)
                            : new FlightOutcome(
                                    flight.id(), FlightOutcome.Status.FLOWN, late, late + 15, late / 2 + 15));
        }
        Path day = folder.resolve("real");
        ScenarioWriter.write(dozen.withHistory(history), day);
        JsonNode summary = replayed(day);
        assertSame(summary.at("/observed/plan"), compared(day, "--capacity", "observed"));
        assertThat(summary.get("real"))
                .isEqualTo(Invocation.summary(folder.resolve("compared")).get("real"));
        assertThat(Stream.of("/real", "/plan", "/observed/plan"))
                .allMatch(part -> summary.at(part + "/cancelled").asInt() == 1);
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
