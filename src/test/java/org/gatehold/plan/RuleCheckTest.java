package org.gatehold.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gatehold.Cases;
import org.gatehold.scenario.ContingencyRules;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.junit.jupiter.api.Test;

class RuleCheckTest {
    private final Day day = Day.of(new Cases()
            .flight("a", "N1", "A", "HUB", "08:00", "10:00", 100)
            .flight("b", "", "B", "HUB", "09:00", "10:00", 100)
            .flight("c", "N1", "HUB", "A", "10:45", "12:45", 100)
            .envelope("HUB", "VMC", 4, 4)
            .book(80, "a", null)
            .build());

    private Plan plan(int[] leaves, int... lands) {
        return new Plan(day, leaves, lands);
    }

    @Test
    void findsOverflowsAndFaultsOfTurnBlockLimitAndCancelling() {
        assertThat(RuleCheck.of(Plan.asScheduled(day)).overflows())
                .containsExactly(new RuleCheck.Overflow("HUB", 40, new Traffic.Count(2, 0)));
        assertThat(RuleCheck.of(plan(new int[] {2, 0, 0}, 2, 0, 0)).flightFaults())
                .containsExactly("c leaves before its aircraft has turned");
        assertThat(RuleCheck.of(plan(new int[] {0, 0, 0}, 0, 1, 0)).flightFaults())
                .containsExactly("b has a block time out of range");
        assertThat(RuleCheck.of(plan(new int[] {0, 25, 0}, 0, 25, 0)).flightFaults())
                .containsExactly("b is delayed past the limit");
        assertThat(RuleCheck.of(plan(new int[] {0, Plan.CANCELLED, 0}, 0, 0, 0)).flightFaults())
                .singleElement()
                .asString()
                .contains("cancellationCost");
        assertThat(CheckedPlan.of(Plan.asScheduled(day))).isEmpty();
    }

    /** The faults of some holds, with no time gained or lost in the air. */
    private static List<String> faults(Day day, int... holds) {
        return RuleCheck.of(new Plan(day, holds, holds)).flightFaults();
    }

    /** The day with flight b changed, and with cancelling allowed. */
    private Scenario changed(UnaryOperator<Flight> change) {
        Scenario scenario = day.scenario();
        return scenario.withSettings(scenario.settings().withCancellationCost(10.0))
                .withFlights(scenario.flights().stream()
                        .map(flight -> flight.id().equals("b") ? change.apply(flight) : flight)
                        .toList());
    }

    @Test
    void aPinnedFlightLeavesNeitherSoonerNorLaterAndIsNotCancelled() {
        Day pinned = Day.of(changed(flight -> flight.withPinnedDelayMinutes(20)));
        assertThat(faults(pinned, 0, 2, 0)).isEmpty();
        for (int hold : new int[] {1, 3, Plan.CANCELLED}) {
            assertThat(faults(pinned, 0, hold, 0)).containsExactly("b does not leave at its pinned time");
        }
    }

    @Test
    void anImposedDelayIsALeastDelay() {
        Day imposed = Day.of(changed(flight -> flight.withImposedDelayMinutes(30)));
        assertThat(faults(imposed, 0, 1, 0)).containsExactly("b leaves before its imposed delay is over");
        assertThat(faults(imposed, 0, 2, 0)).isEmpty();
        assertThat(faults(imposed, 0, 3, 0)).isEmpty();
    }

    @Test
    void aFlightAfterACancelledOneNeedsASpareAircraft() {
        Scenario scenario = changed(flight -> flight);
        Day noSpare = Day.of(scenario, new ContingencyRules(false, Set.of("A"), 0));
        assertThat(faults(noSpare, Plan.CANCELLED, 0, 0))
                .containsExactly("c has no aircraft, since the flight before is cancelled");
        assertThat(faults(noSpare, Plan.CANCELLED, 0, Plan.CANCELLED)).isEmpty();
        assertThat(faults(Day.of(scenario, new ContingencyRules(false, Set.of("HUB"), 0)), Plan.CANCELLED, 0, 0))
                .isEmpty();
    }

    @Test
    void aGuaranteedConnectionIsWaitedForUnlessAFlightIsCancelled() {
        Scenario scenario = new Cases()
                .flight("in", "", "A", "HUB", "08:00", "10:00", 100)
                .flight("out", "", "HUB", "B", "10:30", "12:00", 100)
                .book(10, "in", "out")
                .build(Settings.DEFAULTS.withCancellationCost(10.0));
        Day guaranteed = Day.of(scenario, new ContingencyRules(false, null, 10));
        assertThat(faults(guaranteed, 2, 1)).containsExactly("out does not wait for in");
        assertThat(faults(guaranteed, 2, 2)).isEmpty();
        assertThat(faults(guaranteed, Plan.CANCELLED, 0)).isEmpty();
        assertThat(faults(guaranteed, 2, Plan.CANCELLED)).isEmpty();
        assertThat(faults(Day.of(scenario, new ContingencyRules(false, null, 11)), 2, 1))
                .isEmpty();
    }

    @Test
    void pricesHoldsLatenessAndTimeInTheAir() {
        Plan plan = plan(new int[] {2, 0, 3}, 3, 0, 2);
        double flights = Math.pow(2, 1.05) + Math.pow(3, 1.1) + 2 + Math.pow(3, 1.05) + Math.pow(2, 1.1);
        assertThat(CheckedPlan.of(plan).orElseThrow().objective(new Objective(0.01, DelayMeasure.SCHEDULED)))
                .isCloseTo(flights + 0.01 * 80 * 3, within(1e-9));
        assertThat(plan.effectiveDelay(2))
                .as("two of its three periods are the aircraft's")
                .isEqualTo(1);
    }
}
