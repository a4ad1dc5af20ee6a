package org.gatehold.rationing.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Timetable;

/**
 * The least that each flight can cost at each delay, whatever the other flights do. The costs of all flights add up to
 * no more than the objective, and none falls as its delay grows.
 *
 * <p>Each connection is charged to one of its legs, for the best that its passengers could do if every other flight had
 * whichever of its possible delays suited them, and if no other rebooked passenger wanted their seats.
 */
final class LeastCosts {
    private static final int UNBOUNDED = Integer.MAX_VALUE / 2;

    /** By flight, the range of delays that slots can give it. */
    final int[] least;

    final int[] most;

    private final SlotProblem problem;
    private final Timetable timetable;
    private final int[] seatsAtMost;

    /** By flight, the most delay that it can have once it has waited for runways too. */
    private final int[] latest;

    private final List<List<Connection>> charged;

    LeastCosts(SlotProblem problem) {
        this.problem = problem;
        timetable = problem.timetable;
        least = problem.delays(problem.first);
        most = problem.delays(problem.last);
        latest = most.clone();
        if (problem.world.limitedAirports().length > 0) {
            Arrays.fill(latest, UNBOUNDED);
        }
        Bookings bookings = problem.day.bookings();
        seatsAtMost = new int[timetable.size()];
        Arrays.setAll(seatsAtMost, f -> timetable.flight(f).seats() - bookings.booked(f));
        for (Connection one : bookings.connections()) {
            boolean safe = problem.flies(one.first())
                    && problem.flies(one.second())
                    && latest[one.first()] - problem.slack(one) <= least[one.second()];
            seatsAtMost[one.second()] += safe ? 0 : one.passengers();
        }
        // Either leg would be valid. The one that costs more as the slots are rationed tends to give the better bound.
        int[] likely = problem.delays(problem.asRationed());
        charged = Stream.<List<Connection>>generate(ArrayList::new)
                .limit(timetable.size())
                .toList();
        for (Connection one : bookings.connections()) {
            int first = one.first();
            int second = one.second();
            boolean toSecond = problem.flies(first)
                    && problem.flies(second)
                    && (least[first] == most[first]
                            || cost(one, second, likely[second]) > cost(one, first, likely[first]));
            charged.get(toSecond ? second : first).add(one);
        }
    }

    double of(int f, int delay) {
        if (!problem.flies(f)) {
            Settings settings = problem.day.settings();
            int stranded = problem.day.bookings().nonstop(f)
                    + charged.get(f).stream().mapToInt(Connection::passengers).sum();
            return Objects.requireNonNullElse(settings.cancellationCost(), 0.0)
                    + problem.weight * stranded * settings.strandedMinutes();
        }
        double cost = problem.cost(f, delay);
        for (Connection one : charged.get(f)) {
            cost += cost(one, f, delay);
        }
        return cost;
    }

    /** The least that a connection can cost when one of its legs has at least this delay. */
    private double cost(Connection one, int leg, int delay) {
        int first = leg == one.first() ? delay : least[one.first()];
        int second = leg == one.second() ? delay : least[one.second()];
        int slack = problem.slack(one);
        boolean flies = problem.flies(one.second());
        int kept = flies && first - slack <= latest[one.second()] ? Math.max(second, first - slack) : Integer.MAX_VALUE;
        if (kept == 0 || (flies && latest[one.first()] - slack <= second)) {
            return problem.weight * one.passengers() * kept;
        }
        Settings settings = problem.day.settings();
        Bookings bookings = problem.day.bookings();
        int ready = timetable.arrival(one.first()) + settings.minConnectMinutes();
        int rebooked = settings.strandedMinutes();
        for (int other : bookings.market(bookings.marketOf(one.second()))) {
            int spare = timetable.departure(other) - ready;
            if (spare >= 0
                    && other != one.second()
                    && seatsAtMost[other] > 0
                    && first - spare <= latest[other]
                    && problem.flies(other)) {
                int lands = timetable.arrival(other) + Math.max(least[other], first - spare);
                rebooked = Math.min(rebooked, Math.max(0, lands - timetable.arrival(one.second())));
            }
        }
        return problem.weight * one.passengers() * Math.min(kept, rebooked);
    }
}
