package org.gatehold.operations.method;

import java.util.stream.IntStream;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;

/**
 * What some times cost by the planner's own pricer, which rebooks with hindsight. None of it is a flown figure.
 *
 * @param cancelledMinutes the part of passenger delay borne by those whose first flight is cancelled
 */
public record PaperFigures(
        long passengerMinutes, int missed, int stranded, long flightMinutes, int cancelled, long cancelledMinutes) {
    /** In the planner's own periods if the times keep to them, and otherwise to the minute. */
    static PaperFigures asPlanned(Plan minutes, Day periods) {
        int period = periods.grid().periodMinutes();
        int[] departure = new int[periods.size()];
        int[] arrival = new int[periods.size()];
        for (int f = 0; f < periods.size(); f++) {
            if (!minutes.flown(f)) {
                departure[f] = Plan.CANCELLED;
            } else if (minutes.departureDelay(f) % period == 0 && minutes.arrivalDelay(f) % period == 0) {
                departure[f] = minutes.departureDelay(f) / period;
                arrival[f] = minutes.arrivalDelay(f) / period;
            } else {
                return of(minutes);
            }
        }
        return of(new Plan(periods, departure, arrival));
    }

    private static PaperFigures of(Plan times) {
        Rebooking passengers = Rebooking.of(times, DelayMeasure.ACTUAL);
        long late = 0;
        int cancelled = 0;
        for (int f = 0; f < times.day().size(); f++) {
            late += (long) times.lateness(f) * times.day().grid().periodMinutes();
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
                passengers.totalMinutes(),
                passengers.missed(),
                passengers.stranded(),
                late,
                cancelled,
                neverLeft * times.day().settings().strandedMinutes());
    }

    public double passengerHours() {
        return passengerMinutes / 60.0;
    }
}
