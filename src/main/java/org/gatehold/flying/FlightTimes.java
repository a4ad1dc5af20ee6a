package org.gatehold.flying;

import java.util.Arrays;
import java.util.BitSet;

/** What has become of each flight so far. The arrays are by flight, in minutes, and unknown until they are settled. */
final class FlightTimes {
    /** When it is due and its aircraft has turned. */
    final int[] aircraftReady;

    /** Before which it cannot be ready, since a swap needs its notice and moved passengers need time to board. */
    final int[] notReadyBefore;

    /** When it left its gate. */
    final int[] released;

    final int[] left;

    /** When it asks to land. This is settled as it takes off, and no policy sees it. */
    final int[] overhead;

    final int[] landed;

    /** The flights that were ordered not to fly, or that no runway would take. */
    final BitSet dropped = new BitSet();

    FlightTimes(int flights) {
        aircraftReady = new int[flights];
        Arrays.fill(aircraftReady, Situation.UNKNOWN);
        notReadyBefore = new int[flights];
        Arrays.fill(notReadyBefore, Integer.MIN_VALUE);
        released = aircraftReady.clone();
        left = aircraftReady.clone();
        overhead = aircraftReady.clone();
        landed = aircraftReady.clone();
    }
}
