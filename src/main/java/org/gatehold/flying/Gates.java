package org.gatehold.flying;

import java.util.List;

/** The rules by which holds keep a flight at its gate: notice, the limit on holds without it, and missed times. */
public final class Gates {
    /** The longest that towers and airlines together keep a flight on holds that were given without notice. */
    public static final int SHORT_NOTICE_LIMIT_MINUTES = 30;

    /** The most by which a flight misses the time of its hold, either way. */
    public static final int COMPLIANCE_MINUTES = 5;

    private static final List<OrderKind> AT_SHORT_NOTICE = List.of(OrderKind.METERING, OrderKind.AIRLINE);
    private static final String LIMIT_REACHED =
            "The limit of " + SHORT_NOTICE_LIMIT_MINUTES + " minutes on holds without notice is reached.";

    private final World world;
    private final OrderLog log;

    /** By flight, the minutes that it has waited on holds without notice. */
    private final int[] waited;

    /** By flight, the minute at which that reached the limit. */
    private final int[] limitReached;

    Gates(World world, OrderLog log) {
        this.world = world;
        this.log = log;
        waited = new int[world.size()];
        limitReached = new int[world.size()];
    }

    Gates(Gates same, OrderLog log) {
        world = same.world;
        this.log = log;
        waited = same.waited.clone();
        limitReached = same.limitReached.clone();
    }

    int waitedWithoutNotice(int flight) {
        return waited[flight];
    }

    /**
     * Returns this minute if a ready flight goes now, and otherwise the next at which to ask. Ask at most once a minute.
     *
     * @param miss the minutes by which the flight misses a time that it waits for
     */
    int nextChance(int flight, int ready, int miss, int now) {
        if (!log.hasOrders(flight)) {
            return now;
        }
        int withNotice = until(flight, OrderKind.STOP, now);
        for (OrderKind kind : OrderKind.HOLDS) {
            if (kind != OrderKind.STOP) {
                withNotice = Math.max(
                        withNotice, log.timeOf(log.givenBy(flight, kind, now - world.noticeMinutes()), flight));
            }
        }
        if (withNotice <= now && waited[flight] >= SHORT_NOTICE_LIMIT_MINUTES) {
            endShortHolds(flight, now);
        }
        int local = Math.max(until(flight, OrderKind.METERING, now), until(flight, OrderKind.AIRLINE, now));
        int stop = until(flight, OrderKind.STOP, now);
        int goes = Math.max(
                missed(Math.max(local, until(flight, OrderKind.EDCT, now)), ready, miss),
                missed(stop, ready, Math.max(0, miss)));
        if (goes <= now) {
            return now;
        } else if (withNotice > now) {
            return Math.min(Math.min(goes, withNotice), log.nextNotice(flight, now));
        }
        if (missed(local, ready, miss) > now && ++waited[flight] == SHORT_NOTICE_LIMIT_MINUTES) {
            limitReached[flight] = now + 1;
        }
        return now + 1;
    }

    private int until(int flight, OrderKind kind, int now) {
        return log.timeOf(log.inForce(flight, kind, now), flight);
    }

    /** A flight that is ready only after its time has not waited for it, and so does not miss it. */
    static int missed(int until, int ready, int miss) {
        return until > ready ? until + miss : ready;
    }

    private void endShortHolds(int flight, int now) {
        for (OrderKind kind : AT_SHORT_NOTICE) {
            Order hold = log.inForce(flight, kind, now);
            if (hold != null
                    && hold.departure() > limitReached[flight]
                    && hold.minute() > now - world.noticeMinutes()) {
                log.add(new Order(now, flight, kind, limitReached[flight], LIMIT_REACHED));
            }
        }
    }
}
