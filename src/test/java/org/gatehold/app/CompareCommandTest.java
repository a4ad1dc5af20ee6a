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
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.Shared;
import org.gatehold.Slow;
import org.gatehold.files.Decimals;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.flying.PlanOrders;
import org.gatehold.policies.PolicyName;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    @TempDir
    Path folder;

    /** Six flights are due in one quarter of an hour, at a runway that takes one in each. */
    private Path crowded(int maxDelayMinutes) {
        Cases cases = new Cases().envelope("HUB", "VMC", 4, 4);
        for (int f = 0; f < 6; f++) {
            cases.flight("ZA", "f" + f, "AAA", "HUB", "08:00", "09:00").book(10, "f" + f, null);
        }
        Scenario scenario = cases.build();
        Path day = folder.resolve("day");
        ScenarioWriter.write(scenario.withSettings(scenario.settings().withTimes(15, maxDelayMinutes)), day);
        return day;
    }

    private static Map<String, Row> rows(Path out) {
        return Table.rows(out.resolve("policies.csv"), List.of("policy"), 100, row -> row).stream()
                .collect(Collectors.toMap(row -> row.text("policy"), row -> row));
    }

    private static double figure(Path out, String policy, String column) {
        return Double.parseDouble(Objects.requireNonNull(rows(out).get(policy)).text(column));
    }

    @Test
    void aPlanMovesTheWaitFromTheAirToTheGround() throws IOException {
        Path out = folder.resolve("out");
        Invocation run = Invocation.of("compare", crowded(360), "--delays", "none", "--pressure", 0, "--out", out);
        assertThat(run.out()).contains("“Live plan”", "files in " + out).doesNotContain("flown.csv");
        assertThat(run.out())
                .containsPattern("with (no|\\d+% less) airborne holding")
                .containsPattern("No program +37.5 +3.8 +0 ");
        assertThat(Files.readAllLines(out.resolve("airlines.csv"))).contains("plan,ZA,ZA,false,6,3.75,75,f5,37.5,0,0");
        assertThat(figure(out, "plan", "passenger_hours")).isEqualTo(37.5);
        assertThat(figure(out, "plan", "circling_hours")).isZero();
        assertThat(rows(out)).hasSize(PolicyName.values().length);
        // The waits are 0, 15, 30, 45, 60 and 75 minutes.
        assertThat(figure(out, "no-queues", "passenger_hours")).isZero();
        assertThat(figure(out, "none", "passenger_hours")).isEqualTo(37.5);
        assertThat(figure(out, "none", "diversions")).isEqualTo(1);
        assertThat(figure(out, "none", "largest_stack")).isEqualTo(5);
        assertThat(figure(out, "plan", "ground_hours")).isEqualTo(3.75);
        assertThat(Files.readString(out.resolve("plan/orders.csv"))).contains("T09:15");
        assertThat(Files.readString(out.resolve("none/orders.csv"))).doesNotContain("T09:15");
    }

    @Test
    void withNoSamplesItFliesWhatTheVerdictNeedsAndSaysHowMany() throws IOException {
        Path out = folder.resolve("out");
        Path told = folder.resolve("told");
        Invocation run = Invocation.of(
                "compare", "sample-scenarios/teaching", "--policies", "none,own-slots,live", "--out", out);
        int days = (Files.readAllLines(out.resolve("days.csv")).size() - 1) / 3;
        assertThat(days).isIn(16, 32, 64);
        assertThat(run.out()).contains("settled after " + days + " days");

        Invocation.of(
                "compare",
                "sample-scenarios/teaching",
                "--policies",
                "none,own-slots,live",
                "--samples",
                days,
                "--out",
                told);
        assertThat(out.resolve("days.csv")).hasSameTextualContentAs(told.resolve("days.csv"));
        assertThat(out.resolve("policies.csv")).hasSameTextualContentAs(told.resolve("policies.csv"));
    }

    @Test
    void theTotalCostCountsFlightsHoldingAndPassengers() {
        Path out = folder.resolve("out");
        Invocation.of("compare", crowded(360), "--policies", "none", "--delays", "none", "--rho", 0.1, "--out", out);

        // Flights of ten passengers hold for 0 to 5 periods, which makes 15 in all.
        double lateness = IntStream.rangeClosed(0, 5)
                .mapToDouble(late -> Math.pow(late, 1.1))
                .sum();
        assertThat(figure(out, "none", "total_cost")).isEqualTo(Decimals.round(lateness + 2 * 15 + 0.1 * 150, 2));

        Invocation.of(
                "compare",
                crowded(360),
                "--policies",
                "none,plan",
                "--pressure",
                0,
                "--delays",
                "none",
                "--flight-minute",
                1,
                "--holding-minute",
                3,
                "--passenger-hour",
                2,
                "--out",
                out);
        assertThat(figure(out, "none", "cost_dollars")).isEqualTo(225 + 3 * 225 + 2 * 37.5);
        assertThat(figure(out, "plan", "cost_dollars")).isEqualTo(225 + 2 * 37.5);
    }

    @Test
    void aFlightThatLeavesWithoutItsAircraftIsNotedAndAVeryLateOneIsCounted() {
        Scenario scenario = new Cases()
                .flight("ZA", "a1", "AAA", "HUB", "08:00", "09:00")
                .flight("ZA", "a2", "HUB", "BBB", "10:00", "11:00")
                .flight("ZA", "a3", "BBB", "AAA", "12:00", "13:00")
                .build();
        Path day = folder.resolve("day");
        ScenarioWriter.write(
                scenario.withFlights(scenario.flights().stream()
                                .map(flight -> flight.withTail("N1"))
                                .toList())
                        .withHistory(List.of(
                                new FlightOutcome("a1", FlightOutcome.Status.FLOWN, 300, 300, 0),
                                new FlightOutcome("a2", FlightOutcome.Status.CANCELLED, 0, 0, 0),
                                new FlightOutcome("a3", FlightOutcome.Status.FLOWN, 0, 0, 0))),
                day);
        Path out = folder.resolve("out");

        assertThat(Invocation.of("compare", day, "--policies", "none", "--out", out)
                        .out())
                .contains("1 flight left without its aircraft");
        assertThat(figure(out, "none", "flights_over_three_hours_late")).isEqualTo(1);
    }

    @Test
    void theObservedCapacityGivesTheRealQueueAndHasAPlan() throws IOException {
        // Sixteen flights were due at once. Eight landed in each of two hours, and the limit on holds is too short for
        // that.
        Cases cases = new Cases().envelope("HUB", "VMC", 80, 80);
        List<FlightOutcome> history = new ArrayList<>();
        for (int f = 0; f < 16; f++) {
            cases.flight("ZA", "f" + f, "AAA", "HUB", "08:00", "09:00").book(10, "f" + f, null);
            history.add(new FlightOutcome("f" + f, FlightOutcome.Status.FLOWN, 0, f / 2 * 15, f / 2 * 15));
        }
        Scenario scenario = cases.build().withHistory(history);
        Path day = folder.resolve("real");
        ScenarioWriter.write(scenario.withSettings(scenario.settings().withTimes(15, 30)), day);
        Path out = folder.resolve("out");
        Invocation run = Invocation.of("compare", day, "--capacity", "observed", "--out", out);
        assertThat(run.out()).contains("the real day had 14 h");
        assertThat(rows(out)).hasSize(PolicyName.values().length);
        assertThat(figure(out, "no-queues", "flight_hours")).isZero();
        assertThat(figure(out, "none", "flight_hours")).isBetween(14.0, 15.0);
        assertThat(figure(out, "rbs", "circling_hours")).isLessThan(figure(out, "none", "circling_hours"));
        Path again = folder.resolve("again");
        Invocation.of("compare", out.resolve("observed"), "--policies", "none", "--out", again);
        assertThat(again.resolve("none/flown.csv")).hasSameTextualContentAs(out.resolve("none/flown.csv"));
        assertThat(Invocation.of("compare", crowded(360), "--capacity", "observed", "--out", again)
                        .err())
                .contains("no record of what its airports carried");
    }

    @Test
    void aPolicyWithNoPlanIsNotedUnlessNothingElseIsAskedFor() {
        Path day = crowded(15);
        Path out = folder.resolve("out");
        Invocation run = Invocation.of("compare", day, "--policies", "none,plan", "--delays", "none", "--out", out);
        assertThat(run.out()).contains("no feasible plan");
        assertThat(rows(out)).containsOnlyKeys("none");
        assertThat(Invocation.of("compare", day, "--policies", "plan", "--out", out)
                        .status())
                .isEqualTo(3);
        assertThat(Invocation.of("compare", day, "--policies", "best", "--out", out)
                        .status())
                .isEqualTo(2);
    }

    /** The crowded day with one flight full, and a connection from it. */
    private Path favouring(String flight, String name) {
        Cases cases = new Cases().envelope("HUB", "VMC", 4, 4).flight("ZA", "on", "HUB", "BBB", "10:00", "11:00");
        for (int f = 0; f < 6; f++) {
            cases.flight("ZA", "f" + f, "AAA", "HUB", "08:00", "09:00").book(5, "f" + f, null);
        }
        Path day = folder.resolve(name);
        ScenarioWriter.write(cases.book(60, flight, "on").build(), day);
        return day;
    }

    @Test
    void theTruePassengersChangeNoOrderWhenPoliciesSeeOthers() {
        Path seen = favouring("f4", "seen");
        Path truth = favouring("f2", "truth");
        Path own = folder.resolve("own");
        Path misled = folder.resolve("misled");
        Path informed = folder.resolve("informed");
        Invocation.of("compare", seen, "--samples", 1, "--out", own);
        Invocation.of("compare", truth, "--samples", 1, "--plan-with", seen, "--out", misled);
        Invocation.of("compare", truth, "--samples", 1, "--out", informed);
        for (PolicyName policy : PolicyName.values()) {
            assertThat(misled.resolve(policy + "/orders.csv"))
                    .hasSameTextualContentAs(own.resolve(policy + "/orders.csv"));
        }
        assertThat(figure(misled, "none", "passenger_hours")).isEqualTo(figure(informed, "none", "passenger_hours"));
        assertThat(figure(misled, "live", "passenger_hours"))
                .isGreaterThan(figure(informed, "live", "passenger_hours"));
        assertThat(Invocation.of("compare", truth, "--plan-with", crowded(360), "--out", own)
                        .err())
                .contains("lacks flight", "same flights");
    }

    @Test
    void furtherRunsAgreeWithTheFlagsThatTheyStandFor() throws IOException {
        Path day = crowded(360);
        Path out = folder.resolve("out");
        Path one = folder.resolve("one");
        Invocation.of("compare", day, "--delays", "none", "--pressures", "30,0", "--split-live", "--out", out);
        Invocation.of("compare", day, "--delays", "none", "--pressure", 30, "--out", one);
        assertThat(Files.readAllLines(out.resolve("pressure.csv")))
                .containsAll(Files.readAllLines(one.resolve("policies.csv")).stream()
                        .skip(1)
                        .map(line -> "30," + line)
                        .toList());
        Invocation.of("compare", day, "--delays", "none", "--orders", "airline", "--out", one);
        assertThat(Table.rows(out.resolve("live-split.csv"), List.of("orders"), 10, row -> row))
                .filteredOn(row -> row.text("orders").equals("airline"))
                .singleElement()
                .satisfies(row -> assertThat(Double.parseDouble(row.text("circling_hours")))
                        .isEqualTo(figure(one, "live", "circling_hours")));
    }

    @Test
    void aReplayAgreesWithThePlansRow() throws IOException {
        Path day = crowded(360);
        Path plan = folder.resolve("plan");
        Invocation.of("plan", day, "--rho", 0.01, "--pressure", PlanOrders.USUAL_PRESSURE_MINUTES, "--out", plan);
        Invocation.of("replay", day, "--plan", plan, "--samples", 5, "--out", folder.resolve("replay"));
        Invocation.of("compare", day, "--policies", "plan", "--samples", 5, "--out", folder.resolve("out"));
        assertThat(Invocation.summary(folder.resolve("replay"))
                        .at("/plan/passengerHours")
                        .asDouble())
                .isPositive()
                .isEqualTo(figure(folder.resolve("out"), "plan", "passenger_hours"));
        for (String file : List.of("flown.csv", "orders.csv")) {
            assertThat(folder.resolve("replay").resolve(file))
                    .hasSameTextualContentAs(folder.resolve("out/plan").resolve(file));
        }
    }

    @Test
    @Slow
    void theCheckerPassesEveryPolicyAndPricesItAlike() throws IOException {
        Path sfo = Shared.path("scenarios/sfo");
        Path out = folder.resolve("out");
        Invocation.of("compare", sfo, "--weather", "IMC", "--look-ahead", "day", "--samples", 1, "--out", out);
        for (PolicyName policy : PolicyName.values()) {
            List<String> command = new ArrayList<>(List.of(
                    Shared.path("tools/check-flown").toString(),
                    sfo.toString(),
                    out.resolve(policy + "/flown.csv").toString(),
                    "--log",
                    out.resolve(policy + "/log.csv").toString(),
                    "--rebookings",
                    out.resolve(policy + "/rebookings.csv").toString()));
            command.addAll(policy == PolicyName.NO_QUEUES ? List.of("--price-only") : List.of("--weather", "IMC"));
            JsonNode checked = new ObjectMapper()
                    .readTree(new ProcessBuilder(command).start().getInputStream());
            assertThat(checked.get("faults")).as("%s", policy).isEmpty();
            assertThat(figure(out, policy.toString(), "passenger_hours"))
                    .as("%s", policy)
                    .isEqualTo(
                            Decimals.round(checked.get("passengerDelayMinutes").asLong() / 60.0, 2));
        }
    }
}
