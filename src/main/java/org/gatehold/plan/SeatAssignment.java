package org.gatehold.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gatehold.plan.Rebooking.Move;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Timetable;

/**
 * Seats one market's misconnected passengers at least total delay. It is a transportation problem, solved by successive
 * shortest paths. Markets are tiny and a replay solves some 200,000 of them, which a native solver would spend on calls.
 */
final class SeatAssignment {
    private static final int BARRED = Integer.MAX_VALUE;

    private final int options;

    /** By group and option. The last option is to be stranded. */
    private final int[][] cost;

    private final int[][] seated;
    private final int[] seats;
    private final int[] distance;
    private final int[] cameFrom;
    private final int[] movedGroup;

    private SeatAssignment(int[][] cost, int[] seats) {
        this.cost = cost;
        this.seats = seats;
        options = seats.length;
        seated = new int[cost.length][options];
        distance = new int[options];
        cameFrom = new int[options];
        movedGroup = new int[options];
    }

    /**
     * Finds flights for some passengers.
     *
     * @param waiting each group, as if it were stranded
     * @param free the free seats of each flight
     */
    static List<Move> of(Plan plan, DelayMeasure measure, List<Move> waiting, int[] free) {
        Bookings bookings = plan.day().bookings();
        Map<Integer, List<Move>> byMarket = new TreeMap<>();
        waiting.forEach(group -> byMarket.computeIfAbsent(
                        bookings.marketOf(group.connection().second()), unseen -> new ArrayList<>())
                .add(group));
        List<Move> moves = new ArrayList<>();
        byMarket.forEach((market, groups) -> {
            int[] flights = bookings.market(market).stream()
                    .mapToInt(Integer::intValue)
                    .filter(f -> free[f] > 0 && plan.flown(f))
                    .toArray();
            int[] seats = new int[flights.length + 1];
            Arrays.setAll(seats, i -> i < flights.length ? free[flights[i]] : Integer.MAX_VALUE);
            int[][] cost = new int[groups.size()][];
            Arrays.setAll(cost, g -> costs(plan, measure, groups.get(g), flights));
            SeatAssignment assignment = new SeatAssignment(cost, seats);
            for (int g = 0; g < cost.length; g++) {
                assignment.seat(g, groups.get(g).passengers());
            }
            for (int g = 0; g < cost.length; g++) {
                for (int i = 0; i < seats.length; i++) {
                    if (assignment.seated[g][i] > 0) {
                        moves.add(new Move(
                                groups.get(g).connection(),
                                assignment.seated[g][i],
                                i < flights.length ? flights[i] : Timetable.NONE,
                                cost[g][i] / 2));
                    }
                }
            }
        });
        return moves;
    }

    /** Among seatings of equal delay, the one that strands fewest wins. No exchange of seats strands more than one passenger a step, so doubling the delays keeps their order. */
    private static int[] costs(Plan plan, DelayMeasure measure, Move group, int[] flights) {
        Timetable timetable = plan.day().timetable();
        int connect = plan.day().settings().connectTicks();
        int first = group.connection().first();
        int[] costs = new int[flights.length + 1];
        for (int i = 0; i < flights.length; i++) {
            boolean reached = timetable.departureTick(flights[i]) >= timetable.arrivalTick(first) + connect
                    && plan.departureTick(flights[i]) >= plan.arrivalTick(first) + connect;
            costs[i] = reached ? 2 * Rebooking.minutesOn(plan, measure, group.connection(), flights[i]) : BARRED;
        }
        costs[flights.length] = 2 * group.minutes() + 1;
        return costs;
    }

    private void seat(int group, int passengers) {
        for (int left = passengers; left > 0; ) {
            int end = cheapestPath(group);
            int amount = Math.min(left, seats[end]);
            for (int at = end; cameFrom[at] >= 0; at = cameFrom[at]) {
                amount = Math.min(amount, seated[movedGroup[at]][cameFrom[at]]);
            }
            for (int at = end; at >= 0; at = cameFrom[at]) {
                seated[movedGroup[at]][at] += amount;
                if (cameFrom[at] >= 0) {
                    seated[movedGroup[at]][cameFrom[at]] -= amount;
                }
            }
            seats[end] -= amount;
            left -= amount;
        }
    }

    /** Bellman-Ford over the options. A step moves passengers who are already seated off a full flight. */
    private int cheapestPath(int group) {
        System.arraycopy(cost[group], 0, distance, 0, options);
        Arrays.fill(cameFrom, -1);
        Arrays.fill(movedGroup, group);
        for (boolean shorter = true; shorter; ) {
            shorter = false;
            for (int from = 0; from < options; from++) {
                for (int other = 0; other < group && seats[from] == 0 && distance[from] != BARRED; other++) {
                    for (int to = 0; to < options && seated[other][from] > 0; to++) {
                        if (cost[other][to] != BARRED
                                && distance[from] - cost[other][from] + cost[other][to] < distance[to]) {
                            distance[to] = distance[from] - cost[other][from] + cost[other][to];
                            cameFrom[to] = from;
                            movedGroup[to] = other;
                            shorter = true;
                        }
                    }
                }
            }
        }
        int best = options - 1;
        for (int option = options - 2; option >= 0; option--) {
            best = seats[option] > 0 && distance[option] <= distance[best] ? option : best;
        }
        return best;
    }
}
