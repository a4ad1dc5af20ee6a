package org.gatehold.endtime.response;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gatehold.endtime.response.Airline.Leg;

/** The times at which each flight may leave. Those of doing nothing are always among them, so recovery never costs more. */
final class FlightCopies {
    static final int LONGEST_HOLD = 180;
    static final int STEP = 15;

    /** A departure time, and the place of the flight whose slot it uses, or {@link Airline#NONE}. */
    record Copy(int departure, int slotOf) {}

    private FlightCopies() {}

    /** For each flight, in order of time. */
    static List<List<Copy>> of(Airline airline) {
        AirlineOperation idle = AirlineOperation.doingNothing(airline);
        return IntStream.range(0, airline.legs.size())
                .mapToObj(place -> of(airline, place, idle.departure(place)))
                .toList();
    }

    private static List<Copy> of(Airline airline, int place, int idleDeparture) {
        Leg leg = airline.legs.get(place);
        List<Copy> copies = new ArrayList<>();
        int latest = Math.max(leg.departure() + LONGEST_HOLD, idleDeparture);
        if (leg.controlled()) {
            for (int other = 0; other < airline.legs.size(); other++) {
                if (airline.legs.get(other).controlled()) {
                    int leaves = Objects.requireNonNull(airline.legs.get(other).slot())
                                    .minute()
                            - leg.block();
                    if (leaves >= leg.departure() && leaves <= latest) {
                        copies.add(new Copy(leaves, other));
                    }
                }
            }
        } else if (!leg.exempt()) {
            for (int hold = 0; hold <= LONGEST_HOLD; hold += STEP) {
                copies.add(new Copy(leg.departure() + hold, Airline.NONE));
            }
        } else {
            copies.add(new Copy(leg.departure(), Airline.NONE));
        }
        Copy idle = new Copy(idleDeparture, leg.controlled() ? place : Airline.NONE);
        if (!copies.contains(idle)) {
            copies.add(idle);
        }
        copies.sort(Comparator.comparingInt(Copy::departure));
        return copies;
    }
}
