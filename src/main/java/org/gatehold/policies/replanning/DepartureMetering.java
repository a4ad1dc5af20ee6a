package org.gatehold.policies.replanning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gatehold.flying.Gates;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Policy;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.scenario.PeriodEnvelope;

/**
 * The towers' choice of who leaves. The first period that still has room goes to the flights that would lose most by
 * waiting, among those that are ready or soon will be. The others wait at their gates, where they can be overtaken.
 */
final class DepartureMetering {
    /** How far ahead a tower looks for room. */
    private static final int FURTHEST_MINUTES = 120;

    private final Schedule schedule;
    private final ExpectedTimes times;
    private final World world;
    private final OrderLimits limits;
    private final AircraftPlanner planner;

    /** By airport, the flights that would leave their gates now but for the tower. */
    private final Map<Integer, List<Integer>> ready = new TreeMap<>();

    private final Remaining remaining;

    // By flight: what it would give to go first, in points, and until when that figure serves.
    private final double[] urgency;
    private final int[] urgencyUntil;

    DepartureMetering(Schedule schedule, ExpectedTimes times, OrderLimits limits, AircraftPlanner planner) {
        this.schedule = schedule;
        this.times = times;
        this.limits = limits;
        this.planner = planner;
        world = times.world;
        remaining = new Remaining(schedule.outbound, times);
        urgency = new double[world.size()];
        urgencyUntil = new int[world.size()];
        Arrays.fill(urgencyUntil, Integer.MIN_VALUE);
    }

    /** Call it every minute, after all other orders. */
    void decide(Situation known, Policy.Tower tower) {
        ready.clear();
        times.waiting.forEach(f -> {
            int airport = world.origin(f);
            if (schedule.outbound[airport].length > 0
                    && limits.soonest(f, times.now) <= times.now
                    && known.log().lastGiven(f, OrderKind.AIRLINE) <= times.now) {
                ready.computeIfAbsent(airport, first -> new ArrayList<>()).add(f);
            }
        });
        ready.forEach((airport, flights) -> meter(airport, flights, known, tower));
    }

    private void meter(int airport, List<Integer> flights, Situation known, Policy.Tower tower) {
        int now = times.now;
        int length = world.periodMinutes();
        int period = Math.floorDiv(now, length);
        double room = known.roomToDepart(airport) - known.departureQueue(airport);
        while (room <= 0 && period * length < now + FURTHEST_MINUTES) {
            period++;
            PeriodEnvelope envelope = known.world().envelope(airport, period);
            room += envelope == null
                    ? flights.size()
                    : Math.floor(envelope.departuresBeside(known.world().acceptedArrivals(airport, period)));
        }
        int end = (period + 1) * length;
        List<Integer> rivals = new ArrayList<>(flights);
        if (room < flights.size() + schedule.outbound[airport].length) {
            addComing(airport, end - Gates.COMPLIANCE_MINUTES, rivals, known);
        }
        if (rivals.size() > room) {
            rivals.forEach(this::weigh);
            rivals.sort(
                    Comparator.comparingDouble(f -> mayHold(f, end, known) ? -urgency[f] : Double.NEGATIVE_INFINITY));
        }
        int ahead = 0;
        for (int f : rivals) {
            boolean here = flights.contains(f);
            int held = known.log().lastGiven(f, OrderKind.METERING);
            if (room > 0.5 || !here || !mayHold(f, end, known)) {
                room -= here ? 1 : ReplanTuning.SHOW_UP;
                ahead++;
                if (here && held > now) {
                    tower.hold(f, now, OrderKind.METERING, "Its turn for the runway has come.");
                }
            } else if (held - Gates.COMPLIANCE_MINUTES <= now) {
                tower.hold(
                        f,
                        Math.min(end + length, lastHold(f, known)),
                        OrderKind.METERING,
                        "The runway at " + world.airports().get(airport) + " is full"
                                + (ahead == 0
                                        ? "."
                                        : ", and " + ahead + (ahead == 1 ? " other flight" : " other flights")
                                                + " would lose more by waiting."));
            }
        }
    }

    /** Adds the flights that are expected to be ready from now until some minute. */
    private void addComing(int airport, int until, List<Integer> rivals, Situation known) {
        int[] outbound = schedule.outbound[airport];
        for (int i = remaining.first(airport);
                i < outbound.length && world.departure(outbound[i]) < until && times.now < until;
                i++) {
            int f = outbound[i];
            if (times.atGate(f) && times.leaves[f] < until && !known.released(f) && !rivals.contains(f)) {
                rivals.add(f);
            }
        }
    }

    private int lastHold(int flight, Situation known) {
        return Math.min(
                limits.fairShares.latest(flight),
                times.now + Gates.SHORT_NOTICE_LIMIT_MINUTES - known.waitedWithoutNotice(flight));
    }

    /** Takes the start of the period that the flight would be put off to. One whose hold has ended is not held again. */
    private boolean mayHold(int flight, int putOffTo, Situation known) {
        Order last = known.log().givenBy(flight, OrderKind.METERING, times.now);
        return !schedule.fixed(flight)
                && putOffTo <= limits.fairShares.latest(flight)
                && (last == null || last.departure() > times.now)
                && lastHold(flight, known) > times.now + Gates.COMPLIANCE_MINUTES;
    }

    private void weigh(int flight) {
        if (urgencyUntil[flight] <= times.now) {
            urgency[flight] = planner.urgency(flight, Math.max(times.now, times.earliest(flight)));
            urgencyUntil[flight] = times.now + 2 * ReplanTuning.STEP;
        }
    }
}
