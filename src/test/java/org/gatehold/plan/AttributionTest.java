package org.gatehold.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gatehold.Cases;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.decisions.Baseline;
import org.gatehold.decisions.Levers;
import org.gatehold.files.scenario.Samples;
import org.gatehold.holding.Planner;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AttributionTest {
    private final Scenario scenario = new Cases()
            .flight("small", "N1", "A", "HUB", "09:00", "10:00", 300)
            .flight("large", "", "B", "HUB", "09:00", "10:00", 300)
            .flight("onward", "", "HUB", "C", "10:30", "11:30", 300)
            .flight("return", "N1", "HUB", "A", "10:30", "11:30", 300)
            .book(200, "large", null)
            .book(10, "small", "onward")
            .book(50, "onward", null)
            .envelope("HUB", "VMC", 4, 4)
            .build();
    private Day day = Day.of(scenario);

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

    @ParameterizedTest
    @EnumSource(Rules.class)
    void onlyAHoldThatSomeoneDependsOnIsIntroduction(Rules rules) {
        day = Day.of(scenario.withSettings(scenario.settings().withRules(rules)));
        CheckedPlan wasteful = plan(3, 1, 0, 3);
        Attribution idle = Attribution.of(plan(0, 1, 2, 1), wasteful, DelayMeasure.ACTUAL);
        assertThat(idle.introduction())
                .as("the ten would connect without the hold")
                .isZero();
        assertThat(idle.role(2)).isNotEqualTo(Attribution.Role.HELD);
        for (CheckedPlan baseline : List.of(wasteful, plan(0, 1, 0, 1), plan(0, 4, 0, 1))) {
            assertThat(Attribution.of(plan(1, 0, 0, 1), baseline, DelayMeasure.ACTUAL)
                            .introduction())
                    .isZero();
            assertThat(Attribution.of(plan(1, 0, 3, 1), baseline, DelayMeasure.ACTUAL)
                            .introduction())
                    .as("ten are not stranded, and sixty wait two periods for the first free slot")
                    .isEqualTo(10 * 1440 - 60 * 30);
        }
    }

    @Test
    void aHoldForRebookedPassengersIsIntroduction() {
        day = Day.of(new Cases()
                .flight("in", "", "A", "HUB", "09:00", "10:00", 300)
                .flight("booked", "", "HUB", "C", "10:30", "11:30", 300)
                .flight("next", "", "HUB", "C", "10:45", "11:45", 300)
                .flight("other", "", "B", "HUB", "09:00", "10:00", 300)
                .flight("third", "", "D", "HUB", "09:15", "10:15", 300)
                .book(10, "in", "booked")
                .envelope("HUB", "VMC", 4, 8)
                .build());
        assertThat(Attribution.of(plan(2, 0, 1, 0, 0), plan(2, 0, 0, 0, 0), DelayMeasure.ACTUAL)
                        .introduction())
                .isEqualTo(10 * (1440 - 30));
    }

    @ParameterizedTest
    @CsvSource({"PAPER,RHO_0", "PAPER,FIRST_SCHEDULED", "OPERATIONAL,RHO_0", "OPERATIONAL,FIRST_SCHEDULED"})
    void aSwapIsFreeAndAHoldIsNot(Rules rules, Baseline against) throws Exception {
        Levers levers = Levers.USUAL.withRules(rules).against(against);
        Comparison swap = compare(
                new Cases()
                        .flight("a", "", "A", "HUB", "09:00", "10:00", 300)
                        .flight("b", "", "B", "HUB", "09:05", "10:05", 300)
                        .book(20, "a", null)
                        .book(200, "b", null)
                        .envelope("HUB", "VMC", 4, 4)
                        .build(),
                levers);
        assertThat(swap.attribution().introduction()).isZero();
        assertThat(swap.attribution().allocation()).isEqualTo(swap.attribution().baselineDelay() - 20 * 15);

        Comparison bank = compare(Samples.read(Samples.LATE_BANK), levers);
        assertThat(3 * bank.attribution().introduction())
                .isGreaterThan(bank.attribution().gain())
                .isPositive();
    }

    private static Comparison compare(Scenario scenario, Levers levers) throws NoFeasiblePlanException {
        Planner planner = new Planner(scenario);
        return Comparison.of(planner.plan(levers), planner.baseline(levers, new StopSignal(), progress -> {}));
    }
}
