package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gatehold.Slow;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String TEACHING = "sample-scenarios/teaching";

    @TempDir
    Path folder;

    @Test
    void planWritesThePlanAndItsSummary() throws Exception {
        Invocation run = Invocation.of("plan", TEACHING, "--out", folder, "--rho", 0.01, "--baseline");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("Modelled", "by scheduled arrival", "by actual arrival");
        List<String> plan = Files.readAllLines(folder.resolve("plan.csv"));
        assertThat(plan).hasSize(13).first().asString().startsWith("flight,departure,arrival,status,");
        JsonNode summary = Invocation.summary(folder);
        assertThat(summary.fieldNames())
                .toIterable()
                .startsWith(
                        "objective",
                        "flightCost",
                        "nonstopDelayMinutes",
                        "connectingDelayMinutes",
                        "missedConnections",
                        "stranded")
                .contains("lowerBound", "solveSeconds", "epochs", "format");
        assertThat(summary.get("missedConnections").asInt())
                .isLessThan(summary.at("/baseline/missedConnections").asInt());
    }

    @ParameterizedTest
    @CsvSource({
        "--rho -1, --rho",
        "--rho NaN, --rho",
        "--look-ahead soon, --look-ahead",
        "--weather FOG, IMC",
        "--weather IMC --airports XXX, XXX",
        "--until 2025-06-12T14:00Z, --weather",
        "--weather IMC --until 2025-06-12T14:00, time zone",
        "--time-limit 0, --time-limit",
        "--solver best, --solver"
    })
    void aBadFlagIsNamedAndNothingIsWritten(String flags, String named) {
        Path out = folder.resolve("out");
        Invocation run =
                Invocation.of(Stream.concat(Stream.of("plan", TEACHING, "--out", out), Stream.of(flags.split(" ", -1)))
                        .toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(named).doesNotContain("\tat ");
        assertThat(out).doesNotExist();
    }

    @Test
    void anImpossibleDayNamesTheAirportAndHours() {
        Scenario teaching = Samples.read(Samples.TEACHING).withPrograms(List.of());
        ScenarioWriter.write(teaching.withSettings(teaching.settings().withTimes(15, 15)), folder);
        Invocation run = Invocation.of("plan", folder, "--out", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err())
                .contains("ORD overflows its IMC envelope from 2025-06-12 14:", "raise maxDelayMinutes (now 15)");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void validateListsEveryProblemAtOnce() throws Exception {
        ScenarioWriter.write(Samples.read(Samples.TEACHING), folder);
        Files.writeString(
                folder.resolve("itineraries.csv"),
                "passengers,leg1,leg2\n5,NOPE,\n\n999,ZA101,\n3,ZA201,ZA206\nmany,ZA102,\n");
        Path flights = folder.resolve("flights.csv");
        Files.writeString(flights, Files.readString(flights).replace("N203ZA", "N201ZA"));
        Invocation run = Invocation.of("validate", folder);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out())
                .contains(
                        "error: itineraries.csv, line 2, leg1: unknown flight \"NOPE\"",
                        "error: flights.csv, line 2, seats: \"ZA101\" is overbooked",
                        "error: itineraries.csv, line 5, leg2: the legs do not meet",
                        "error: itineraries.csv, line 6, passengers",
                        "warning: flights.csv, line 9, tail: broken rotation");
    }

    @Slow
    @Test
    void benchPutsFastBesideExact() throws Exception {
        Invocation run = Invocation.of("bench", TEACHING, "--time-limit", 60, "--out", folder.resolve("bench.csv"));
        assertThat(run.out()).contains("peak_heap_mb", "matched fast after");
        assertThat(Files.readAllLines(folder.resolve("bench.csv")))
                .hasSize(4)
                .last()
                .asString()
                .contains(",exact,day,");
    }

    @Test
    void aGeneratedDayValidates() {
        assertThat(Invocation.of(
                                "generate",
                                "--out",
                                folder,
                                "--flights",
                                60,
                                "--airports",
                                "sfo,SEA",
                                "--imc",
                                "06:00-09:00")
                        .status())
                .isZero();
        assertThat(Invocation.of("validate", folder).out()).contains("Flights: 60.", "envelopes: 2.", "Warnings: 0.");
    }
}
