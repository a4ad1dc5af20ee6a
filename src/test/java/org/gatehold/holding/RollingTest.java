package org.gatehold.holding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.gatehold.Cases;
import org.gatehold.Slow;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Timetable;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RollingTest {
    private static final Levers HOURLY =
            Levers.USUAL.withMeasure(DelayMeasure.ACTUAL).withLookAhead(LookAhead.hours(1));

    /** A long flight and a short one are due in the same period, and only one can land. */
    private static Scenario race(int onLong, int onShort) {
        return new Cases()
                .flight("long", "", "SFO", "ORD", "10:00", "14:00", 300)
                .flight("short", "", "MSN", "ORD", "13:15", "14:00", 100)
                .book(onLong, "long", null)
                .book(onShort, "short", null)
                .envelope("ORD", "VMC", 4, 8)
                .build(Settings.OPERATIONAL);
    }

    @ParameterizedTest
    @EnumSource(SolverChoice.class)
    void aFlightBeyondTheHorizonNeitherShowsItsLoadNorKeepsItsSlot(SolverChoice solver) throws Exception {
        for (int onShort : new int[] {5, 100}) {
            Plan plan = new Planner(race(60, onShort))
                    .plan(HOURLY.withMethod(solver))
                    .plan()
                    .plan();
            assertThat(List.of(plan.departureDelay(0), plan.departureDelay(1))).containsExactly(0, 1);
        }
        Plan knowing = new Planner(race(60, 100))
                .plan(HOURLY.withMethod(solver).withLookAhead(LookAhead.DAY))
                .plan()
                .plan();
        assertThat(List.of(knowing.departureDelay(0), knowing.departureDelay(1)))
                .containsExactly(1, 0);
    }

    /** Later connections are split into two trips without one, which leaves every flight's free seats as they were. */
    @Slow
    @ParameterizedTest
    @EnumSource(DelayMeasure.class)
    void passengersBeyondTheHorizonChangeNothingDecidedBefore(DelayMeasure measure) throws Exception {
        Scenario day = WeatherOverride.allDay("IMC").applyTo(Generator.generate(GeneratorSettings.of(300, 5)));
        Levers levers = HOURLY.withMeasure(measure).withRho(0.05).withLookAhead(LookAhead.hours(3));
        Result one = new Planner(day).plan(levers);
        Timetable timetable = one.plan().day().timetable();
        int blind = one.epochs().size() / 2;
        List<Itinerary> changed = new ArrayList<>();
        for (Itinerary trip : day.itineraries()) {
            if (trip.leg2() == null
                    || timetable.departure(timetable.find(trip.leg1()))
                            < one.epochs().get(blind - 1).horizon()) {
                changed.add(trip);
            } else {
                changed.add(0, new Itinerary(trip.passengers(), trip.leg1(), null));
                changed.add(new Itinerary(trip.passengers(), trip.leg2(), null));
            }
        }
        Result other = new Planner(day.withItineraries(changed)).plan(levers);
        for (int epoch = 0; epoch < blind; epoch++) {
            assertThat(other.decided()
                            .get(epoch)
                            .plan()
                            .sameTimesAs(one.decided().get(epoch).plan()))
                    .as("epoch %d", epoch + 1)
                    .isTrue();
        }
        assertThat(other.plan().plan().sameTimesAs(one.plan().plan())).isFalse();
    }

    @ParameterizedTest
    @EnumSource(SolverChoice.class)
    void aBufferHoldsTheOnwardFlightLongerAndTheBoundStaysThatOfTheTrueCost(SolverChoice solver) throws Exception {
        Scenario scenario = new Cases()
                .flight("in", "", "A", "H", "06:00", "07:00", 50)
                .flight("out", "", "H", "Z", "07:50", "09:00", 50)
                .book(50, "in", "out")
                .build(Settings.OPERATIONAL);
        Planner planner = new Planner(scenario.withFlights(List.of(
                scenario.flights().get(0).withPinnedDelayMinutes(30),
                scenario.flights().get(1))));
        Levers levers = HOURLY.withMethod(solver).withLookAhead(LookAhead.DAY);
        Result bare = planner.plan(levers);
        Result buffered = planner.plan(levers.withBufferMinutes(10));
        assertThat(List.of(
                        bare.plan().plan().departureDelay(1),
                        buffered.plan().plan().departureDelay(1)))
                .containsExactly(1, 2);
        assertThat(buffered.lowerBound()).isLessThanOrEqualTo(bare.objective());
    }
}
