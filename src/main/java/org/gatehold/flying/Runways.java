package org.gatehold.flying;

import java.util.Arrays;
import org.gatehold.scenario.PeriodEnvelope;

/** One airport's runways on one day: first come, first served, within each period's envelope. */
final class Runways {
    /** The answer when there is no room for a whole day. */
    static final int NEVER = Integer.MIN_VALUE;

    private static final int DAY_MINUTES = 24 * 60;

    private final World world;
    private final int airport;
    private final int firstPeriod;
    /** By period from the first, the landings and then the departures that it has taken. */
    private int[] used = new int[256];
    /** The minute of the last landing, and of the last departure. */
    private final int[] last = {NEVER, NEVER};

    Runways(World world, int airport) {
        this.world = world;
        this.airport = airport;
        firstPeriod = Math.floorDiv(world.firstMinute(), world.periodMinutes());
    }

    /**
     * The minute at which a flight is served. It waits only if its period is full or others of its kind are waiting, and
     * then follows them at the runways' pace. Ask in order of time.
     */
    int serve(int minute, boolean landing) {
        int kind = landing ? 0 : 1;
        int length = world.periodMinutes();
        int first = Math.floorDiv(minute, length);
        int earliest = Math.max(minute, last[kind]);
        for (int period = Math.floorDiv(earliest, length); period <= first + DAY_MINUTES / length; period++) {
            PeriodEnvelope envelope = world.envelope(airport, period);
            int served = Math.max(earliest, period * length);
            if (envelope != null) {
                int cell = cell(period);
                if (!envelope.admits(used[cell] + 1 - kind, used[cell + 1] + kind)) {
                    continue;
                } else if (period > first) {
                    int ahead = used[cell] + used[cell + 1];
                    served = Math.max(served, period * length + ahead * length / envelope.maxOperations());
                }
                used[cell + kind]++;
            }
            last[kind] = served;
            return served;
        }
        return NEVER;
    }

    /** Counts a flight that has been served already. */
    void occupy(int minute, boolean landing) {
        int cell = cell(Math.floorDiv(minute, world.periodMinutes()));
        used[cell + (landing ? 0 : 1)]++;
    }

    private int cell(int period) {
        int cell = 2 * (period - firstPeriod);
        if (cell >= used.length) {
            used = Arrays.copyOf(used, 2 * cell);
        }
        return cell;
    }
}
