package org.gatehold.policies.replanning;

import java.util.Arrays;
import org.gatehold.flying.World;

/** One airline's flights from one airport, by schedule. Their figures lie together, since a search reads many to find a few. */
final class Departures {
    final int[] flights;
    final int[] minutes;
    final int[] destinations;

    Departures(World world, int[] flights) {
        this.flights = flights;
        minutes = new int[flights.length];
        destinations = new int[flights.length];
        Arrays.setAll(minutes, i -> world.departure(flights[i]));
        Arrays.setAll(destinations, i -> world.destination(flights[i]));
    }

    /** The place of the first that is due at a minute or later. */
    int firstFrom(int minute) {
        int found = Arrays.binarySearch(minutes, minute);
        int place = found < 0 ? -1 - found : found;
        while (place > 0 && minutes[place - 1] == minute) {
            place--;
        }
        return place;
    }
}
