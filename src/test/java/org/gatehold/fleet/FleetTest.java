package org.gatehold.fleet;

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
import org.gatehold.files.OfferReader;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.About;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

class FleetTest {
    private static final StopSignal NEVER = new StopSignal();

    /** Three round trips from a hub, two fleets, and passengers who connect. */
    private static Offer tiny(long seed) {
        Random random = new Random(seed);
        List<Offer.Service> services = new ArrayList<>();
        for (String spoke : List.of("A", "A", "B")) {
            int lands = 480 + 200 * random.nextInt(4);
            boolean optional = random.nextInt(5) > 0;
            services.add(new Offer.Service("in" + services.size(), spoke, "H", lands - 90, 90, optional));
            services.add(new Offer.Service(
                    "out" + services.size(), "H", spoke, lands + 60, 90 + 300 * random.nextInt(2), true));
        }
        Offer bare = new Offer(
                new About("tiny", "", List.of()),
                services,
                List.of(
                        new Offer.Type("small", 50, 1 + random.nextInt(2), 1500),
                        new Offer.Type("large", 120, 2, 2500 + random.nextInt(2000))),
                Stream.of("AH", "HA", "BH", "HB", "AB", "BA")
                        .map(name -> new Offer.Market(name, 120 + random.nextInt(250), 100))
                        .toList(),
                List.of(),
                35);
        return bare.withProducts(ModelledFares.of(bare));
    }

    private static List<Fleeting> everyFleeting(Offer offer) {
        return IntStream.range(0, 729)
                .mapToObj(code -> IntStream.range(0, 6)
                        .mapToObj(service -> code / (int) Math.pow(3, service) % 3 - 1)
                        .toList())
                .flatMap(types -> Fleeting.of(offer, types).stream())
                .toList();
    }

    private static Fleetings run(Offer offer, Pieces pieces, RevenueForm... forms) throws Exception {
        return new FleetStudy(offer, pieces, 1)
                .run(Set.of(forms), Duration.ofMinutes(5), NEVER, Progress.NONE, partial -> {});
    }

    @Test
    void smallCasesMatchEnumeration() throws Exception {
        for (long seed = 0; seed < 15; seed++) {
            Offer offer = tiny(seed);
            double best = everyFleeting(offer).stream()
                    .mapToDouble(Fleeting::profit)
                    .max()
                    .orElseThrow();
            Fleetings found = run(offer, new Pieces(1000, 1, true), RevenueForm.values());
            assertThat(found.of(RevenueForm.CHOICE).profit()).as("seed " + seed).isCloseTo(best, within(0.01));
            assertThat(found.of(RevenueForm.SUBNETWORK).profit())
                    .as("in one piece it is exact")
                    .isCloseTo(best, within(0.01));
            assertThat(found.of(RevenueForm.INDEPENDENT).profit()).isLessThan(best + 0.01);
            assertThat(found.bound()).isCloseTo(best, within(0.01));
            for (Pieces pieces : List.of(new Pieces(1, 0, false), new Pieces(9, 0, true), new Pieces(3, 0.7, true))) {
                assertThat(run(offer, pieces, RevenueForm.SUBNETWORK).bound()).isGreaterThan(best - 0.01);
            }
        }
    }

    @Test
    void passengersOfADroppedFlightChooseAgainAsTheLogitModelSays() {
        List<Offer.Service> services = List.of(
                new Offer.Service("a", "A", "B", 480, 60, true),
                new Offer.Service("b", "A", "B", 900, 60, true),
                new Offer.Service("c", "B", "A", 700, 60, true));
        Offer offer = new Offer(
                new About("", "", List.of()),
                services,
                List.of(new Offer.Type("t", 100, 1, 60)),
                List.of(new Offer.Market("AB", 120, 2)),
                List.of(new Offer.Product(0, List.of(0), 10, 1), new Offer.Product(0, List.of(1), 10, 1)),
                35);
        Fleeting one = Fleeting.of(offer, List.of(0, Offer.DROPPED, 0)).orElseThrow();
        assertThat(new double[] {one.sold(), one.spilled(), one.recaptured(), one.profit()})
                .containsExactly(new double[] {40, 30, 10, 280}, within(1e-6));
        assertThat(Fleeting.of(offer, List.of(0, 0, 0)))
                .as("an aircraft is left at B every day")
                .isEmpty();
    }

    @Test
    void optimisingTheFareSplitLowersTheExcessRevenue() {
        Offer offer = OfferReader.sample(35, false);
        List<Subnetwork> pieces = new Partition(offer).split(16, 0);
        assertThat(pieces.stream().flatMap(piece -> piece.services().stream()))
                .doesNotHaveDuplicates()
                .hasSameSizeAs(offer.services());
        FareSplit exact = new FareSplit(offer, pieces);
        double prorated = exact.bySteps(0, NEVER);
        exact.byProgram(NEVER);
        assertThat(new FareSplit(offer, pieces).bySteps(16, NEVER))
                .isLessThan(prorated)
                .isGreaterThan(exact.bySteps(0, NEVER) - 0.01);
    }

    @Test
    void flightsThatMustBeKeptAndCannotBeFlownAreExplained() {
        Offer offer = OfferReader.sample(600, true);
        assertThatThrownBy(() -> run(offer, Pieces.USUAL, RevenueForm.CHOICE))
                .isInstanceOf(NoFeasiblePlanException.class)
                .hasMessageContaining("Add aircraft");
    }
}
