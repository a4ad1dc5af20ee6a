package org.gatehold.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Who is booked on which flight, and the markets within which they can be rebooked. */
public final class Bookings {

    /**
     * Passengers who change from one flight to another.
     *
     * @param minimum the periods they need between landing and leaving
     */
    public record Connection(int passengers, int first, int second, int minimum) {}

    private static final Comparator<List<String>> BY_NAMES = Comparator.<List<String>, String>comparing(
                    market -> market.get(0))
            .thenComparing(market -> market.get(1))
            .thenComparing(market -> market.get(2));

    private final Timetable timetable;
    private final List<Connection> connections;

    // By row of the itineraries.
    private final int[] firstLeg;
    private final int[] secondLeg;

    // By flight.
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
        List<Itinerary> rows = scenario.itineraries();
        firstLeg = new int[rows.size()];
        secondLeg = new int[rows.size()];
        List<Connection> found = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            book(row, rows.get(row), connect, found);
        }
        connections = List.copyOf(found);
        Function<Flight, String> families = scenario.settings().families();
        // By origin, destination and airline.
        Map<List<String>, List<Integer>> flights = new HashMap<>();
        for (int f : timetable.byDeparture()) {
            Flight flight = timetable.flight(f);
            flights.computeIfAbsent(
                            List.of(flight.origin(), flight.destination(), families.apply(flight)),
                            market -> new ArrayList<>())
                    .add(f);
        }
        flights.entrySet().stream().sorted(Map.Entry.comparingByKey(BY_NAMES)).forEachOrdered(market -> {
            market.getValue().forEach(f -> marketOf[f] = markets.size());
            markets.add(List.copyOf(market.getValue()));
        });
    }

    private void book(int row, Itinerary itinerary, int connect, List<Connection> found) {
        int first = timetable.find(itinerary.leg1());
        int second = itinerary.leg2() == null ? Timetable.NONE : timetable.find(itinerary.leg2());
        firstLeg[row] = first;
        secondLeg[row] = second;
        booked[first] += itinerary.passengers();
        if (itinerary.leg2() == null) {
            nonstop[first] += itinerary.passengers();
        } else if (itinerary.passengers() > 0) {
            booked[second] += itinerary.passengers();
            found.add(new Connection(
                    itinerary.passengers(), first, second, timetable.periodsBetween(first, second, connect)));
        }
    }

    /** By row of the itineraries. */
    public int[] firstLegs() {
        return firstLeg.clone();
    }

    /** Likewise; {@link Timetable#NONE} for a non-stop. */
    public int[] secondLegs() {
        return secondLeg.clone();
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
