package org.gatehold.policies;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.decisions.Levers;
import org.gatehold.flying.CapacityOutcome;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.holding.ForecastDays;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.ForecastRow;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SurprisingWeatherTest {
    private static final Levers LEVERS = Levers.USUAL;
    private static final Scenario FOG = fog();

    /** Twelve flights an hour come from 45 minutes away, and the fog lands four. */
    private static Scenario fog() {
        Cases cases = new Cases()
                .envelope("HUB", "VMC", 40, 40)
                .envelope("HUB", "IMC", 4, 40)
                .spell("HUB", "08:00", "10:00", "IMC");
        for (int f = 0; f < 48; f++) {
            LocalTime leaves = LocalTime.of(7, 15).plusMinutes(5L * f);
            cases.flight(
                            "f" + f,
                            "",
                            "AAA",
                            "HUB",
                            leaves.toString(),
                            leaves.plusMinutes(45).toString(),
                            100)
                    .book(80, "f" + f, null);
        }
        return cases.build().withForecast(List.of(clears("09:00", 0.5), clears("10:00", 0.3), clears("11:00", 0.2)));
    }

    private static ForecastRow clears(String time, double chance) {
        return new ForecastRow(
                time, chance, null, "", new WeatherSpell("HUB", Cases.at("08:00"), Cases.at(time), "IMC"));
    }

    private static FlownDay fly(PolicyName name, Levers levers, String outcome) throws NoFeasiblePlanException {
        return fly(FOG, name, levers, outcome);
    }

    private static FlownDay fly(Scenario day, PolicyName name, Levers levers, String outcome)
            throws NoFeasiblePlanException {
        SampledDays days = ForecastDays.of(levers.applyTo(day), levers, new Sampling(DelaySource.NONE, 1, 1, outcome));
        return days.fly(
                0,
                new Policies(days.world(), levers, new StopSignal())
                        .prepare(name, Progress.NONE)
                        .get());
    }

    private static Levers ending(String time) {
        return LEVERS.withWeather(new WeatherEnd(Cases.at(time)));
    }

    @ParameterizedTest
    @EnumSource(names = {"RBS", "TODAY", "LIVE"})
    void anEarlyEndCostsCirclingAndALateOneWastesSlots(PolicyName name) throws NoFeasiblePlanException {
        DayFigures right = fly(name, ending("10:00"), "10:00").figures();
        assertThat(fly(name, ending("09:00"), "10:00").figures().circlingHours())
                .isGreaterThan(right.circlingHours());
        assertThat(fly(name, ending("11:00"), "10:00").figures().flightHours()).isGreaterThan(right.flightHours());
    }

    @ParameterizedTest
    @EnumSource(names = {"TODAY", "LIVE"})
    void outcomesAreFlownAlikeUntilTheyPart(PolicyName name) throws NoFeasiblePlanException {
        // An EDCT that is given at 10:00 changes no landing before 11:30, so the later fog must outlast that.
        Scenario day = FOG.withForecast(List.of(clears("09:00", 0.5), clears("10:00", 0.3), clears("13:00", 0.2)));
        for (Levers levers : List.of(LEVERS, ending("11:00"))) {
            FlownDay sooner = fly(day, name, levers, "10:00");
            FlownDay later = fly(day, name, levers, "13:00");
            assertThat(departures(sooner, 600)).isEqualTo(departures(later, 600));
            assertThat(departures(sooner, 1440)).isNotEqualTo(departures(later, 1440));
        }
    }

    /** The early end is the likeliest outcome, but it is twice as likely that the fog lasts to 11:00 or later. */
    @ParameterizedTest
    @EnumSource(names = {"TODAY", "LIVE"})
    void aHedgeCirclesLessThanABetOnTheLikeliestOutcome(PolicyName name) throws NoFeasiblePlanException {
        Scenario day = FOG.withForecast(List.of(clears("09:00", 0.34), clears("11:00", 0.33), clears("11:15", 0.33)));
        assertThat(fly(day, name, LEVERS, "11:00").figures().circlingHours())
                .isLessThan(fly(day, name, ending("09:00"), "11:00").figures().circlingHours());
    }

    private static int[] departures(FlownDay day, int before) {
        return IntStream.range(0, day.world().size())
                .map(f ->
                        Math.min(before, day.world().departure(f) + day.times().departureDelay(f)))
                .toArray();
    }

    @Test
    void daysShareOutTheOutcomesAndTheFirstHasTheScenariosOwnWeather() {
        Sampling ten = new Sampling(DelaySource.MODELLED, 10, 3);
        SampledDays days = ForecastDays.of(FOG, LEVERS, ten);
        assertThat(IntStream.range(0, 10)
                        .mapToObj(day -> days.capacityOutcome(day).name()))
                .startsWith("10:00")
                .containsExactlyInAnyOrder(
                        "09:00", "09:00", "09:00", "09:00", "09:00", "10:00", "10:00", "10:00", "11:00", "11:00");
        Levers replaced = LEVERS.withWeather(WeatherOverride.allDay("IMC"));
        assertThat(ForecastDays.of(replaced.applyTo(FOG), replaced, ten)
                        .capacityOutcome(0)
                        .name())
                .isEmpty();
    }

    @Test
    void theFirstDaysOfManyAreTheDaysOfFew() {
        for (int seed = 1; seed <= 5; seed++) {
            SampledDays many = ForecastDays.of(FOG, LEVERS, new Sampling(DelaySource.MODELLED, 64, seed));
            SampledDays few = ForecastDays.of(FOG, LEVERS, new Sampling(DelaySource.MODELLED, 16, seed));
            for (int day = 0; day < 8; day++) {
                assertThat(many.part(8, 16).capacityOutcome(day).name())
                        .isEqualTo(few.capacityOutcome(8 + day).name());
            }
            assertThat(many.part(8, 16).fly(3, Policy.NONE).figures())
                    .isEqualTo(few.fly(11, Policy.NONE).figures());
        }
    }

    @Test
    void aChosenFlightIsCancelledWithTheUsualNotice() {
        SampledDays days = new SampledDays(FOG, Sampling.UNDISTURBED);
        World world = days.world();
        int last = world.find("f47");
        List<Integer> told = new ArrayList<>();
        FlownDay flown = days.turningOut(List.of(new CapacityOutcome(
                        "", world, CapacityOutcome.certain(world).news(), Set.of(last))))
                .fly(0, (known, tower) -> {
                    if (known.cancelled(last)) {
                        told.add(known.now());
                    }
                    return known.now() + 1;
                });
        assertThat(told).startsWith(world.departure(last) - Situation.CANCELLATION_NOTICE_MINUTES);
        assertThat(flown.times().flown(last)).isFalse();
    }
}
