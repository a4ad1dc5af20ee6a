package org.gatehold.holding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.Slow;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.solver.StopSignal;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {
    private static final Scenario DAY = Generator.generate(GeneratorSettings.of(400, 3));
    private static final Levers IMC = Levers.USUAL.withWeather(WeatherOverride.allDay("IMC"));

    private static Cases queue(int flights) {
        Cases queue = new Cases().envelope("HUB", "VMC", 4, 4);
        for (int i = 0; i < flights; i++) {
            queue.flight("f" + i, "", "S" + i, "HUB", "09:00", "10:00", 300).book(10 * (i + 1), "f" + i, null);
        }
        return queue;
    }

    @ParameterizedTest
    @EnumSource(SolverChoice.class)
    void oneRunwayServesTheFullestFirst(SolverChoice method) throws Exception {
        Result result = new Planner(queue(8).build()).plan(Levers.USUAL.withMethod(method));
        assertThat(IntStream.range(0, 8).map(result.plan().plan()::departureDelay))
                .containsExactly(7, 6, 5, 4, 3, 2, 1, 0);
        double expected = IntStream.range(0, 8)
                .mapToDouble(k -> Math.pow(k, 1.05) + Math.pow(k, 1.1) + 0.01 * k * 10 * (8 - k))
                .sum();
        assertThat(result.objective()).isCloseTo(expected, within(1e-9));
    }

    @Test
    void aQueueMayReachTheDelayLimitButNotPassIt() throws Exception {
        Plan plan = new Planner(queue(25).build()).plan(Levers.USUAL).plan().plan();
        assertThat(IntStream.range(0, 25).map(plan::departureDelay).max()).hasValue(24);
        assertThatThrownBy(() -> new Planner(queue(26).build()).plan(Levers.USUAL))
                .hasMessageContainingAll(
                        "HUB overflows its VMC envelope from 2025-01-15", "maxDelayMinutes", "cancellationCost");
    }

    @Test
    void cancellingEndsTheQueueWhereWaitingCostsMore() throws Exception {
        Scenario scenario = queue(26).build();
        Plan plan = new Planner(scenario.withSettings(scenario.settings().withCancellationCost(10.0)))
                .plan(Levers.USUAL.withRho(0))
                .plan()
                .plan();
        assertThat(IntStream.range(0, 26).filter(plan::flown))
                .as("four periods cost 8.9, and five 11.3")
                .hasSize(5);
    }

    @ParameterizedTest
    @EnumSource(SolverChoice.class)
    void pinsAreKept(SolverChoice method) throws Exception {
        Scenario scenario = queue(4).build();
        List<Flight> flights = new ArrayList<>(scenario.flights());
        flights.set(0, flights.get(0).withPinnedDelayMinutes(0));
        flights.set(3, flights.get(3).withPinnedDelayMinutes(90));
        Plan plan = new Planner(scenario.withFlights(flights))
                .plan(Levers.USUAL.withMethod(method))
                .plan()
                .plan();
        assertThat(IntStream.range(0, 4).map(plan::departureDelay)).containsExactly(0, 2, 1, 6);
    }

    @Test
    void whatHasLeftStaysLeftAndWhatHasLandedStaysLanded() throws Exception {
        Result result = new Planner(DAY).plan(IMC.withLookAhead(LookAhead.hours(2)));
        assertThat(result.decided()).hasSameSizeAs(result.epochs()).hasSizeGreaterThan(10);
        int changes = 0;
        for (int e = 1; e < result.epochs().size(); e++) {
            Epoch epoch = result.epochs().get(e);
            Plan before = result.decided().get(e - 1).plan();
            Plan after = result.decided().get(e).plan();
            for (int f = 0; f < DAY.flights().size(); f++) {
                if (Math.min(before.departure(f), after.departure(f)) < epoch.now()) {
                    assertThat(after.departure(f)).isEqualTo(before.departure(f));
                }
                if (Math.min(before.arrival(f), after.arrival(f)) < epoch.now()) {
                    assertThat(after.arrival(f)).isEqualTo(before.arrival(f));
                }
                changes += after.departure(f) == before.departure(f) ? 0 : 1;
            }
        }
        assertThat(changes).isPositive();
    }

    @Slow
    @Test
    void thePlanIsTheSameWarmOrColdAndOnAnyNumberOfCores() throws Exception {
        for (Levers levers : List.of(IMC, IMC.withLookAhead(LookAhead.DAY))) {
            Plan cold = new Planner(DAY).plan(levers).plan().plan();
            Planner warm = new Planner(DAY);
            warm.plan(levers.withRho(0.1));
            ForkJoinPool pool = new ForkJoinPool(5);
            try {
                assertThat(pool.submit(() -> warm.plan(levers))
                                .get()
                                .plan()
                                .plan()
                                .sameTimesAs(cold))
                        .isTrue();
            } finally {
                pool.shutdown();
            }
        }
    }

    @Slow
    @ParameterizedTest
    @EnumSource(SolverChoice.class)
    void stopKeepsThePlanInForce(SolverChoice method) throws Exception {
        StopSignal stop = new StopSignal();
        List<Result> seen = new ArrayList<>();
        Result result = new Planner(DAY)
                .plan(
                        IMC.withMethod(method)
                                .withTimeLimit(method == SolverChoice.FAST ? null : Duration.ofSeconds(20)),
                        stop,
                        progress -> {
                            seen.add(progress);
                            if (progress.decided().size() == 1) {
                                stop.stop();
                            }
                        });
        assertThat(result.stopped()).isTrue();
        assertThat(result.decided()).hasSize(1);
        assertThat(result.plan()).isSameAs(seen.get(seen.size() - 1).plan());
    }

    @Test
    void aTimeLimitOfNextToNothingStillGivesAPlan() throws Exception {
        assertThat(new Planner(DAY).plan(IMC.withTimeLimit(Duration.ofNanos(1))).objective())
                .isPositive();
    }

    @Slow
    @Test
    void eachMeasureIsLoweredMostByPlanningForIt() throws Exception {
        Planner planner = new Planner(DAY);
        Levers scheduled = IMC.withRho(0.05).withLookAhead(LookAhead.DAY);
        Levers actual = scheduled.withMeasure(DelayMeasure.ACTUAL);
        Result forScheduled = planner.plan(scheduled);
        Result forActual = planner.plan(actual);
        assertThat(forActual.objective()).isLessThan(forScheduled.plan().objective(actual.objective()));
        assertThat(forScheduled.objective()).isLessThan(forActual.plan().objective(scheduled.objective()));
    }
}
