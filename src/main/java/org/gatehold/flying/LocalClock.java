package org.gatehold.flying;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;

/**
 * A time zone over one scenario, in which the clocks change at most once. Asking the zone itself is slow.
 *
 * @param before what is added to a minute of the scenario to give local minutes since midnight, until the change
 * @param after the same, from the change on
 */
record LocalClock(int before, long change, int after) {
    private static final int DAY_MINUTES = 24 * 60;

    static LocalClock of(ZoneId zone, Instant start) {
        Instant earlier = start.minus(Duration.ofDays(1));
        int before = earlier.atZone(zone).toLocalTime().toSecondOfDay() / 60;
        ZoneOffsetTransition next = zone.getRules().nextTransition(earlier);
        return next == null
                ? new LocalClock(before, Long.MAX_VALUE, before)
                : new LocalClock(
                        before,
                        Duration.between(start, next.getInstant()).toMinutes(),
                        before + (int) next.getDuration().toMinutes());
    }

    int hour(int minute) {
        return Math.floorMod(minute + (minute < change ? before : after), DAY_MINUTES) / 60;
    }
}
