package org.gatehold.endtime.response;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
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
            double airborneCost) {

        /** Exempt flights keep their times, and are not cancelled. */
        boolean exempt() {
            return slot != null && slot.exempt;
        }

        boolean controlled() {
            return slot != null && !slot.exempt;
        }
    }

    /**
     * Passengers who lose the second flight when it is cancelled, or leaves less than the minimum after the first lands.
     * Either may be {@link #NONE}, and then runs to its fixed time. Those with no first flight are at the gate on time.
     *
     * @param due when the second flight is scheduled to land
     * @param market its place in {@link #markets}
     */
    record Link(
            int first,
            int second,
            int fixedArrival,
            int fixedDeparture,
            int minimum,
            int passengers,
            int due,
            int market) {}

    /** A flight's unbooked seats and scheduled times. Its place is {@link #NONE} if the program cannot touch it. */
    record Spare(int place, int departure, int arrival, int seats) {}

    /** Flights on which passengers can be rebooked, by departure, and the links that may need them, latest due first. */
    record Market(List<Spare> flights, List<Link> links) {}

    final List<Leg> legs = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final List<List<Link>> feeding = new ArrayList<>();
    final List<Market> markets = new ArrayList<>();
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
        Map<Integer, Integer> places = new TreeMap<>();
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
        Map<Integer, Integer> marketPlaces = new HashMap<>();
        IntUnaryOperator marketOf =
                f -> marketPlaces.computeIfAbsent(day.bookings().marketOf(f), market -> addMarket(market, places));
        for (Bookings.Connection connection : day.bookings().connections()) {
            int first = places.getOrDefault(connection.first(), NONE);
            int second = places.getOrDefault(connection.second(), NONE);
            if (first != NONE || second != NONE) {
                link(
                        first,
                        second,
                        minute(day.flight(connection.first()).arrival()),
                        connection.second(),
                        connection.passengers(),
                        marketOf);
            }
        }
        places.forEach((f, place) ->
                link(NONE, place, legs.get(place).departure, f, day.bookings().nonstop(f), marketOf));
        markets.forEach(market -> market.links.sort(Comparator.comparingInt(link -> -link.due)));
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
                day.timetable().turnMinutes(f),
                inbound,
                landed,
                family,
                slot,
                operating + waiting,
                DelayCosts.AIRBORNE * operating + waiting);
    }

    private void link(int first, int second, int lands, int onward, int passengers, IntUnaryOperator marketOf) {
        if (passengers > 0) {
            int leaves = minute(day.flight(onward).departure());
            Link link = new Link(
                    first,
                    second,
                    lands,
                    leaves,
                    Math.min(day.settings().minConnectMinutes(), leaves - lands),
                    passengers,
                    minute(day.flight(onward).arrival()),
                    marketOf.applyAsInt(onward));
            links.add(link);
            markets.get(link.market).links.add(link);
            if (second != NONE) {
                feeding.get(second).add(link);
            }
        }
    }

    private int addMarket(int market, Map<Integer, Integer> places) {
        markets.add(new Market(
                day.bookings().market(market).stream()
                        .map(f -> new Spare(
                                places.getOrDefault(f, NONE),
                                minute(day.flight(f).departure()),
                                minute(day.flight(f).arrival()),
                                day.bookings().freeSeats(f)))
                        .filter(spare -> spare.seats > 0)
                        .toList(),
                new ArrayList<>()));
        return markets.size() - 1;
    }

    /** What a passenger costs for whom no seat is found. */
    double strandedCost() {
        return prices.passengerHour() / 60 * day.settings().strandedMinutes();
    }

    /** What one of a link's passengers costs on another flight. */
    double rebookedCost(Link link, Spare flight) {
        return prices.passengerHour() / 60 * Math.max(0, flight.arrival - link.due);
    }

    public Flight flight(int place) {
        return legs.get(place).flight;
    }

    public boolean exempt(int place) {
        return legs.get(place).exempt();
    }

    int slotMinute(int place) {
        return Objects.requireNonNull(legs.get(place).slot).minute;
    }
}
