package org.gatehold.scenario;

import java.time.Instant;

/** Cuts time into periods. Period 0 begins at the start; earlier periods are negative. */
public record TimeGrid(Instant start, int periodMinutes) {

    public int period(Instant time) {
        long period = Math.floorDiv(time.getEpochSecond() - start.getEpochSecond(), periodMinutes * 60L);
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, period));
    }

    public Instant startOf(int period) {
        return shift(start, period);
    }

    public Instant shift(Instant time, int periods) {
        return time.plusSeconds(60L * periodMinutes * periods);
    }

    public int periodsPerHour() {
        return 60 / periodMinutes;
    }
}
