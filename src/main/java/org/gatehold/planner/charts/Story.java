package org.gatehold.planner.charts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Day;

/**
 * One flight and what the plan does for the passengers who use it.
 *
 * @param savedMinutes by everyone booked on it, to the end of their trips, against the baseline
 */
public record Story(int flight, long savedMinutes) {
    public static final int MOST_LISTED = 10;

    /** The flights held for passengers, or sent sooner than in the baseline, whose passengers gain most. They follow the selected airport, carrier and aircraft. */
    public static List<Story> best(PlanDisplay display) {
        Comparison run = display.comparison();
        long[] saved = saved(run);
        return IntStream.range(0, saved.length)
                .filter(f -> saved[f] > 0
                        && run.plan().flown(f)
                        && NetworkSubset.passes(run.day().flight(f), display.focus()))
                .filter(f -> run.attribution().heldForPassengers(f)
                        || run.plan().departureDelay(f) < run.baselinePlan().departureDelay(f))
                .mapToObj(f -> new Story(f, saved[f]))
                .sorted(Comparator.comparingLong(story -> -story.savedMinutes))
                .limit(MOST_LISTED)
                .toList();
    }

    /** That of the selected flight, or else the best. */
    public static Optional<Story> shown(PlanDisplay display) {
        int selected = display.focus().flight();
        return display.focus().hasFlight()
                ? Optional.of(new Story(selected, saved(display.comparison())[selected]))
                : best(display).stream().findFirst();
    }

    private static long[] saved(Comparison run) {
        long[] saved = minutesLost(run.baseline().plan());
        long[] planned = minutesLost(run.result().plan());
        Arrays.setAll(saved, f -> saved[f] - planned[f]);
        return saved;
    }

    /** By flight. A connecting passenger counts on both flights, so these do not add up to the day's total. */
    private static long[] minutesLost(CheckedPlan checked) {
        Plan plan = checked.plan();
        Day day = plan.day();
        long period = day.grid().periodMinutes();
        long stranded = day.settings().strandedMinutes();
        long[] lost = new long[day.size()];
        Arrays.setAll(lost, f -> day.bookings().nonstop(f) * (plan.flown(f) ? plan.lateness(f) * period : stranded));
        ObjLongConsumer<Connection> add = (connection, minutes) -> {
            lost[connection.first()] += minutes;
            lost[connection.second()] += minutes;
        };
        for (Connection connection : day.bookings().connections()) {
            add.accept(
                    connection,
                    connection.passengers()
                            * (!plan.flown(connection.first())
                                    ? stranded
                                    : Rebooking.holds(plan, connection)
                                            ? plan.lateness(connection.second()) * period
                                            : 0));
        }
        checked.passengers(DelayMeasure.ACTUAL)
                .moves()
                .forEach(move -> add.accept(move.connection(), (long) move.passengers() * move.minutes()));
        return lost;
    }

    /** Like "ZA12 is held 30 min". */
    public String action(Comparison run) {
        long period = run.day().grid().periodMinutes();
        long change =
                period * (run.plan().departureDelay(flight) - run.baselinePlan().departureDelay(flight));
        return run.day().flight(flight).id()
                + (!run.plan().flown(flight)
                        ? " is cancelled"
                        : run.attribution().heldForPassengers(flight)
                                ? " is held "
                                        + Words.minutes(
                                                period * run.attribution().deliberateHold(flight))
                                : change == 0
                                        ? " leaves as in the baseline"
                                        : " leaves " + Words.minutes(Math.abs(change))
                                                + (change < 0 ? " sooner" : " later"));
    }

    public String outcome() {
        return savedMinutes == 0
                ? "Its passengers fare as in the baseline"
                : "Its passengers " + (savedMinutes > 0 ? "save " : "lose ")
                        + Words.number(Math.abs(savedMinutes) / 60.0) + " h";
    }
}
