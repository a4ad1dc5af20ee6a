package org.gatehold.studies.routing.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.Shared;
import org.gatehold.Tamper;
import org.gatehold.files.Decimals;
import org.gatehold.scenario.Flight;
import org.gatehold.solver.CostAudit;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.studies.routing.RoutingReader;
import org.hipparchus.linear.DiagonalMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.stat.correlation.Covariance;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingTest {
    /** Three aircraft that each fly into the hub, out, and back. */
    private static RoutingNetwork tiny(long seed) {
        Random random = new Random(seed);
        Cases day = new Cases();
        for (int a = 0; a < 3; a++) {
            LocalTime time = LocalTime.of(6, random.nextInt(60));
            String spoke = "S" + random.nextInt(2);
            List<String> stops = List.of("S" + a, "HUB", spoke, "HUB");
            for (int leg = 0; leg < 3; leg++) {
                day.flight(
                        "f" + a + leg,
                        "T" + a,
                        stops.get(leg),
                        stops.get(leg + 1),
                        time.toString(),
                        time.plusMinutes(60).toString(),
                        9);
                time = time.plusMinutes(90 + random.nextInt(50));
            }
        }
        return RoutingNetwork.of(day.build(), "ZA", 30);
    }

    private static DelayDays days(long seed, int count) {
        Random random = new Random(seed);
        return new DelayDays(
                Stream.generate(() -> {
                            double shared = 20 * random.nextDouble();
                            return random.doubles(9)
                                    .map(own -> Math.rint(shared + 70 * own * own))
                                    .toArray();
                        })
                        .limit(count)
                        .toList(),
                true);
    }

    /** In order of departure, gives each flight to each aircraft that could fly it. */
    private static void everyRouting(
            RoutingNetwork rotations, List<Integer> left, List<List<Integer>> routes, List<List<List<Integer>>> found) {
        if (left.isEmpty()) {
            found.add(routes);
            return;
        }
        Flight flight = rotations.flights().get(left.get(0));
        for (int a = 0; a < routes.size(); a++) {
            List<Integer> route = routes.get(a);
            Flight last = route.isEmpty() ? null : rotations.flights().get(route.get(route.size() - 1));
            if (last == null
                    ? rotations
                            .flights()
                            .get(rotations.routes().get(a).get(0))
                            .origin()
                            .equals(flight.origin())
                    : last.destination().equals(flight.origin())
                            && last.arrivalMinute() + 30 <= flight.departureMinute()) {
                List<List<Integer>> next = new ArrayList<>(routes);
                next.set(
                        a, Stream.concat(route.stream(), Stream.of(left.get(0))).toList());
                everyRouting(rotations, left.subList(1, left.size()), next, found);
            }
        }
    }

    @Test
    void tinyCasesMatchBruteForce() {
        for (long seed = 0; seed < 12; seed++) {
            RoutingNetwork rotations = tiny(seed);
            DelayDays training = days(seed, 12);
            RoutingComparison found = RoutingComparison.of(
                    rotations, training, training, 1, List.of(), 1, new StopSignal(), Progress.NONE, partial -> {});
            List<List<List<Integer>>> all = new ArrayList<>();
            everyRouting(
                    rotations,
                    IntStream.range(0, 9)
                            .boxed()
                            .sorted(Comparator.comparing(
                                    f -> rotations.flights().get(f).departure()))
                            .toList(),
                    Collections.nCopies(3, List.of()),
                    all);
            assertThat(found.spread(found.expected(), training).mean())
                    .isCloseTo(
                            all.stream()
                                    .mapToDouble(routing ->
                                            found.spread(routing, training).mean())
                                    .min()
                                    .orElseThrow(),
                            within(1e-6));
            Consumer<LinearProgram> set = thesisSet(training, found.robust().shrinkage());
            double least = all.stream()
                    .mapToDouble(routing -> worst(rotations, set, routing))
                    .min()
                    .orElseThrow();
            RobustRoutes robust = found.robust();
            assertThat(robust.worstFound()).as("seed " + seed).isCloseTo(least, withinPercentage(0.5));
            assertThat(robust.worstBound()).isCloseTo(worst(rotations, set, robust.routes()), within(1e-3));
            assertThat(robust.lowerBound()).isBetween(0.8 * least, least + 1e-3);
        }
    }

    /** The best, over every choice of the links that pass delay on, of a linear program. */
    private static double worst(RoutingNetwork rotations, Consumer<LinearProgram> set, List<List<Integer>> routing) {
        double worst = 0;
        try (LinearProgram program = LinearProgram.growing()) {
            set.accept(program);
            for (int links = 0; links < 1 << 6; links++) {
                int link = 0;
                for (List<Integer> route : routing) {
                    for (int i = route.size() - 1, reached = 0; i >= 0; i--) {
                        program.cost(route.get(i), -reached);
                        reached = i > 0 && (links >> link++ & 1) == 1 ? reached + 1 : 0;
                    }
                }
                program.solve(new StopSignal());
                worst = Math.max(
                        worst,
                        rotations.totalOfAll(
                                routing,
                                IntStream.range(0, 9)
                                        .mapToDouble(program::value)
                                        .toArray()));
            }
        }
        return worst;
    }

    @ParameterizedTest
    @ValueSource(strings = {"round 1", "round 2", "the worst case", "Bounding the worst case"})
    void aStopKeepsWholeRoutesAndClaimsNoLowerBound(String stage) {
        StopSignal stop = new StopSignal();
        Progress stopping = (share, doing) -> {
            if (doing.endsWith(stage)) {
                stop.stop();
            }
        };

        RoutingComparison found =
                RoutingComparison.of(tiny(3), days(1, 8), days(2, 8), 1.2, List.of(), 1, stop, stopping, partial -> {});

        assertThat(found.stopped()).isTrue();
        assertThat(found.robust().routes().stream().flatMap(List::stream))
                .hasSize(9)
                .doesNotHaveDuplicates();
        assertThat(found.robust().worstBound()).isGreaterThan(found.robust().worstFound() - 1e-6);
        assertThat(found.robust().lowerBound()).isNaN();
    }

    @Test
    void theTestDaysChangeNoRoute() {
        RoutingComparison one = RoutingComparison.of(
                tiny(3), days(1, 8), days(2, 8), 1.2, List.of(2.0), 1, new StopSignal(), Progress.NONE, partial -> {});
        RoutingComparison other = RoutingComparison.of(
                tiny(3), days(1, 8), days(3, 5), 1.2, List.of(2.0), 1, new StopSignal(), Progress.NONE, partial -> {});
        assertThat(other.sweep()).hasSize(2).isEqualTo(one.sweep());
        assertThat(other.expected()).isEqualTo(one.expected());
        assertThat(other.spread(other.expected(), other.test())).isNotEqualTo(one.spread(one.expected(), one.test()));
    }

    @Test
    void theOriginalRoutesOfN1GiveTheThesissBaseline() {
        Path data = Shared.path("data/robust-routing");
        RoutingNetwork n1 =
                RoutingReader.rotations(data.resolve("N1_flights.csv"), data.resolve("N1_original_route.csv"), 20);
        DelayDays test = RoutingReader.days(List.of(data.resolve("N1_testing.csv")), n1, new StopSignal());
        RoutingComparison.Spread spread = new RoutingComparison(
                        n1, test, test, List.of(), null, List.of(), List.of(), 0, false)
                .spread(n1.routes(), test);
        assertThat(List.of(Decimals.round(spread.mean(), 1), Decimals.round(spread.deviation(), 1), spread.max()))
                .containsExactly(1042.6, 1409.8, 5856.0);
    }

    /** The set at Gamma 1 as the thesis writes it, with the inverse root of the covariance, and no code of the product. */
    private static Consumer<LinearProgram> thesisSet(DelayDays training, double shrinkage) {
        RealMatrix sample = new Covariance(training.days().toArray(double[][]::new)).getCovarianceMatrix();
        RealMatrix shrunk = sample.scalarMultiply(1 - shrinkage);
        IntStream.range(0, 9).forEach(f -> shrunk.setEntry(f, f, sample.getEntry(f, f)));
        SingularValueDecomposition parts = new SingularValueDecomposition(shrunk);
        RealMatrix whitening = parts.getU()
                .multiply(new DiagonalMatrix(Arrays.stream(parts.getSingularValues())
                        .map(value -> 1 / Math.sqrt(value))
                        .toArray()))
                .multiply(parts.getUT());
        double[] mean = IntStream.range(0, 9)
                .mapToDouble(f -> training.days().stream()
                        .mapToDouble(day -> day[f])
                        .average()
                        .orElseThrow())
                .toArray();
        return program -> {
            for (int f = 0; f < 9; f++) {
                double deviation = Math.sqrt(sample.getEntry(f, f));
                program.column(Math.max(0, mean[f] - deviation), mean[f] + deviation, 0);
            }
            int budget = program.row(0, 3);
            for (int shock = 0; shock < 9; shock++) {
                int size = program.column(0, 3, 0);
                program.set(budget, size, 1);
                for (int sign : new int[] {1, -1}) {
                    int row = program.row(
                            -LinearProgram.NO_LIMIT, sign * whitening.operate(mean)[shock]);
                    program.set(row, size, -1);
                    for (int f = 0; f < 9; f++) {
                        program.set(row, f, sign * whitening.getEntry(shock, f));
                    }
                }
            }
        };
    }

    @Test
    void shiftedDaysHaveTheMeanAskedForAndKeepTheirRankCorrelation() {
        Random random = new Random(1);
        DelayDays training = new DelayDays(
                Stream.generate(() -> 10 + 20 * random.nextDouble())
                        .limit(30)
                        .map(own -> new double[] {own, 2 * own, 50 - own})
                        .toList(),
                true);
        for (ShiftedDays.Family family : ShiftedDays.Family.values()) {
            double[][] days = new ShiftedDays(training, 1).draw(family, 2, 1, true);
            assertThat(Arrays.stream(days).mapToDouble(day -> day[0]).average().orElseThrow())
                    .isCloseTo(2 * training.mean(0), withinPercentage(3));
            assertThat(new SpearmansCorrelation().computeCorrelationMatrix(days).getRow(0))
                    .containsExactly(new double[] {1, 1, -1}, within(1e-6));
        }
    }

    @Test
    void delayIsPassedAlongAWholeRouteLessEachTurnsSlack() {
        RoutingNetwork shuttle = RoutingNetwork.of(
                new Cases()
                        .flight("a", "T", "AAA", "HUB", "06:00", "07:00", 9)
                        .flight("b", "T", "HUB", "AAA", "07:40", "08:40", 9)
                        .flight("c", "T", "AAA", "HUB", "09:30", "10:30", 9)
                        .build(),
                "ZA",
                30);
        DelayDays test = new DelayDays(List.of(new double[] {50, 5, 99}, new double[] {5, 25, 0}), true);
        RoutingComparison.Spread spread = new RoutingComparison(
                        shuttle, test, test, List.of(), null, List.of(), List.of(), 0, false)
                .spread(shuttle.routes(), test);
        // The slacks are 10 and 20, so one day passes on 40 + 25 minutes and the other 0 + 5.
        assertThat(List.of(spread.mean(), spread.deviation(), spread.max())).containsExactly(35.0, 30.0, 65.0);
    }

    private static TailSwaps tailSwaps(RoutingNetwork rotations, long seed) {
        Random random = new Random(seed);
        List<double[]> days = Stream.generate(() -> random.doubles(9, 0, 90).toArray())
                .limit(5)
                .toList();
        return new TailSwaps(rotations, days.subList(0, 2), days.subList(2, 5), 0.5);
    }

    @Test
    void everyIncrementOfTheAnnealingIsRight() {
        try (CostAudit audit = CostAudit.start()) {
            for (long seed = 0; seed < 10; seed++) {
                RoutingNetwork rotations = tiny(seed);
                tailSwaps(rotations, seed)
                        .improve(rotations.routes(), 0.1, new SplittableRandom(seed), new StopSignal());
            }
            assertThat(audit.checks().get("cost after a swap of tails")).isGreaterThan(1000);
        }
    }

    @Test
    void theAuditCatchesASwapCostedWithWrongSlack() throws ReflectiveOperationException {
        try (CostAudit audit = CostAudit.start()) {
            RoutingNetwork rotations = tiny(0);
            TailSwaps swaps = tailSwaps(rotations, 0);
            Stream.of(Tamper.field(swaps, "slack", double[][].class)).forEach(row -> Arrays.fill(row, 0));
            assertThatThrownBy(() -> swaps.improve(rotations.routes(), 1, new SplittableRandom(1), new StopSignal()))
                    .isInstanceOf(AssertionError.class);
            assertThat(audit.checks()).containsOnlyKeys("cost after a swap of tails");
        }
    }
}
