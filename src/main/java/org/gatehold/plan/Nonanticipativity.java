package org.gatehold.plan;

import java.util.stream.IntStream;

/** Finds plans that act on news before it has come, with no code of any planner. */
public final class Nonanticipativity {
    private Nonanticipativity() {}

    /** Whether two plans of one timetable have the same departures and landings before a period. */
    public static boolean agreeBefore(Plan one, Plan other, int period) {
        return IntStream.range(0, one.day().size())
                .allMatch(f -> seen(one, f, one.departure(f), period) == seen(other, f, other.departure(f), period)
                        && seen(one, f, one.arrival(f), period) == seen(other, f, other.arrival(f), period));
    }

    private static int seen(Plan plan, int flight, int time, int period) {
        return plan.flown(flight) ? Math.min(time, period) : period;
    }
}
