package org.gatehold.operations.method;

import java.util.stream.IntStream;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Bookings;

/** What some times cost, to the minute and by when passengers really land. Flight delay is late arrival.
 *
 * @param cancelledMinutes the part of passenger delay borne by those whose first flight is cancelled
 */
public record PaperFigures(
        long nonstopMinutes,
        long connectingMinutes,
        int missed,
        int stranded,
        long flightMinutes,
        int cancelled,
        long cancelledMinutes) {
    public static PaperFigures of(Plan times) {
        Rebooking passengers = Rebooking.of(times, DelayMeasure.ACTUAL);
        long late = 0;
        int cancelled = 0;
        for (int f = 0; f < times.day().size(); f++) {
            late += times.lateness(f);
            cancelled += times.flown(f) ? 0 : 1;
        }
        Bookings bookings = times.day().bookings();
        long neverLeft = IntStream.range(0, times.day().size())
                        .filter(f -> !times.flown(f))
                        .mapToLong(bookings::nonstop)
                        .sum()
                + bookings.connections().stream()
                        .filter(one -> !times.flown(one.first()))
                        .mapToLong(Bookings.Connection::passengers)
                        .sum();
        return new PaperFigures(
                passengers.nonstopMinutes(),
                passengers.connectingMinutes(),
                passengers.missed(),
                passengers.stranded(),
                late,
                cancelled,
                neverLeft * times.day().settings().strandedMinutes());
    }

    public double passengerHours() {
        return (nonstopMinutes + connectingMinutes) / 60.0;
    }

    public double flightHours() {
        return flightMinutes / 60.0;
    }

    public double cancelledHours() {
        return cancelledMinutes / 60.0;
    }
}
