package org.gatehold.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gatehold.Cases;
import org.gatehold.scenario.Day;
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
    void findsEachKindOfFault() {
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
