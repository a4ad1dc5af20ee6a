package org.gatehold.flying.accounts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.gatehold.flying.EarlyRebooking;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Manifest;
import org.gatehold.flying.World;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Timetable;

/** Who travelled on what on a flown day. */
public final class Travellers {
    private final FlownDay day;
    private final Manifest parties;

    public Travellers(FlownDay day) {
        this.day = day;
        parties = new Manifest(day.world(), day.log().rebookings());
    }

    /** The first flight of the trip that these passengers were moved from. */
    public int bookedOn(EarlyRebooking move) {
        return parties.first(move.itinerary());
    }

    public List<EarlyRebooking> movedOff(int flight) {
        return day.log().rebookings().stream()
                .filter(move ->
                        !uses(move, flight) && (bookedOn(move) == flight || parties.second(move.itinerary()) == flight))
                .toList();
    }

    public List<EarlyRebooking> movedOnto(int flight) {
        return day.log().rebookings().stream()
                .filter(move ->
                        uses(move, flight) && bookedOn(move) != flight && parties.second(move.itinerary()) != flight)
                .toList();
    }

    private static boolean uses(EarlyRebooking move, int flight) {
        return move.first() == flight || move.second() == flight;
    }

    /** Those that passengers set out to make, once the early moves are counted. */
    public List<Bookings.Connection> connections() {
        return connectionsTo(flight -> true);
    }

    /** Those whose second flight is one of some. */
    public List<Bookings.Connection> connectionsTo(IntPredicate flights) {
        Map<List<Integer>, Integer> passengers = new LinkedHashMap<>();
        for (int party = 0; party < parties.size(); party++) {
            if (parties.second(party) != Timetable.NONE
                    && parties.passengers(party) > 0
                    && flights.test(parties.second(party))) {
                passengers.merge(
                        List.of(parties.first(party), parties.second(party), parties.connectMinutes(party)),
                        parties.passengers(party),
                        Integer::sum);
            }
        }
        return passengers.entrySet().stream()
                .map(one -> new Bookings.Connection(
                        one.getValue(),
                        one.getKey().get(0),
                        one.getKey().get(1),
                        one.getKey().get(2)))
                .toList();
    }

    /** Every seat that was taken, as trips of one or two flights. Someone who was rebooked in turn makes a new trip from there. */
    public List<Itinerary> trips() {
        Plan times = day.times();
        List<Itinerary> trips = new ArrayList<>();
        for (int party = 0; party < parties.size(); party++) {
            int first = parties.first(party);
            int second = parties.second(party);
            if (times.flown(first) && parties.passengers(party) > 0) {
                boolean connects = second != Timetable.NONE
                        && Rebooking.holds(
                                times, new Bookings.Connection(0, first, second, parties.connectMinutes(party)));
                trips.add(trip(parties.passengers(party), first, connects ? second : Timetable.NONE));
            }
        }
        day.reseatings().stream()
                .filter(one -> one.first() != Timetable.NONE)
                .forEach(one -> trips.add(trip(one.passengers(), one.first(), one.second())));
        return trips;
    }

    private Itinerary trip(int passengers, int first, int second) {
        World world = day.world();
        return new Itinerary(
                passengers,
                world.flight(first).id(),
                second == Timetable.NONE ? null : world.flight(second).id());
    }
}
