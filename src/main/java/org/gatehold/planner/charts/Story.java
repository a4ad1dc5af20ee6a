package org.gatehold.planner.charts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.flying.Parties;
import org.gatehold.flying.accounts.FlightAccount;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Day;

/**
 * One flight, and what the run on show does for the passengers who use it.
 *
 * @param savedMinutes by everyone booked on it, to the end of their trips, against the run beside
 */
public record Story(RunPair runs, int flight, long savedMinutes) {
    private static final int MOST_LISTED = 5;

    public static Story of(RunPair runs, int flight) {
        return new Story(runs, flight, savings(runs).applyAsLong(flight));
    }

    /** The longest holds at any airport, of the selected carrier if there is one. */
    public static List<Story> longest(PlanDisplay display) {
        IntToLongFunction saved = savings(display.runs());
        return held(display)
                .limit(MOST_LISTED)
                .map(f -> new Story(display.runs(), f, saved.applyAsLong(f)))
                .toList();
    }

    /** That of the selected flight, or else of the longest hold. */
    public static Optional<Story> shown(PlanDisplay display) {
        return (display.focus().hasFlight()
                        ? Optional.of(display.focus().flight())
                        : held(display).findFirst())
                .map(flight -> of(display.runs(), flight));
    }

    private static Stream<Integer> held(PlanDisplay display) {
        String carrier = display.focus().carrier();
        return IntStream.range(0, display.day().size())
                .filter(f -> display.run().heldMinutes(f) > 0
                        && (carrier.isEmpty()
                                || display.day().flight(f).carrier().equals(carrier)))
                .boxed()
                .sorted(Comparator.comparingInt(f -> -display.run().heldMinutes(f)));
    }

    private static IntToLongFunction savings(RunPair runs) {
        Comparison paper = runs.paper();
        if (paper == null) {
            Parties parties = new Parties(runs.run().flown().world());
            return flight -> parties.saved(runs.run().flown(), runs.beside().flown(), f -> f == flight);
        }
        long[] before = minutesLost(paper.baseline().plan());
        long[] after = minutesLost(paper.result().plan());
        return flight -> before[flight] - after[flight];
    }

    /** By flight, on paper. A connecting passenger counts on both flights. */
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
    public String action() {
        Run run = runs.run();
        return runs.day().flight(flight).id()
                + (!run.times().flown(flight)
                        ? " is cancelled"
                        : run.heldMinutes(flight) > 0
                                ? " is held " + Words.minutes(run.heldMinutes(flight))
                                : new FlightAccount(run.flown(), flight)
                                                .lastSwap()
                                                .isPresent()
                                        ? " swaps aircraft"
                                        : " is not held");
    }

    /** Like "Its passengers save 12 h". */
    public String outcome() {
        return "Its passengers " + fare(savedMinutes);
    }

    static String fare(long savedMinutes) {
        return savedMinutes == 0
                ? "fare the same"
                : (savedMinutes > 0 ? "save " : "lose ") + Words.number(Math.abs(savedMinutes) / 60.0) + " h";
    }
}
