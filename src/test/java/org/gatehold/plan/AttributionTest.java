package org.gatehold.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gatehold.Cases;
import org.gatehold.files.scenario.Samples;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Planner;
import org.gatehold.scenario.Day;
import org.junit.jupiter.api.Test;

class AttributionTest {
    private final Day day = Day.of(new Cases()
            .flight("small", "N1", "A", "HUB", "09:00", "10:00", 300)
            .flight("large", "", "B", "HUB", "09:00", "10:00", 300)
            .flight("onward", "", "HUB", "C", "10:30", "11:30", 300)
            .flight("return", "N1", "HUB", "A", "10:30", "11:30", 300)
            .book(200, "large", null)
            .book(10, "small", "onward")
            .book(50, "onward", null)
            .envelope("HUB", "VMC", 4, 4)
            .build());

    private CheckedPlan plan(int... delays) {
        return CheckedPlan.of(new Plan(day, delays, delays)).orElseThrow();
    }

    @Test
    void aSwapIsAllocationAndAHoldIsIntroduction() {
        Attribution parts = Attribution.of(plan(1, 0, 2, 1), plan(0, 1, 0, 1), DelayMeasure.SCHEDULED);
        assertThat(parts.allocation())
                .as("the large flight gains a period, and ten are stranded")
                .isEqualTo(15 * (200 - 10 * 96));
        assertThat(parts.introduction()).isEqualTo(15 * (10 * 96 - 2 * 50));
        assertThat(List.of(parts.role(0), parts.role(1), parts.role(2)))
                .containsExactly(Attribution.Role.SET_BACK, Attribution.Role.ADVANCED, Attribution.Role.HELD);
        assertThat(DelayCauses.of(parts, 0)).isEqualTo(new DelayCauses(0, 0, 1, 0, List.of()));
        assertThat(DelayCauses.of(parts, 2))
                .isEqualTo(new DelayCauses(0, 0, 0, 2, day.bookings().connections()));
        assertThat(DelayCauses.of(parts, 3)).isEqualTo(new DelayCauses(1, 0, 0, 0, List.of()));
        assertThat(DelayCauses.of(Attribution.of(plan(0, 1, 0, 1), plan(0, 1, 0, 1), DelayMeasure.SCHEDULED), 3)
                        .originQueue())
                .isEqualTo(1);
    }

    @Test
    void thePartsAddUpOnAWholeDay() throws Exception {
        Planner planner = new Planner(Samples.read(Samples.FOG));
        CheckedPlan baseline = planner.plan(Levers.USUAL.baseline()).plan();
        CheckedPlan plan = planner.plan(Levers.USUAL.withRho(0.05)).plan();
        Attribution parts = Attribution.of(plan, baseline, DelayMeasure.SCHEDULED);
        assertThat(parts.gain())
                .isEqualTo(baseline.passengers(DelayMeasure.SCHEDULED).totalMinutes()
                        - plan.passengers(DelayMeasure.SCHEDULED).totalMinutes());
        assertThat(parts.allocation()).isPositive();
        assertThat(plan.released().flightCost()).isLessThanOrEqualTo(plan.flightCost());
        assertThat(Attribution.of(plan, plan, DelayMeasure.SCHEDULED).allocation())
                .isZero();
        for (int f = 0; f < plan.day().size(); f += 7) {
            DelayCauses causes = DelayCauses.of(parts, f);
            assertThat(List.of(
                            causes.inboundAircraft(),
                            causes.originQueue(),
                            causes.destinationQueue(),
                            causes.deliberate()))
                    .allMatch(part -> part >= 0);
            assertThat(causes.inboundAircraft()
                            + causes.originQueue()
                            + causes.destinationQueue()
                            + causes.deliberate())
                    .isEqualTo(plan.plan().departureDelay(f));
        }
    }
}
