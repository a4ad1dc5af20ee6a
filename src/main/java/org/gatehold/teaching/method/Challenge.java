package org.gatehold.teaching.method;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.holding.HoldingPolicy;
import org.gatehold.holding.Levers;
import org.gatehold.holding.LookAhead;
import org.gatehold.holding.Planner;
import org.gatehold.holding.SolverChoice;
import org.gatehold.holding.StochasticDecision;
import org.gatehold.holding.WeatherOutcome;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.plan.RuleCheck;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.solver.StopSignal;

/**
 * "Beat the planner": a student chooses each flight's ground hold on a small day, and is scored as the planner is. In the
 * first round the weather is known. In the second it may end at several times, and whoever finds no room must circle.
 */
public final class Challenge {
    public static final int MOST_HOLD_PERIODS = 8;

    /** In the second round the weather ends this many minutes from its usual end, each as likely as the others. */
    private static final List<Integer> SHIFTS = List.of(-45, 0, 45);

    private final Levers levers;
    private final List<Day> days;

    /**
     * Some holds, as they turn out.
     *
     * @param flown for each time that the weather may end; holds that break a rule are priced as if they did not
     */
    public record Score(
            List<Integer> holds,
            List<Plan> flown,
            List<RuleCheck.Overflow> overflows,
            List<String> faults,
            double points,
            double flightHours,
            double airborneHours,
            double passengerHours,
            double missed) {
        public boolean keepsTheRules() {
            return overflows.isEmpty() && faults.isEmpty();
        }
    }

    /** The scenario needs one spell of bad weather. */
    public Challenge(Scenario scenario, boolean endHidden) {
        levers = Levers.usualFor(scenario).withLookAhead(LookAhead.DAY).withMethod(SolverChoice.EXACT_FROM_FAST);
        Instant end = WeatherEnd.of(scenario).orElseThrow();
        Day day = Day.of(scenario);
        days = endHidden
                ? SHIFTS.stream()
                        .map(shift -> day.under(new WeatherEnd(end.plusSeconds(60L * shift))))
                        .toList()
                : List.of(day);
    }

    /** One for each time that the weather may end, the earliest first. */
    public List<Day> days() {
        return days;
    }

    public Day day() {
        return days.get(days.size() - 1);
    }

    public boolean endHidden() {
        return days.size() > 1;
    }

    public String airport() {
        return day().scenario().weather().get(0).airport();
    }

    public double rho() {
        return levers.rho();
    }

    public List<Integer> noHolds() {
        return Collections.nCopies(day().size(), 0);
    }

    /** The place among {@link #days} of the weather that really comes. */
    public int truth(long seed) {
        return new SplittableRandom(seed).nextInt(days.size());
    }

    /** The holds, in periods, with a flight put one place sooner among those that use the runway as it does. The two take each other's times, as far as their schedules allow. */
    public List<Integer> movedUp(List<Integer> holds, int flight) {
        List<Integer> queue = queue(holds, lands(flight));
        List<Integer> changed = new ArrayList<>(holds);
        if (queue.indexOf(flight) > 0) {
            int other = queue.get(queue.indexOf(flight) - 1);
            int first = Math.max(due(flight), due(other) + holds.get(other));
            changed.set(flight, first - due(flight));
            changed.set(
                    other,
                    Math.min(MOST_HOLD_PERIODS, Math.max(first + 1, due(flight) + holds.get(flight)) - due(other)));
        }
        return changed;
    }

    /** The arrivals or the departures, in the order that some holds give them. */
    public List<Integer> queue(List<Integer> holds, boolean arrivals) {
        return IntStream.range(0, day().size())
                .boxed()
                .filter(f -> lands(f) == arrivals)
                .sorted(Comparator.comparingInt(f -> due(f) + holds.get(f)))
                .toList();
    }

    public boolean lands(int flight) {
        return day().flight(flight).destination().equals(airport());
    }

    private int due(int flight) {
        return lands(flight)
                ? day().timetable().arrival(flight)
                : day().timetable().departure(flight);
    }

    public Score score(List<Integer> holds) throws NoFeasiblePlanException {
        int[] periods = holds.stream().mapToInt(Integer::intValue).toArray();
        List<Plan> flown = new ArrayList<>();
        for (Day day : days) {
            Plan asOrdered = new Plan(day, periods, periods);
            flown.add(endHidden() && !breaksARuleOnTheGround(asOrdered) ? landed(day, periods) : asOrdered);
        }
        RuleCheck check = RuleCheck.of(flown.get(flown.size() - 1));
        double hour = day().grid().periodsPerHour();
        double flightCost = mean(flown, plan -> IntStream.range(0, periods.length)
                .mapToDouble(f -> plan.day().settings().flightCost(plan.departureDelay(f), plan.arrivalDelay(f)))
                .sum());
        double passengerHours =
                mean(flown, plan -> Rebooking.of(plan, levers.measure()).hours());
        return new Score(
                List.copyOf(holds),
                List.copyOf(flown),
                check.overflows(),
                check.flightFaults(),
                flightCost + levers.rho() * passengerHours * hour,
                mean(
                        flown,
                        plan -> IntStream.range(0, periods.length)
                                        .map(plan::lateness)
                                        .sum()
                                / hour),
                mean(
                        flown,
                        plan -> IntStream.range(0, periods.length)
                                        .map(f -> plan.arrivalDelay(f) - periods[f])
                                        .sum()
                                / hour),
                passengerHours,
                mean(flown, plan -> Rebooking.of(plan, levers.measure()).missed()));
    }

    private static double mean(List<Plan> flown, ToDoubleFunction<Plan> figure) {
        return flown.stream().mapToDouble(figure).average().orElseThrow();
    }

    /** Whether some holds break a rule that no circling can mend. */
    private static boolean breaksARuleOnTheGround(Plan asOrdered) {
        RuleCheck check = RuleCheck.of(asOrdered);
        return !check.flightFaults().isEmpty()
                || check.overflows().stream().anyMatch(overflow -> !Objects.requireNonNull(
                                asOrdered.day().capacities().at(overflow.airport(), overflow.period()))
                        .admits(0, overflow.traffic().departures()));
    }

    /** The holds stand, and the aircraft land in the best order that the weather allows: the same favour as the planner gets. */
    private Plan landed(Day day, int[] periods) throws NoFeasiblePlanException {
        return new Planner(day.scenario()
                        .withFlights(IntStream.range(0, day.size())
                                .mapToObj(f -> day.flight(f)
                                        .withPinnedDelayMinutes(
                                                periods[f] * day.grid().periodMinutes()))
                                .toList()))
                .plan(levers)
                .plan()
                .plan()
                .under(day);
    }

    /** The holds that the exact solver finds best, knowing what the student knows. */
    public Score best(StopSignal stop) throws NoFeasiblePlanException {
        Plan plan = new StochasticDecision(
                        IntStream.range(0, days.size())
                                .mapToObj(i -> new WeatherOutcome(
                                        days.get(i),
                                        1.0 / days.size(),
                                        i + 1 == days.size() ? WeatherOutcome.NEVER : StochasticDecision.AT_DAWN + 1))
                                .toList(),
                        HoldingPolicy.FIXED_HOLDS,
                        levers)
                .take(StochasticDecision.AT_DAWN, List.of(), stop)
                .get(0)
                .plan();
        stop.throwIfStopped();
        return score(
                IntStream.range(0, day().size()).mapToObj(plan::departureDelay).toList());
    }
}
