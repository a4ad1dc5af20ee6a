package org.gatehold.studies.fleet.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.About;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.studies.fleet.FleetInstanceReader;
import org.junit.jupiter.api.Test;

class FleetTest {
    private static final StopSignal NEVER = new StopSignal();

    /** Three round trips from a hub, two fleets, and passengers who connect. */
    private static FleetInstance tiny(long seed) {
        Random random = new Random(seed);
        List<FleetInstance.Service> services = new ArrayList<>();
        for (String spoke : List.of("A", "A", "B")) {
            int lands = 480 + 200 * random.nextInt(4);
            boolean optional = random.nextInt(5) > 0;
            services.add(new FleetInstance.Service("in" + services.size(), spoke, "H", lands - 90, 90, optional));
            services.add(new FleetInstance.Service(
                    "out" + services.size(), "H", spoke, lands + 60, 90 + 300 * random.nextInt(2), true));
        }
        FleetInstance bare = new FleetInstance(
                new About("tiny", "", List.of()),
                services,
                List.of(
                        new FleetInstance.Type("small", 50, 1 + random.nextInt(2), 1500),
                        new FleetInstance.Type("large", 120, 2, 2500 + random.nextInt(2000))),
                Stream.of("AH", "HA", "BH", "HB", "AB", "BA")
                        .map(name -> new FleetInstance.Market(name, 120 + random.nextInt(250), 100))
                        .toList(),
                List.of(),
                35);
        return bare.withProducts(ModelledFares.of(bare));
    }

    private static List<FleetAssignment> everyFleeting(FleetInstance instance) {
        return IntStream.range(0, 729)
                .mapToObj(code -> IntStream.range(0, 6)
                        .mapToObj(service -> code / (int) Math.pow(3, service) % 3 - 1)
                        .toList())
                .flatMap(types -> FleetAssignment.of(instance, types).stream())
                .toList();
    }

    private static FleetComparison run(FleetInstance instance, PartitionSettings pieces, RevenueForm... forms)
            throws Exception {
        return new FleetStudy(instance, pieces, 1)
                .run(Set.of(forms), Duration.ofMinutes(5), NEVER, Progress.NONE, partial -> {});
    }

    @Test
    void smallCasesMatchEnumeration() throws Exception {
        for (long seed = 0; seed < 15; seed++) {
            FleetInstance instance = tiny(seed);
            double best = everyFleeting(instance).stream()
                    .mapToDouble(FleetAssignment::profit)
                    .max()
                    .orElseThrow();
            FleetComparison found = run(instance, new PartitionSettings(1000, 1, true), RevenueForm.values());
            assertThat(found.of(RevenueForm.CHOICE).profit()).as("seed " + seed).isCloseTo(best, within(0.01));
            assertThat(found.of(RevenueForm.SUBNETWORK).profit())
                    .as("in one piece it is exact")
                    .isCloseTo(best, within(0.01));
            assertThat(found.of(RevenueForm.INDEPENDENT).profit()).isLessThan(best + 0.01);
            assertThat(found.bound()).isCloseTo(best, within(0.01));
            assertThat(found.surelyBeaten(RevenueForm.SUBNETWORK)).isFalse();
            assertThat(found.surelyBeaten(RevenueForm.INDEPENDENT))
                    .isEqualTo(found.of(RevenueForm.INDEPENDENT).profit() < best - 0.01);
            for (PartitionSettings pieces : List.of(
                    new PartitionSettings(1, 0, false),
                    new PartitionSettings(9, 0, true),
                    new PartitionSettings(3, 0.7, true))) {
                assertThat(run(instance, pieces, RevenueForm.SUBNETWORK).bound())
                        .isGreaterThan(best - 0.01);
            }
        }
    }

    @Test
    void passengersOfADroppedFlightChooseAgainAsTheLogitModelSays() {
        List<FleetInstance.Service> services = List.of(
                new FleetInstance.Service("a", "A", "B", 480, 60, true),
                new FleetInstance.Service("b", "A", "B", 900, 60, true),
                new FleetInstance.Service("c", "B", "A", 700, 60, true));
        FleetInstance instance = new FleetInstance(
                new About("", "", List.of()),
                services,
                List.of(new FleetInstance.Type("t", 100, 1, 60)),
                List.of(new FleetInstance.Market("AB", 120, 2)),
                List.of(
                        new FleetInstance.Product(0, List.of(0), 10, 1),
                        new FleetInstance.Product(0, List.of(1), 10, 1)),
                35);
        FleetAssignment one = FleetAssignment.of(instance, List.of(0, FleetInstance.DROPPED, 0))
                .orElseThrow();
        assertThat(new double[] {one.sold(), one.spilled(), one.recaptured(), one.profit()})
                .containsExactly(new double[] {40, 30, 10, 280}, within(1e-6));
        assertThat(FleetAssignment.of(instance, List.of(0, 0, 0)))
                .as("an aircraft is left at B every day")
                .isEmpty();
    }

    @Test
    void optimisingTheFareSplitLowersTheExcessRevenue() {
        FleetInstance instance = FleetInstanceReader.sample(35, false);
        List<Subnetwork> pieces = new Partition(instance).split(16, 0);
        assertThat(pieces.stream().flatMap(piece -> piece.services().stream()))
                .doesNotHaveDuplicates()
                .hasSameSizeAs(instance.services());
        FareSplit exact = new FareSplit(instance, pieces);
        double prorated = excess(instance, pieces, exact);
        exact.optimise(NEVER);
        assertThat(excess(instance, pieces, exact)).isBetween(-0.01, prorated - 1);
    }

    @Test
    void flightsThatMustBeKeptAndCannotBeFlownAreExplained() {
        FleetInstance instance = FleetInstanceReader.sample(600, true);
        assertThatThrownBy(() -> run(instance, PartitionSettings.USUAL, RevenueForm.CHOICE))
                .isInstanceOf(NoFeasiblePlanException.class)
                .hasMessageContaining("Add aircraft");
    }

    /** By how much the subnetworks' revenues pass the true one, at worst. */
    private static double excess(FleetInstance instance, List<Subnetwork> pieces, FareSplit split) {
        double worst = Double.NEGATIVE_INFINITY;
        for (int setting = 0; setting < split.seats.length; setting++) {
            double total = 0;
            for (int k = 0; k < pieces.size(); k++) {
                try (LinearProgram program = LinearProgram.continuous()) {
                    double[] fares = split.fares[k];
                    SalesProgram sales =
                            new SalesProgram(instance, program, pieces.get(k).products(), place -> fares[place], true);
                    for (int service : pieces.get(k).services()) {
                        sales.seat(service, split.seats[setting]);
                    }
                    total += sales.revenue(NEVER);
                }
            }
            worst = Math.max(worst, total - split.trueRevenue(setting, NEVER));
        }
        return worst;
    }
}
