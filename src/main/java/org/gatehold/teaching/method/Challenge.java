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
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.PlanOrders;
import org.gatehold.flying.World;
import org.gatehold.holding.HoldingPolicy;
import org.gatehold.holding.StochasticDecision;
import org.gatehold.holding.WeatherOutcome;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.plan.RuleCheck;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.solver.StopSignal;

/**
 * "Beat the planner": a student chooses each flight's ground hold on a small day. Those holds and the planner's are flown
 * alike. In the first round the weather is known. In the second it may end at several times, and whoever finds no room
 * must circle.
 */
public final class Challenge {
    public static final int MOST_HOLD_PERIODS = 8;

    /** In the second round the weather ends this many minutes from its usual end, each as likely as the others. */
    private static final List<Integer> SHIFTS = List.of(-45, 0, 45);

    private static final double ROUNDING = 1e-9;

    private final Levers levers;
    private final List<Day> days;
    private final List<World> worlds;

    /**
     * Some holds, as they turn out.
     *
     * @param flown for each time that the weather may end
     */
    public record Score(
            List<Integer> holds,
            List<FlownDay> flown,
            List<RuleCheck.Overflow> overflows,
            List<String> faults,
            double points) {
        /** Over the times that the weather may end. */
        public double mean(ToDoubleFunction<DayFigures> figure) {
            return flown.stream()
                    .map(FlownDay::figures)
                    .mapToDouble(figure)
                    .average()
                    .orElseThrow();
        }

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
        worlds = days.stream().map(Day::scenario).map(World::of).toList();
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

    /** Some holds on paper, before any flight has met a queue. */
    public Plan ordered(List<Integer> holds) {
        int[] periods = holds.stream().mapToInt(Integer::intValue).toArray();
        return new Plan(day(), periods, periods);
    }

    public Score score(List<Integer> holds) {
        Plan ordered = ordered(holds);
        List<FlownDay> flown = worlds.stream()
                .map(world -> world.fly(PlanOrders.toTheLetter(world, ordered)))
                .toList();
        RuleCheck check = RuleCheck.of(ordered);
        return new Score(
                List.copyOf(holds),
                flown,
                check.overflows().stream()
                        .filter(overflow -> !endHidden() || tooManyLeave(overflow))
                        .toList(),
                check.flightFaults(),
                flown.stream().mapToDouble(this::points).average().orElseThrow());
    }

    /** The planner's weights on a flown day. A flight's delay counts in whole periods, as it does for the planner. */
    private double points(FlownDay flown) {
        int period = day().grid().periodMinutes();
        Plan times = flown.times();
        return IntStream.range(0, day().size())
                        .mapToDouble(f -> day().settings()
                                .flightCost(times.departureDelay(f) / period, times.arrivalDelay(f) / period))
                        .sum()
                + levers.rho() * flown.figures().passengers().minutes() / period;
    }

    /** Circling cannot mend this. */
    private boolean tooManyLeave(RuleCheck.Overflow overflow) {
        return !Objects.requireNonNull(day().capacities().at(overflow.airport(), overflow.period()))
                .admits(0, overflow.traffic().departures());
    }

    /**
     * The planner's holds, knowing what the student knows. The exact solver's are best on paper, where it also chooses the
     * order of landing. So they are then bettered as flown, until no change to one or two of them gains.
     */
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
        Score best = score(
                IntStream.range(0, day().size()).mapToObj(plan::departureDelay).toList());
        for (double before = Double.MAX_VALUE; best.points() < before; ) {
            before = best.points();
            for (int one = 0; one < day().size(); one++) {
                for (int other = 0; other < one; other++) {
                    stop.throwIfStopped();
                    best = bestOfPair(best, one, other);
                }
            }
        }
        return best;
    }

    private Score bestOfPair(Score start, int one, int other) {
        Score best = start;
        List<Integer> holds = new ArrayList<>(start.holds());
        for (int first = 0; first <= MOST_HOLD_PERIODS; first++) {
            for (int second = 0; second <= MOST_HOLD_PERIODS; second++) {
                holds.set(one, first);
                holds.set(other, second);
                Score tried = score(holds);
                best = tried.keepsTheRules() && tried.points() < best.points() - ROUNDING ? tried : best;
            }
        }
        return best;
    }
}
