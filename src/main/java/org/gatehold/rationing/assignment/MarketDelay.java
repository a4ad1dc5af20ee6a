package org.gatehold.rationing.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.gatehold.flying.RebookingInTurn;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Timetable;

/**
 * The delay of the connecting passengers whose second legs share a market. Those who miss are seated in turn, with
 * the limits of {@link RebookingInTurn}. To be quick, it leaves out the routes of two flights.
 */
final class MarketDelay {
    private static final int HALF = 32;

    // By the market's flights.
    private final int[] flights;
    private final int[] leaves;
    private final int[] lands;
    private final int[] unsold;
    private final int[] free;

    // By its connections. A second leg is a place among the flights, or -1 when it is cancelled.
    private final int[] firstLeg;
    private final int[] secondLeg;
    private final int[] passengers;
    private final int[] slack;
    private final int[] ready;
    private final int[] due;
    private final int[] limit;
    private final long[] missed;

    /** The delays say at what time of day each party would miss, and so how long it would wait. */
    MarketDelay(SlotProblem problem, List<Integer> market, List<Connection> connections, int[] delays) {
        Timetable timetable = problem.timetable;
        int connect = problem.day.settings().minConnectMinutes();

        List<Integer> flying = market.stream().filter(problem::flies).toList();
        flights = each(flying, f -> f);
        leaves = each(flying, f -> timetable.departure(f) + problem.queued[f]);
        lands = each(flying, f -> timetable.arrival(f) + problem.waited[f]);
        unsold = each(
                flying,
                f -> timetable.flight(f).seats() - problem.day.bookings().booked(f));
        free = new int[flights.length];
        List<Connection> begun = new ArrayList<>();
        for (Connection one : connections) {
            if (problem.flies(one.first())) {
                begun.add(one);
            } else if (problem.flies(one.second())) {
                unsold[flying.indexOf(one.second())] += one.passengers();
            }
        }
        firstLeg = each(begun, Connection::first);
        secondLeg = each(begun, one -> flying.indexOf(one.second()));
        passengers = each(begun, Connection::passengers);
        slack = each(begun, problem::slack);
        ready = each(begun, one -> timetable.arrival(one.first()) + problem.waited[one.first()] + connect);
        due = each(begun, one -> timetable.arrival(one.second()));
        limit = each(
                begun,
                one -> RebookingInTurn.limitMinutes(
                        problem.world,
                        problem.world.origin(one.second()),
                        timetable.arrival(one.first()) + delays[one.first()] + problem.waited[one.first()]));
        missed = new long[begun.size()];
    }

    private static <T> int[] each(List<T> items, ToIntFunction<T> value) {
        int[] values = new int[items.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value.applyAsInt(items.get(i));
        }
        return values;
    }

    /** In proportion to the time that pricing takes. */
    int effort() {
        return passengers.length + flights.length;
    }

    /** Passenger-minutes, given every flight's delay. */
    long minutes(int[] delay) {
        long minutes = 0;
        int groups = 0;
        System.arraycopy(unsold, 0, free, 0, free.length);
        for (int c = 0; c < passengers.length; c++) {
            int second = secondLeg[c];
            if (second >= 0 && delay[firstLeg[c]] - slack[c] <= delay[flights[second]]) {
                minutes += (long) passengers[c] * (lands[second] + delay[flights[second]] - due[c]);
            } else {
                missed[groups++] = ((long) (ready[c] + delay[firstLeg[c]]) << HALF) + c;
            }
        }
        if (groups > 1) {
            Arrays.sort(missed, 0, groups);
        }
        for (int turn = 0; turn < groups; turn++) {
            minutes += seat((int) missed[turn], delay);
        }
        return minutes;
    }

    private long seat(int c, int[] delay) {
        if (secondLeg[c] >= 0) {
            free[secondLeg[c]] += passengers[c];
        }
        int atGate = ready[c] + delay[firstLeg[c]];
        long minutes = 0;
        for (int left = passengers[c]; left > 0; ) {
            int best = -1;
            int least = limit[c];
            for (int k = flights.length - 1; k >= 0; k--) {
                int late = delay[flights[k]];
                if (free[k] > 0 && leaves[k] + late >= atGate && lands[k] + late - due[c] < least) {
                    best = k;
                    least = lands[k] + late - due[c];
                }
            }
            int seated = best < 0 ? left : Math.min(left, free[best]);
            if (best >= 0) {
                free[best] -= seated;
            }
            minutes += (long) seated * Math.max(0, least);
            left -= seated;
        }
        return minutes;
    }
}
