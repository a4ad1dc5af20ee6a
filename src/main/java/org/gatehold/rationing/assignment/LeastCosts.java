package org.gatehold.rationing.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gatehold.flying.RebookingInTurn;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;

/**
 * The least that each flight can cost at each delay, whatever the other flights do. The costs of all flights add up to
 * no more than the objective, and none falls as its delay grows.
 *
 * <p>Each connection is charged to one of its legs, for the best that its passengers could do if every other flight had
 * whichever of its possible delays suited them, and if the quickest trip to their destination left as soon as they could board it, with seats for all. The
 * passengers of a cancelled flight are charged nothing, since another flight may land them on time.
 */
final class LeastCosts {
    private static final int UNBOUNDED = Integer.MAX_VALUE / 2;

    /** By flight, the range of delays that slots can give it. */
    final int[] least;

    final int[] most;

    private final SlotProblem problem;
    private final Timetable timetable;

    /** By flight, the most delay that it can have once it has waited for runways too. */
    private final int[] latest;

    private final List<List<Connection>> charged;
    /** By origin and then destination, the shortest block time in minutes. */
    private final Map<String, Map<String, Integer>> blocks = new HashMap<>();
    /** By market, the shortest time from its origin to its destination on one flight or two. */
    private final int[] quickest;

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
        for (int f = 0; f < timetable.size(); f++) {
            blocks.computeIfAbsent(timetable.flight(f).origin(), unseen -> new HashMap<>())
                    .merge(timetable.flight(f).destination(), timetable.arrival(f) - timetable.departure(f), Math::min);
        }
        quickest = new int[bookings.marketCount()];
        Arrays.setAll(
                quickest,
                market -> quickest(timetable.flight(bookings.market(market).get(0))));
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

    private int quickest(Flight like) {
        int connect = problem.day.settings().minConnectMinutes();
        return blocks.getOrDefault(like.origin(), Map.of()).entrySet().stream()
                .mapToInt(first -> first.getValue()
                        + (first.getKey().equals(like.destination())
                                ? 0
                                : connect
                                        + blocks.getOrDefault(first.getKey(), Map.of())
                                                .getOrDefault(like.destination(), UNBOUNDED)))
                .min()
                .orElseThrow();
    }

    double of(int f, int delay) {
        if (!problem.flies(f)) {
            return Objects.requireNonNullElse(problem.day.settings().cancellationCost(), 0.0);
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
        int lands = timetable.arrival(one.first())
                + first
                + problem.day.settings().minConnectMinutes()
                + quickest[problem.day.bookings().marketOf(one.second())];
        int rebooked =
                Math.min(RebookingInTurn.DAY_LIMIT_MINUTES, Math.max(0, lands - timetable.arrival(one.second())));
        return problem.weight * one.passengers() * Math.min(kept, rebooked);
    }
}
