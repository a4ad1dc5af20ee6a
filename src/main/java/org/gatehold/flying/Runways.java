package org.gatehold.flying;

import java.util.ArrayDeque;
import java.util.Deque;
import org.gatehold.scenario.PeriodEnvelope;
import org.jspecify.annotations.Nullable;

/**
 * One airport's runways on one day. Arrivals go first up to the acceptance rate, and otherwise flights are served in the
 * order they come, within each period's envelope.
 *
 * <p>The tower sees the aircraft that will be overhead before the period ends, and keeps room for them.
 */
final class Runways {
    private static final int DAY_MINUTES = 24 * 60;

    /** Is told of each flight that is served, or that has found no room for a whole day. */
    interface Service {
        void end(int flight, boolean served);
    }

    private record Waiting(int flight, int since) {}

    private final World world;
    private final int airport;
    private final Deque<Waiting> stack = new ArrayDeque<>();
    private final Deque<Waiting> departureQueue = new ArrayDeque<>();

    /** The flights on their way that come after this period, by the minute at which they do. */
    private final Requests far = new Requests();

    /** How many others are on their way or overhead. */
    private int near;

    // Of the present period.
    private int period = Integer.MIN_VALUE;
    private @Nullable PeriodEnvelope envelope;
    private int accepted;
    private int landed;
    private int left;

    Runways(World world, int airport) {
        this.world = world;
        this.airport = airport;
    }

    /** A flight has taken off for here, and will be overhead at some minute. */
    void expect(int flight, int overhead) {
        far.add(overhead, flight);
    }

    void askToLand(int flight, int now) {
        stack.add(new Waiting(flight, now));
    }

    void askToLeave(int flight, int now) {
        departureQueue.add(new Waiting(flight, now));
    }

    boolean busy() {
        return !stack.isEmpty() || !departureQueue.isEmpty();
    }

    int departureQueue() {
        return departureQueue.size();
    }

    int roomToDepart(int now) {
        advance(now);
        PeriodEnvelope limit = envelope;
        return limit == null ? Integer.MAX_VALUE : (int) (limit.departuresBeside(keptForArrivals()) + 1e-9) - left;
    }

    private int keptForArrivals() {
        return Math.max(landed, Math.min(accepted, landed + near));
    }

    /** Counts a flight that has been served already, if that was in the present period. */
    void occupy(int minute, boolean landing, int now) {
        advance(now);
        if (Math.floorDiv(minute, world.periodMinutes()) == period) {
            landed += landing ? 1 : 0;
            left += landing ? 0 : 1;
        }
    }

    void serveArrivals(int now, Service service) {
        while (!stack.isEmpty()) {
            advance(now);
            Waiting first = stack.element();
            boolean served = mayLand(first, now);
            if (!served && now - first.since < DAY_MINUTES) {
                return;
            }
            stack.remove();
            near--;
            landed += served ? 1 : 0;
            service.end(first.flight, served);
        }
    }

    void serveDepartures(int now, Service service) {
        while (!departureQueue.isEmpty()) {
            advance(now);
            Waiting first = departureQueue.element();
            boolean served = mayLeave(first, now);
            if (!served && now - first.since < DAY_MINUTES) {
                return;
            }
            departureQueue.remove();
            left += served ? 1 : 0;
            service.end(first.flight, served);
        }
    }

    private boolean mayLand(Waiting flight, int now) {
        PeriodEnvelope limit = envelope;
        if (limit == null) {
            return true;
        }
        int before = left;
        if (landed >= accepted) {
            for (Waiting departure : departureQueue) {
                if (departure.since >= flight.since || !limit.admits(landed, before + 1)) {
                    break;
                }
                before++;
            }
        }
        return limit.admits(landed + 1, before) && hasItsTurn(flight, landed, limit.maxArrivals(), now);
    }

    private boolean mayLeave(Waiting flight, int now) {
        PeriodEnvelope limit = envelope;

        return limit == null
                || (limit.admits(keptForArrivals(), left + 1) && hasItsTurn(flight, left, limit.maxDepartures(), now));
    }

    /** Flights that have waited since an earlier period follow each other at the runways' pace. */
    private boolean hasItsTurn(Waiting flight, int ahead, int most, int now) {
        int start = period * world.periodMinutes();
        return flight.since >= start || now >= start + ahead * world.periodMinutes() / most;
    }

    private void advance(int now) {
        int present = Math.floorDiv(now, world.periodMinutes());
        if (present != period) {
            period = present;
            envelope = world.envelope(airport, period);
            accepted = world.acceptedArrivals(airport, period);
            landed = 0;
            left = 0;
        }
        while (far.minute() < (period + 1) * world.periodMinutes()) {
            far.take();
            near++;
        }
    }
}
