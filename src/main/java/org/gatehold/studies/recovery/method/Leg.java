package org.gatehold.studies.recovery.method;

import java.util.List;
import java.util.function.ToIntFunction;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;

/** A flight as the search sees it. Times are minutes since 1970. */
final class Leg {
    final int id;
    final int flight;
    /** The aircraft that is planned to fly it. */
    final int owner;

    final int origin;
    final int destination;
    final int departure;
    final int arrival;
    final int turn;
    final double cancelling;
    final List<CruiseSpeed> speeds;
    /** By speed. */
    final int[] block;

    final double[] fuel;

    Leg(int id, int owner, Day day, int flight, RecoveryCosts charges, ToIntFunction<String> airports) {
        this.id = id;
        this.owner = owner;
        this.flight = flight;
        Flight planned = day.flight(flight);
        origin = airports.applyAsInt(planned.origin());
        destination = airports.applyAsInt(planned.destination());
        departure = (int) planned.departureMinute();
        arrival = (int) planned.arrivalMinute();
        turn = day.timetable().turnMinutes(flight);
        cancelling = charges.cancelling(day, flight);
        speeds = charges.speedsOf(planned);
        block = speeds.stream().mapToInt(speed -> speed.blockMinutes(planned)).toArray();
        fuel = speeds.stream()
                .mapToDouble(speed -> charges.fuelSeatHour() * speed.extraSeatHours(planned))
                .toArray();
    }
}
