package org.gatehold.program.response;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.EpochMinutes;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * The part of a carrier and its partners that a program can touch: each aircraft that uses the airport after the
 * program starts, from its first such flight on. Its flights are known by their places here, rotation by rotation, and
 * its times are minutes since 1970.
 */
public final class Airline {
    static final int NONE = -1;

    /** A flight's arrival time under ration by schedule. */
    public record Slot(int minute, boolean exempt) {}

    /**
     * One flight.
     *
     * @param inbound the place of the flight scheduled before it on its aircraft, or {@link #NONE}
     * @param available when its aircraft can start, for the first flight of a rotation
     * @param family flights can swap aircraft within one
     * @param minuteCost of a minute's delay on the ground, to the airline and to the passengers who end their trip with it
     * @param cancelCost to its non-stop passengers
     */
    record Leg(
            Flight flight,
            int departure,
            int block,
            int turn,
            int inbound,
            int available,
            String family,
            @Nullable Slot slot,
            double minuteCost,
            double airborneCost,
            double cancelCost) {
        int arrival() {
            return departure + block;
        }

        /** Exempt flights keep their times, and are not cancelled. */
        boolean exempt() {
            return slot != null && slot.exempt;
        }

        boolean controlled() {
            return slot != null && !slot.exempt;
        }
    }

    /** A connection that is missed when the second flight leaves less than the minimum after the first lands. Either may be {@link #NONE}, and then runs to its fixed time. */
    record Link(int first, int second, int fixedArrival, int fixedDeparture, int minimum, double cost) {}

    final List<Leg> legs = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final List<List<Link>> feeding = new ArrayList<>();
    final String airport;

    private final Day day;
    private final DelayCosts prices;

    public Airline(Day day, String family, String airport, Instant from, Map<String, Slot> slots, DelayCosts prices) {
        this.day = day;
        this.airport = airport;
        this.prices = prices;
        Timetable timetable = day.timetable();
        Function<Flight, String> families = day.settings().families();
        int[] ending = new int[day.size()];
        day.bookings().connections().forEach(connection -> ending[connection.second()] += connection.passengers());
        Map<Integer, Integer> places = new HashMap<>();
        for (int first : timetable.byDeparture()) {

            if (timetable.previous(first) != Timetable.NONE
                    || !families.apply(timetable.flight(first)).equals(family)) {
                continue;
            }
            int inbound = NONE;
            for (int f = first; f != Timetable.NONE; f = timetable.next(f)) {
                Flight flight = timetable.flight(f);
                if (inbound != NONE
                        || (flight.destination().equals(airport)
                                && !flight.arrival().isBefore(from))
                        || (flight.origin().equals(airport)
                                && !flight.departure().isBefore(from))) {
                    legs.add(leg(
                            f, inbound, slots.get(flight.id()), day.bookings().nonstop(f) + ending[f]));
                    feeding.add(new ArrayList<>());
                    inbound = legs.size() - 1;
                    places.put(f, inbound);
                }
            }
        }
        day.bookings()
                .connections()
                .forEach(connection -> link(
                        connection,
                        places.getOrDefault(connection.first(), NONE),
                        places.getOrDefault(connection.second(), NONE)));
    }

    public static int minute(Instant time) {
        return (int) EpochMinutes.of(time);
    }

    private Leg leg(int f, int inbound, @Nullable Slot slot, int passengers) {
        Flight flight = day.flight(f);
        int before = day.timetable().previous(f);
        int departure = minute(flight.departure());
        int landed = before == Timetable.NONE
                ? departure - flight.turnMinutes()
                : minute(day.flight(before).arrival());
        String family = inbound != NONE
                ? legs.get(inbound).family
                : flight.tail().isEmpty()
                        ? flight.id()
                        : flight.carrier() + " " + flight.fleet() + " " + flight.seats();
        double operating = prices.seatMinute() * flight.seats();
        double waiting = prices.passengerHour() / 60 * passengers;
        return new Leg(
                flight,
                departure,
                minute(flight.arrival()) - departure,
                Math.min(flight.turnMinutes(), departure - landed),
                inbound,
                landed,
                family,
                slot,
                operating + waiting,
                DelayCosts.AIRBORNE * operating + waiting,
                day.bookings().nonstop(f) * disruptionCost(f));
    }

    private void link(Bookings.Connection connection, int first, int second) {
        if (first != NONE || second != NONE) {
            int lands = minute(day.flight(connection.first()).arrival());
            int leaves = minute(day.flight(connection.second()).departure());
            Link link = new Link(
                    first,
                    second,
                    lands,
                    leaves,
                    Math.min(day.settings().minConnectMinutes(), leaves - lands),
                    connection.passengers() * disruptionCost(connection.second()));
            links.add(link);
            if (second != NONE) {
                feeding.get(second).add(link);
            }
        }
    }

    /**
     * What it costs a passenger to lose this flight. A few can be seated on the next flight of the market and the rest
     * cannot, so it is halfway between the wait for that flight and being stranded.
     */
    private double disruptionCost(int f) {
        int stranded = day.settings().strandedMinutes();
        long wait = Math.min(stranded, day.minutesToNextFlight(f));
        return prices.passengerHour() / 60 * (wait + stranded) / 2;
    }

    public Flight flight(int place) {
        return legs.get(place).flight;
    }

    public boolean exempt(int place) {
        return legs.get(place).exempt();
    }
}
