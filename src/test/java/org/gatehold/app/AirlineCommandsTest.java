package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gatehold.Shared;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.Samples;
import org.gatehold.scenario.Day;
import org.gatehold.studies.rerouting.method.ReroutingStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AirlineCommandsTest {
    private static final Path FOG = Path.of("sample-scenarios/san-francisco-fog");

    @TempDir
    Path folder;

    @Test
    void reroutingWritesWhoMovesWhere() throws Exception {
        Day day = Day.of(Samples.read(Samples.FOG));
        int flight = ReroutingStudy.likelyFlight(day);
        String id = day.flight(flight).id();
        Invocation run = Invocation.of(
                "reroute",
                FOG,
                "--flight",
                id,
                "--delays",
                "45:0.5,180:0.5",
                "--out",
                folder,
                "--report",
                folder.resolve("report.pdf"));
        assertThat(run.status()).as(run.err()).isZero();
        JsonNode summary = Invocation.summary(folder);
        assertThat(summary.get("preemptive").get("expectedDelayMinutes").asDouble())
                .isLessThanOrEqualTo(
                        summary.get("reactive").get("expectedDelayMinutes").asDouble());
        assertThat(Files.readAllLines(folder.resolve("moves.csv")).stream()
                        .skip(1)
                        .mapToInt(line -> Integer.parseInt(line.split(",", -1)[0]))
                        .sum())
                .isEqualTo(day.bookings().booked(flight));
        Map.of(
                        "45:0.5,180:0.4",
                        "add up to 0.9",
                        "soon:1",
                        "is not a delay",
                        "45:0.5,180",
                        "has no probability",
                        "-5:1",
                        "is not a delay")
                .forEach((delays, message) -> assertThat(
                                Invocation.of("reroute", FOG, "--flight", id, "--delays=" + delays, "--out", folder)
                                        .err())
                        .contains(message));
        assertThat(Invocation.of("reroute", FOG, "--flight", "none", "--delays", "45", "--out", folder)
                        .status())
                .isEqualTo(2);
    }

    @Test
    void recoveryFliesOnlyTheSpeedsOfTheUsersFuelTable() throws Exception {
        Path fuel = Files.writeString(folder.resolve("fuel.csv"), "Speed;Fuel\n1,1;1,01\n");
        String carrier = Samples.read(Samples.FOG).carriers().get(3);
        Invocation run = Invocation.of(
                "recover",
                FOG,
                "--carrier",
                carrier,
                "--fuel",
                fuel,
                "--scenarios",
                5,
                "--out",
                folder,
                "--report",
                folder.resolve("report.html"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.readAllLines(folder.resolve("recovery.csv")).stream()
                        .skip(1)
                        .map(line -> line.substring(line.lastIndexOf(',') + 1)))
                .containsOnly("1", "1.1");
        assertThat(Invocation.summary(folder).get("disruptions").asText()).isEqualTo("modelled");
        Files.writeString(fuel, "speed,fuel\n450,1.01\n");
        assertThat(Invocation.of("recover", FOG, "--carrier", carrier, "--fuel", fuel, "--out", folder)
                        .err())
                .contains("fuel.csv, line 2, speed");
        assertThat(Invocation.of("recover", FOG, "--carrier", "none", "--out", folder)
                        .err())
                .contains("Use one of", carrier);
    }

    @Test
    void aRoadefInstanceSuppliesItsOwnDisruptions() throws Exception {
        Path day = folder.resolve("day");
        Invocation.of("import", "roadef", Shared.path("data/roadef2009/A01"), "--out", day);
        String carrier = ProjectFile.open(day).scenario().carriers().get(0);
        assertThat(Invocation.of(
                                "recover",
                                day,
                                "--carrier",
                                carrier,
                                "--scenarios",
                                2,
                                "--hubs",
                                "ORY",
                                "--out",
                                folder)
                        .status())
                .isZero();
        assertThat(Invocation.summary(folder).get("disruptions").asText()).isEqualTo("imposed");
        assertThat(Invocation.summary(folder)
                        .get("myopic")
                        .get("costByKind")
                        .get("delay")
                        .asDouble())
                .isPositive();
    }
}
