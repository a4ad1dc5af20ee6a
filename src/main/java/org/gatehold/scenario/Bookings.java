package org.gatehold.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Who is booked on which flight, and the markets within which they can be rebooked. */
public final class Bookings {

    /**
     * Passengers who change from one flight to another.
     *
     * @param minimum the periods they need between landing and leaving
     */
    public record Connection(int passengers, int first, int second, int minimum) {}

    private record Market(String origin, String destination, String family) {}

    private final Timetable timetable;
    private final List<Connection> connections;
    private final int[] nonstop;
    private final int[] booked;
    private final int[] marketOf;
    private final List<List<Integer>> markets = new ArrayList<>();

    public Bookings(Scenario scenario, Timetable timetable) {
        this.timetable = timetable;
        nonstop = new int[timetable.size()];
        booked = new int[timetable.size()];
        marketOf = new int[timetable.size()];
        int connect = scenario.settings().connectTicks();
        List<Connection> found = new ArrayList<>();
        for (Itinerary itinerary : scenario.itineraries()) {
            int first = timetable.find(itinerary.leg1());
            booked[first] += itinerary.passengers();
            if (itinerary.leg2() == null) {
                nonstop[first] += itinerary.passengers();
            } else if (itinerary.passengers() > 0) {
                int second = timetable.find(itinerary.leg2());
                booked[second] += itinerary.passengers();
                int minimum = timetable.periodsBetween(first, second, connect);
                found.add(new Connection(itinerary.passengers(), first, second, minimum));
            }
        }
        connections = List.copyOf(found);

        Function<Flight, String> families = scenario.settings().families();
        Map<Market, List<Integer>> flights = new TreeMap<>(Comparator.comparing(Market::origin)
                .thenComparing(Market::destination)
                .thenComparing(Market::family));
        for (int f : timetable.byDeparture()) {
            Flight flight = timetable.flight(f);
            String family = families.apply(flight);
            flights.computeIfAbsent(
                            new Market(flight.origin(), flight.destination(), family), market -> new ArrayList<>())
                    .add(f);
        }
        for (List<Integer> market : flights.values()) {
            market.forEach(f -> marketOf[f] = markets.size());
            markets.add(List.copyOf(market));
        }
    }

    public List<Connection> connections() {
        return connections;
    }

    public int nonstop(int flight) {
        return nonstop[flight];
    }

    /** Everyone with a seat on this flight, whichever leg of their trip it is. */
    public int booked(int flight) {
        return booked[flight];
    }

    /** The seats that nobody booked. */
    public int freeSeats(int flight) {
        return timetable.flight(flight).seats() - booked[flight];
    }

    public int marketCount() {
        return markets.size();
    }

    /** Flights share a market when they join the same airports for the same carrier or its partners. */
    public int marketOf(int flight) {
        return marketOf[flight];
    }

    /** A market's flights by scheduled departure. */
    public List<Integer> market(int market) {
        return markets.get(market);
    }
}
