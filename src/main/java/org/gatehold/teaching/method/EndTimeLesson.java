package org.gatehold.teaching.method;

import static org.gatehold.teaching.method.Classroom.at;
import static org.gatehold.teaching.method.Classroom.figure;
import static org.gatehold.teaching.method.Step.HUB;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.holding.Result;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Traffic;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherEnd;

/** Plans for three end times, and lands each plan in the fog that really came. */
final class EndTimeLesson {
    private static final List<String> ORIGINS = List.of("DEN", "BOS", "DFW", "ATL");
    private static final int FLIGHTS = 32;

    /** What happens when planned arrivals meet the true capacity. */
    private record Outcome(double groundHours, double airborneHours, int longestStack) {}

    private EndTimeLesson() {}

    static List<Step> steps(Classroom room) throws NoFeasiblePlanException {
        for (int i = 0; i < FLIGHTS; i++) {
            room.flight(
                    "ZA" + (i + 1),
                    ORIGINS.get(i % ORIGINS.size()),
                    HUB,
                    at("11:00").plus(Duration.ofMinutes(15L * (i / 2))),
                    120,
                    120,
                    null);
        }
        Scenario scenario = room.fog("13:00", "15:00").scenario();
        Capacities truth = new Capacities(scenario);
        Result right = room.plan(Classroom.FLIGHTS_ONLY);
        Result early = room.plan(right.levers().withWeather(new WeatherEnd(at("14:00"))));
        Result late = room.plan(right.levers().withWeather(new WeatherEnd(at("16:00"))));
        Outcome best = land(right, truth);
        Outcome stacked = land(early, truth);
        Outcome wasted = land(late, truth);
        return List.of(
                new Step(
                        "Ending on time",
                        "Eight flights an hour are due from 13:00, and fog halves that until 15:00. A program that ends at 15:00 gives "
                                + figure(best.groundHours) + " hours of delay on the ground and "
                                + figure(best.airborneHours)
                                + " in the air. But the end must be chosen two hours ahead, before the flights leave.",
                        scenario,
                        right,
                        right,
                        truth),
                new Step(
                        "Ending too early",
                        "A program that ends at 14:00 gives only " + figure(stacked.groundHours)
                                + " hours on the ground. The fog stays, so the bars above the line must circle: "
                                + figure(stacked.airborneHours)
                                + " hours of holding, with up to " + stacked.longestStack + " aircraft in the stack.",
                        scenario,
                        early,
                        early,
                        truth),
                new Step(
                        "Ending too late",
                        "A program that ends at 16:00 keeps aircraft at their gates while the runway stands clear: "
                                + figure(wasted.groundHours) + " hours on the ground, "
                                + figure(wasted.groundHours - best.groundHours)
                                + " more than needed. The room under the line from 15:00 is slots that nobody can reach in time.",
                        scenario,
                        late,
                        late,
                        truth));
    }

    private static Outcome land(Result result, Capacities truth) {
        Plan plan = result.plan().plan();
        Traffic traffic = new Traffic(plan);
        int stack = 0;
        int longest = 0;
        int circling = 0;
        for (int period = traffic.at(HUB).firstKey();
                stack > 0 || period <= traffic.at(HUB).lastKey();
                period++) {
            PeriodEnvelope envelope = truth.at(HUB, period);
            stack = envelope == null
                    ? 0
                    : Math.max(0, stack + traffic.at(HUB, period).arrivals() - envelope.maxArrivals());
            circling += stack;
            longest = Math.max(longest, stack);
        }
        double hour = plan.day().grid().periodsPerHour();
        return new Outcome(
                IntStream.range(0, plan.day().size()).map(plan::departureDelay).sum() / hour, circling / hour, longest);
    }
}
