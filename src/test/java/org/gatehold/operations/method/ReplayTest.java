package org.gatehold.operations.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gatehold.Cases;
import org.gatehold.decisions.Baseline;
import org.gatehold.decisions.Levers;
import org.gatehold.files.scenario.Samples;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.ObservedDay;
import org.gatehold.flying.PassengerDelay;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.Planner;
import org.gatehold.plan.MinutePlans;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.policies.EnoughDays;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.FlightOutcome.Status;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

class ReplayTest {
    /** One aircraft, with ten minutes to spare between its flights. */
    private static final Scenario ROTATION = new Cases()
            .flight("a", "N1", "AAA", "HUB", "08:00", "09:00", 100)
            .flight("b", "N1", "HUB", "BBB", "09:40", "10:40", 100)
            .build();

    /** Ten passengers with seven minutes to spare, and a flight two hours later. */
    private static final Scenario CONNECTING = new Cases()
            .flight("ZA", "a", "AAA", "HUB", "08:00", "09:00")
            .flight("ZA", "b", "HUB", "BBB", "09:37", "10:37")
            .flight("ZA", "c", "HUB", "BBB", "11:37", "12:37")
            .book(10, "a", "b")
            .build();

    private static Replay ownDay(Scenario scenario, int[] holds) throws NoFeasiblePlanException {
        SampledDays days = new SampledDays(scenario, new Sampling(DelaySource.HISTORY, 1, 1));
        Day minutes = days.world().day();
        return fly(
                days,
                Levers.usualFor(scenario).unpressed(),
                new Plan(minutes, holds, holds),
                Plan.asScheduled(minutes));
    }

    private static Replay fly(SampledDays days, Levers levers, Plan plan, Plan baseline)
            throws NoFeasiblePlanException {
        return Replay.fly(
                days,
                EnoughDays.exactly(days.sampling().days()),
                days.world(),
                levers,
                plan,
                baseline,
                new StopSignal(),
                Progress.NONE);
    }

    @Test
    void aHeldConnectionSurvivesUntilItsSlackIsSpent() throws NoFeasiblePlanException {
        int miss =
                ownDay(CONNECTING.withHistory(List.of(new FlightOutcome("a", Status.FLOWN, 0, 0))), new int[] {0, 15, 0
                                })
                                .plan()
                                .first()
                                .times()
                                .departureDelay(1)
                        - 15;
        assertThat(miss).isBetween(-5, 5);
        int inTime = 22 + miss;
        for (int real : new int[] {inTime, inTime + 1}) {
            Replay replay = ownDay(
                    CONNECTING.withHistory(List.of(new FlightOutcome("a", Status.FLOWN, real, real))),
                    new int[] {15, 15, 0});
            assertThat(replay.held()).singleElement().satisfies(held -> {
                assertThat(held.slackMinutes()).isEqualTo(7);
                assertThat(held.survived()).isEqualTo(real == inTime ? 1 : 0);
                assertThat(held.survivedInBaseline()).isZero();
            });
            assertThat(replay.gains()[0]).isEqualTo(real == inTime ? 10 * (120 - 15 - miss) / 60.0 : 0);
        }
    }

    @Test
    void aDivertedFlightIsLostToEveryPlanAndBreaksItsLink() throws NoFeasiblePlanException {
        Scenario scenario = ROTATION.withItineraries(List.of(new Itinerary(3, "a", null)))
                .withHistory(List.of(new FlightOutcome("a", Status.DIVERTED, 90, null)));

        assertThat(List.of(
                        ownDay(scenario, new int[2]).plan().first(),
                        new SampledDays(scenario, Sampling.usualFor(scenario)).real()))
                .extracting(day -> day.figures().passengers())
                .containsOnly(new PassengerDelay(3, 0, 0, 3 * 480, 0, 3, 3));
    }

    @Test
    void onlyACongestedHourIsHeldToWhatItCarried() {
        Cases cases = new Cases().envelope("HUB", "VMC", 40, 40);
        List<FlightOutcome> history = new ArrayList<>();
        for (int f = 0; f < 8; f++) {
            cases.flight("ZA", "late" + f, "AAA", "HUB", "08:00", "09:00")
                    .flight("ZA", "prompt" + f, "AAA", "HUB", "10:00", "11:00");
            history.add(new FlightOutcome("late" + f, Status.FLOWN, 0, 20, 20));
        }
        Scenario scenario = cases.build().withHistory(history);
        Capacities seen = new Capacities(ObservedDay.capacity(scenario));
        assertThat(Objects.requireNonNull(seen.at("HUB", 9 * 4)).maxArrivals()).isEqualTo(2);
        assertThat(Objects.requireNonNull(seen.at("HUB", 11 * 4)).maxArrivals()).isEqualTo(10);
    }

    @Test
    void anUndisturbedPlanFliesAsPlannedAndEqualPlansMeetEqualDays() throws Exception {
        Scenario fog = Samples.read(Samples.FOG);
        Levers levers = Levers.USUAL.unpressed().withRules(Rules.OPERATIONAL).against(Baseline.FIRST_SCHEDULED);
        Plan plan = new Planner(fog)
                .baseline(levers, new StopSignal(), soFar -> {})
                .plan()
                .plan();
        Replay modelled =
                fly(new SampledDays(levers.applyTo(fog), new Sampling(DelaySource.MODELLED, 4, 1)), levers, plan, plan);

        Plan flown = fly(new SampledDays(levers.applyTo(fog), Sampling.UNDISTURBED), levers, plan, plan)
                .plan()
                .first()
                .times();
        assertThat(flown.sameTimesAs(MinutePlans.of(plan, flown.day()))).isTrue();
        assertThat(modelled.plan().days())
                .hasSize(4)
                .doesNotHaveDuplicates()
                .isEqualTo(modelled.baseline().days());
    }
}
