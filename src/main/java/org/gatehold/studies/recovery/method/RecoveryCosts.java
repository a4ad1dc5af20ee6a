package org.gatehold.studies.recovery.method;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.stream.Stream;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;

/**
 * What recovery costs, in dollars. The first three are the paper's, and the rest are modelled.
 *
 * @param swap for each flight flown by another aircraft than was planned
 * @param passengerHour for a cancelled flight's passengers, until the next flight
 * @param fuelSeatHour the fuel for one seat over an hour's cruise
 * @param outOfPlace for each aircraft that ends the day at another airport than was planned
 */
@RecordBuilder
public record RecoveryCosts(
        double delayMinute,
        double swap,
        double passengerHour,
        double fuelSeatHour,
        double outOfPlace,
        List<CruiseSpeed> speeds)
        implements RecoveryCostsBuilder.With {
    public static final RecoveryCosts USUAL = new RecoveryCosts(10, 500, 37.5, 21, 10_000, CruiseSpeed.USUAL);

    private static final double USUAL_LOAD = 0.85;

    /** A fleet's own plans if there are any, or else those for every fleet; and always the scheduled one, first. */
    List<CruiseSpeed> speedsOf(Flight flight) {
        String fleet = speeds.stream().anyMatch(speed -> speed.fleet().equals(flight.fleet())) ? flight.fleet() : "";
        return Stream.concat(
                        Stream.of(CruiseSpeed.SCHEDULED),
                        speeds.stream().filter(speed -> speed.fleet().equals(fleet) && speed.speed() != 1))
                .toList();
    }

    double cancelling(Day day, int f) {
        Flight flight = day.flight(f);
        return passengerHour
                * day.minutesToNextFlight(f)
                / 60
                * (day.scenario().itineraries().isEmpty()
                        ? USUAL_LOAD * flight.seats()
                        : day.bookings().booked(f));
    }
}
