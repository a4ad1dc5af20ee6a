package org.gatehold.policies;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.decisions.Ordering;
import org.gatehold.files.scenario.Samples;
import org.gatehold.flying.CapacityOutcome;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Foresight;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.holding.ForecastDays;
import org.gatehold.plan.Fairness;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReplanningTest {
    private static final Levers LEVERS = Levers.USUAL;

    private static FlownDay fly(Scenario scenario, PolicyName name, Levers levers) throws NoFeasiblePlanException {
        SampledDays days = new SampledDays(
                scenario, scenario.history().isEmpty() ? Sampling.UNDISTURBED : Sampling.usualFor(scenario));
        return days.fly(
                0,
                new Policies(days.world(), levers, new StopSignal())
                        .prepare(name, Progress.NONE)
                        .get());
    }

    /** The inbound flight lands twenty minutes too late for its connection, and the next flight is four hours on. */
    private static Scenario lateInbound(int connecting) {
        return new Cases()
                .flight("in", "", "AAA", "HUB", "08:00", "09:00", 200)
                .flight("on", "", "HUB", "BBB", "09:40", "10:40", 200)
                .flight("next", "", "HUB", "BBB", "13:40", "14:40", 200)
                .book(100, "on", null)
                .book(connecting, "in", "on")
                .build(Settings.OPERATIONAL)
                .withHistory(List.of(new FlightOutcome("in", FlightOutcome.Status.FLOWN, 30, 30, 0)));
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "TODAY"})
    void aFlightWaitsForManyPassengersToTheMinuteAndNotForFew(PolicyName name) throws Exception {
        FlownDay held = fly(lateInbound(40), name, LEVERS);
        assertThat(held.hold(1).departure()).isEqualTo(600);
        assertThat(held.times().departureDelay(1)).isBetween(20, 25);
        assertThat(held.log().of(1).get(0).reason()).isEqualTo("It waits for 40 connecting passengers, from in.");
        assertThat(held.hold(1).kind()).isEqualTo(OrderKind.AIRLINE);
        assertThat(held.figures().passengers().missedConnections()).isZero();
        assertThat(fly(lateInbound(4), name, LEVERS).times().departureDelay(1)).isZero();
        assertThat(fly(lateInbound(40), name, LEVERS.withRho(0)).times().departureDelay(1))
                .isZero();
        Levers noHolds = LEVERS.withOrdering(Ordering.USUAL.withKinds(Set.of(OrderKind.EDCT)));
        assertThat(fly(lateInbound(40), name, noHolds).times().departureDelay(1))
                .isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "TODAY"})
    void aPinnedFlightLeavesAtItsPin(PolicyName name) throws Exception {
        Scenario day = lateInbound(40);
        List<Flight> flights = new ArrayList<>(day.flights());
        flights.set(1, flights.get(1).withPinnedDelayMinutes(5));
        assertThat(fly(day.withFlights(flights), name, LEVERS).log().of(1))
                .extracting(Order::departure)
                .containsExactly(585);
    }

    /** One departure in a period, and flights that are all ready at once. */
    private static Scenario oneRunway(int... loads) {
        Cases cases = new Cases().envelope("HUB", "VMC", 0, 4);
        for (int f = 0; f < loads.length; f++) {
            cases.flight("f" + f, "", "HUB", "BBB", "08:00", "09:00", 400).book(loads[f], "f" + f, null);
        }
        return cases.build(Settings.OPERATIONAL);
    }

    @Test
    void liveSendsTheFullestFlightsFirstAndLeavesNoPeriodIdle() throws Exception {
        // With one machine and equal jobs, the heaviest first is best (Smith's rule).
        Plan times = fly(oneRunway(20, 380, 140, 260), PolicyName.LIVE, LEVERS).times();
        assertThat(IntStream.range(0, 4).map(f -> times.departureDelay(f) / 15).toArray())
                .containsExactly(3, 0, 2, 1);
    }

    @Test
    void liveSpacesLikeFlightsOutForAnAirportThatLandsOneInAPeriod() throws Exception {
        Cases cases = new Cases().envelope("HUB", "VMC", 4, 0);
        for (int f = 0; f < 6; f++) {
            cases.flight("ZA", "f" + f, "AAA", "HUB", "08:00", "09:00").book(50, "f" + f, null);
        }
        // With no orders they circle for 0, 15, 30, 45, 60 and 75 minutes.
        DayFigures live = fly(cases.build(), PolicyName.LIVE, LEVERS).figures();
        assertThat(live.circlingMinutes()).isLessThan(225 / 3);
        assertThat(live.flightMinutes()).isLessThanOrEqualTo(225 + 6 * 5);
    }

    @Test
    void liveHoldsNoFlightFarPastItsLimit() throws Exception {
        Levers fair = LEVERS.withFairness(new Fairness(Fairness.Among.NONE, 15));
        assertThat(fly(oneRunway(20, 380, 140, 260), PolicyName.LIVE, fair)
                        .times()
                        .departureDelay(0))
                .isLessThanOrEqualTo(15);
    }

    private static final Scenario STORM = Generator.generate(new GeneratorSettings(
            "Storm",
            300,
            GeneratorSettings.largest(1),
            GeneratorSettings.USUAL_DATE,
            List.of(new GeneratorSettings.Spell(LocalTime.of(7, 0), LocalTime.of(15, 0))),
            0.6,
            1));

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "TODAY"})
    void twoDaysThatAgreeUpToSomeTimeAreFlownAlikeUpToThen(PolicyName name) throws Exception {
        World world = World.of(STORM);
        int noon = world.day().timetable().firstDeparture() + 6 * 60;
        List<FlownDay> flown = new ArrayList<>();
        for (long seed : new long[] {1, 2}) {
            Random early = new Random(0);
            Random late = new Random(seed);
            List<FlightOutcome> history = new ArrayList<>();
            for (int f = 0; f < world.size(); f++) {
                Random random = world.departure(f) <= noon ? early : late;
                boolean cancelled =
                        world.departure(f) > noon + Situation.CANCELLATION_NOTICE_MINUTES && late.nextInt(20) == 0;
                int delay = random.nextInt(4) == 0 ? random.nextInt(50) : 0;
                history.add(new FlightOutcome(
                        world.flight(f).id(),
                        cancelled ? FlightOutcome.Status.CANCELLED : FlightOutcome.Status.FLOWN,
                        delay,
                        delay + random.nextInt(15),
                        0));
            }
            flown.add(fly(
                    STORM.withHistory(history), name, LEVERS.withFairness(new Fairness(Fairness.Among.AIRLINE, null))));
        }
        assertThat(departuresUpTo(flown.get(0), noon))
                .hasSizeGreaterThan(30)
                .isEqualTo(departuresUpTo(flown.get(1), noon));
        assertThat(departuresUpTo(flown.get(0), noon + 240)).isNotEqualTo(departuresUpTo(flown.get(1), noon + 240));
    }

    @Test
    void passengersBeyondTheLookAheadChangeNothing() throws Exception {
        World world = World.of(STORM);
        int noon = world.day().timetable().firstDeparture() + 6 * 60;
        // Their seats stay taken, since how many are free may be known.

        List<Itinerary> kept = new ArrayList<>();
        for (Itinerary trip : STORM.itineraries()) {
            if (world.departure(world.find(trip.leg1())) > noon + 60 && trip.leg2() != null) {
                kept.add(new Itinerary(trip.passengers(), trip.leg1(), null));
                kept.add(new Itinerary(trip.passengers(), trip.leg2(), null));

            } else {
                kept.add(trip);
            }
        }
        Levers near = LEVERS.withLookAhead(LookAhead.hours(1));
        assertThat(kept).isNotEqualTo(STORM.itineraries());
        assertThat(departuresUpTo(fly(STORM.withItineraries(kept), PolicyName.LIVE, near), noon))
                .isEqualTo(departuresUpTo(fly(STORM, PolicyName.LIVE, near), noon));
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "TODAY", "PLAN"})
    void fairnessBindsAHoldForPassengersToo(PolicyName name) throws Exception {
        Scenario day = lateInbound(80).withHistory(List.of());
        List<Flight> flights = new ArrayList<>(day.flights());
        flights.set(0, flights.get(0).withImposedDelayMinutes(25));
        Scenario late = day.withFlights(flights);
        assertThat(fly(late, name, LEVERS).times().departureDelay(1)).isGreaterThanOrEqualTo(15);
        for (Fairness fair :
                List.of(new Fairness(Fairness.Among.NONE, 0), new Fairness(Fairness.Among.AIRLINE, null))) {
            assertThat(fly(late, name, LEVERS.withFairness(fair)).times().departureDelay(1))
                    .isZero();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "TODAY"})
    void theDayEndsThoughAnAirportAllowsNoDeparture(PolicyName name) throws Exception {
        Scenario shut = new Cases()
                .envelope("HUB", "VMC", 10, 0)
                .flight("ZA", "f", "HUB", "BBB", "08:00", "09:00")
                .build();
        assertThat(fly(shut, name, LEVERS).figures().cancelled()).isOne();
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "TODAY"})
    void aKnownClosureIsWaitedOutOnTheGround(PolicyName name) throws Exception {
        Scenario closed = new Cases()
                .envelope("HUB", "VMC", 40, 40)
                .envelope("HUB", "SHUT", 0, 0)
                .spell("HUB", "08:00", "21:00", "SHUT")
                .flight("ZA", "f", "AAA", "HUB", "09:15", "11:15")
                .book(100, "f", null)
                .build();
        for (int minutes = 5; minutes < 30; minutes += 5) {
            Flight later = closed.flights().get(0);
            Scenario shifted =
                    closed.withFlights(List.of(later.withArrival(later.arrival().plusSeconds(60L * minutes))));
            assertThat(fly(shifted, name, LEVERS).circlingMinutes(0)).isLessThanOrEqualTo(name.pressure(LEVERS));
        }
        FlownDay flown = fly(closed, name, LEVERS);
        assertThat(flown.circlingMinutes(0)).isLessThanOrEqualTo(name.pressure(LEVERS));
        assertThat(flown.times().arrival(0)).isBetween(21 * 60, 21 * 60 + 15);
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "TODAY"})
    void noOrderDependsOnCapacityBeyondTheForesight(PolicyName name) throws Exception {
        World world = World.of(STORM);
        String hub = STORM.limitedAirports().get(0);
        int change = (world.firstMinute() / 60 + 9) * 60 + 30;
        Levers levers = LEVERS.withOrdering(Ordering.USUAL.withForesight(Foresight.THREE_HOURS));
        List<List<Order>> logs = new ArrayList<>();
        for (int rate : new int[] {1, 40}) {
            Instant from = world.day().grid().startOf(change);
            Scenario day = STORM.withCapacity(
                    List.of(new CalledRates(hub, from, from.plusSeconds(4 * 3600), rate, 40, CalledRates.Weather.ANY)));
            SampledDays days = ForecastDays.of(day, levers, new Sampling(DelaySource.MODELLED, 1, 1));
            logs.add(days.fly(
                            0,
                            new Policies(days.world(), levers, new StopSignal())
                                    .prepare(name, Progress.NONE)
                                    .get())
                    .log()
                    .all());
        }
        IntFunction<List<List<Order>>> upTo = minute -> logs.stream()
                .map(log ->
                        log.stream().filter(order -> order.minute() <= minute).toList())
                .toList();
        assertThat(upTo.apply(change - 180).get(0))
                .isNotEmpty()
                .isEqualTo(upTo.apply(change - 180).get(1));
        assertThat(upTo.apply(change - 60).get(0))
                .isNotEqualTo(upTo.apply(change - 60).get(1));
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "TODAY"})
    void anEdctChangesAtMostThreeTimesAndHasItsNotice(PolicyName name) throws Exception {
        SampledDays days = new SampledDays(STORM, new Sampling(DelaySource.MODELLED, 1, 4));
        FlownDay flown = days.fly(
                0,
                new Policies(days.world(), LEVERS, new StopSignal())
                        .prepare(name, Progress.NONE)
                        .get());
        List<Order> edcts = flown.log().all().stream()
                .filter(order -> order.kind() == OrderKind.EDCT)
                .toList();
        assertThat(edcts)
                .hasSizeGreaterThan(20)
                .allMatch(order -> flown.log().count(order.flight(), OrderKind.EDCT) <= 4);
        assertThat(edcts.stream()
                        .filter(order -> flown.released(order.flight()) < order.minute() + 45)
                        .count())
                .isLessThan(edcts.size() / 10);
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "TODAY"})
    void aClosureThatNobodyForesawBringsAGroundStop(PolicyName name) throws Exception {
        Cases cases = new Cases().envelope("HUB", "VMC", 40, 40).envelope("HUB", "SHUT", 0, 0);
        for (int f = 0; f < 6; f++) {
            cases.flight("ZA", "f" + f, "AAA", "HUB", "08:" + f + "5", "09:" + f + "5");
        }
        SampledDays days = new SampledDays(cases.build(), Sampling.UNDISTURBED);
        World shut =
                days.world().under(cases.spell("HUB", "08:00", "12:00", "SHUT").build());
        FlownDay flown = days.turningOut(List.of(new CapacityOutcome(
                        "",
                        shut,
                        List.of(CapacityOutcome.News.of(0, days.world()), CapacityOutcome.News.of(480, shut)),
                        Set.of())))
                .fly(
                        0,
                        new Policies(days.world(), LEVERS, new StopSignal())
                                .prepare(name, Progress.NONE)
                                .get());
        assertThat(flown.log().of(0)).extracting(Order::kind).startsWith(OrderKind.STOP, OrderKind.EDCT);
        assertThat(flown.figures().longestCirclingMinutes()).isLessThanOrEqualTo(30);
    }

    private static Map<Integer, Integer> departuresUpTo(FlownDay day, int minute) {
        Plan times = day.times();
        return IntStream.range(0, times.day().size())
                .filter(f -> times.flown(f) && times.departure(f) <= minute)
                .boxed()
                .collect(Collectors.toMap(f -> f, times::departure));
    }

    @Test
    void liveLowersBothPassengerDelayAndCirclingInAStorm() throws Exception {
        DayFigures none = fly(STORM, PolicyName.NONE, LEVERS).figures();
        DayFigures live = fly(STORM, PolicyName.LIVE, LEVERS).figures();
        assertThat(live.passengerHours()).isLessThan(none.passengerHours());
        assertThat(live.circlingMinutes()).isLessThan(none.circlingMinutes() / 2);
    }

    /** One flight is a period's whole capacity there, so charges that lag by a flight or two send the plan astray. */
    @Test
    void liveCostsLessThanNoProgramAtAnAirportThatLandsFew() throws Exception {
        SampledDays days = new SampledDays(Samples.read(Samples.TEACHING), new Sampling(DelaySource.MODELLED, 30, 1));
        PolicyTrial trial = PolicyTrial.run(
                days,
                new Policies(days.world(), LEVERS, new StopSignal()),
                Set.of(PolicyName.NONE, PolicyName.LIVE),
                new StopSignal(),
                Progress.NONE);
        ToDoubleFunction<DayFigures> cost = day -> day.cost().total(LEVERS.rho());
        assertThat(trial.mean(PolicyName.LIVE, cost)).isLessThan(trial.mean(PolicyName.NONE, cost));
    }
}
