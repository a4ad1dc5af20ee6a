package org.gatehold.imports.ssim;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** A leg as it is flown on one day. */
record DatedLeg(LegRecord record, Instant departure, Instant arrival) {
    /** Of a leg whose record dates its departure on this day, in UTC or on the airports' clocks. */
    static DatedLeg on(LocalDate day, LegRecord record, boolean local) {
        Instant departure = instant(day, record.leaves(), local);
        Integer stated = record.arrivalDay();
        Instant arrival =
                instant(day.plusDays(stated == null ? -2 : stated - record.departureDay()), record.lands(), local);
        // Some systems leave the variation blank, and some write zeros whatever the day.
        boolean unstated = stated == null || (stated == 0 && record.departureDay() == 0);
        while (unstated && !arrival.isAfter(departure)) {
            arrival = arrival.plus(Duration.ofDays(1));
        }
        return new DatedLeg(record, departure, arrival);
    }

    private static Instant instant(LocalDate day, LegRecord.Stop stop, boolean local) {
        return day.atStartOfDay().plus(stop.time()).toInstant(local ? stop.offset() : ZoneOffset.UTC);
    }

    String origin() {
        return record.leaves().airport();
    }

    String destination() {
        return record.lands().airport();
    }

    Duration block() {
        return Duration.between(departure, arrival);
    }

    /** On its origin's clock. A departure at 2400 belongs to the day that it ends. */
    LocalDate date(boolean local) {
        return LocalDate.ofInstant(
                local && record.leaves().time().toDays() > 0 ? departure.minusSeconds(1) : departure,
                record.leaves().offset());
    }
}
