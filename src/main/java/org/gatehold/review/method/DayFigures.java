package org.gatehold.review.method;

import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;

/** What some times cost, to the minute and by when passengers really land. Flight delay is late arrival. */
public record DayFigures(
        long nonstopMinutes, long connectingMinutes, int missed, int stranded, long flightMinutes, int cancelled) {
    static DayFigures of(Plan times) {
        Rebooking passengers = Rebooking.of(times, DelayMeasure.ACTUAL);
        long late = 0;
        int cancelled = 0;
        for (int f = 0; f < times.day().size(); f++) {
            late += times.lateness(f);
            cancelled += times.flown(f) ? 0 : 1;
        }
        return new DayFigures(
                passengers.nonstopMinutes(),
                passengers.connectingMinutes(),
                passengers.missed(),
                passengers.stranded(),
                late,
                cancelled);
    }

    public double passengerHours() {
        return (nonstopMinutes + connectingMinutes) / 60.0;
    }

    public double flightHours() {
        return flightMinutes / 60.0;
    }
}
