package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.Slow;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.synthetic.ModelledDelays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduleCommandsTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws Exception {
        return Files.writeString(folder.resolve(name), text);
    }

    private Invocation route(Path routes, Path days) throws Exception {
        Path flights = file(
                "flights.csv",
                """
                flight_id,origin,destination,departure_time,arrival_time
                a,X,H,1183276800000,1183280400000
                b,Y,H,2007-07-01T07:00Z,2007-07-01T08:00Z
                c,H,X,2007-07-01T09:30Z,2007-07-01T10:30Z
                d,H,Y,2007-07-01T11:00Z,2007-07-01T12:00Z
                """);
        return Invocation.of(
                "route",
                "--flights",
                flights,
                "--routes",
                routes,
                "--train",
                days,
                "--test",
                days,
                "--turn",
                20,
                "--out",
                folder.resolve("out"),
                "--report",
                folder.resolve("report.pdf"));
    }

    @Test
    void theLateAircraftIsGivenTheLaterFlight() throws Exception {
        Path routes = file("present.csv", "route_id,flight_id\n1,a\n1,c\n2,d\n2,b\n");
        Invocation run = route(routes, file("days.csv", "d,c,b,a\n0,0,0,40\n0,0,5,60\n"));
        assertThat(run.status()).as(run.err()).isZero();
        JsonNode summary = Invocation.summary(folder.resolve("out"));
        assertThat(Stream.of("mean", "deviation", "max")
                        .map(key -> summary.get("original").get(key).asDouble()))
                .containsExactly(40.0, 10.0, 50.0);
        assertThat(summary.get("robust").get("max").asDouble()).isZero();
        assertThat(folder.resolve("out/routes.csv")).hasContent("route_id,flight_id\n1,a\n1,d\n2,b\n2,c\n");
        assertThat(route(routes, file("days.csv", "a,b,c\n0,0,0\n")).err())
                .contains("days.csv, line 1, d: this column is missing");
        assertThat(route(file("present.csv", "route_id,flight_id\n1,a\n1,b\n2,c\n3,d\n"), folder.resolve("days.csv"))
                        .err())
                .contains("line 2", "cannot follow");
    }

    @Slow
    @Test
    void routesLearntFromImportedDaysMakeAScenarioThatPlans() throws Exception {
        Scenario fog = Samples.read(Samples.FOG);
        String carrier = fog.carriers().get(3);
        for (int day = 0; day < 6; day++) {
            int[] delays = ModelledDelays.of(fog, day);
            ScenarioWriter.write(
                    fog.withItineraries(List.of())
                            .withHistory(IntStream.range(0, delays.length)
                                    .mapToObj(f -> new FlightOutcome(
                                            fog.flights().get(f).id(),
                                            FlightOutcome.Status.FLOWN,
                                            delays[f],
                                            delays[f]))
                                    .toList()),
                    folder.resolve((day < 4 ? "train/" : "test/") + day));
        }
        Path out = folder.resolve("out");
        Invocation run = Invocation.of(
                "route",
                "--scenario",
                "sample-scenarios/san-francisco-fog",
                "--carrier",
                carrier,
                "--train",
                folder.resolve("train"),
                "--test",
                folder.resolve("test/4"),
                folder.resolve("test/5"),
                "--out",
                out);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Invocation.summary(out).get("trainingDays").asInt()).isEqualTo(4);
        Scenario routed = ProjectFile.open(out).scenario();
        assertThat(routed.flightsOf(carrier)).isNotEqualTo(fog.flightsOf(carrier));
        assertThat(routed.flightsOf(fog.carriers().get(0)))
                .isEqualTo(fog.flightsOf(fog.carriers().get(0)));
        assertThat(Validation.of(routed, Set.of())).isEmpty();
    }

    @Slow
    @Test
    void aLimitedIntegerSearchEndsTheSameEachTime() {
        for (String run : List.of("first", "second")) {
            assertThat(Invocation.of("fleet", "--forms", "choice", "--out", folder.resolve(run))
                            .status())
                    .isZero();
        }
        assertThat(folder.resolve("first/assignment.csv"))
                .hasSameTextualContentAs(folder.resolve("second/assignment.csv"));
    }

    @Test
    void theProductsThatFleetWritesCanBeReadBack() throws Exception {
        Path network = Files.createDirectory(folder.resolve("network"));
        Files.writeString(
                network.resolve("flight.json"),
                """
                {"1": {"origin": "A", "destination": "B", "deptime": "2330", "arrtime": "0030"},
                 "2": {"origin": "B", "destination": "A", "deptime": 800, "arrtime": "9:00"}}""");
        Files.writeString(
                network.resolve("fleet.json"),
                "{\"jet\": {\"YCAP\": 50.0, \"availability\": 1.0, \"hourly_cost\": 1000}}");
        Files.writeString(network.resolve("market.json"), "{\"AB\": {\"total_demand\": 100, \"OA_demand\": 60}}");
        Path out = folder.resolve("out");
        Invocation run = Invocation.of("fleet", network, "--out", out, "--report", folder.resolve("report.html"));
        assertThat(run.out()).contains("Modelled: fare products", "proven optimal");
        double profit = Invocation.summary(out).get("profit").asDouble();
        assertThat(profit).isCloseTo(12 * 153 + 28 * 72 - 2000, within(0.01));
        Files.copy(out.resolve("products-sold.csv"), network.resolve("products.csv"));
        assertThat(Invocation.of("fleet", network, "--out", out).out()).doesNotContain("Modelled");
        assertThat(Invocation.summary(out).get("profit").asDouble()).isEqualTo(profit);
        Files.writeString(network.resolve("fleet.json"), "{\n\"jet\": {\"YCAP\": 50, \"availability\": 1}}");
        assertThat(Invocation.of("fleet", network, "--out", out).err())
                .contains("fleet.json, line 2, jet: it has no hourly_cost");
    }
}
