package org.gatehold.program.response;

import static org.gatehold.program.response.Airline.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gatehold.program.response.Airline.Leg;
import org.gatehold.program.response.Airline.Link;

/** How an airline flies its day: which flights, with which aircraft, and when. It prices and checks itself, apart from any search. */
public final class AirlineOperation {
    static final int CANCELLED = Integer.MIN_VALUE;

    private final Airline airline;
    private final int[] departure;
    private final int[] circling;

    /** The flight that brings each one's aircraft; or, for an aircraft's first, -1 minus the place of the rotation it was to fly. */
    private final int[] aircraft;

    AirlineOperation(Airline airline, int[] departure, int[] aircraft) {
        this(airline, departure, new int[departure.length], aircraft);
    }

    private AirlineOperation(Airline airline, int[] departure, int[] circling, int[] aircraft) {
        this.airline = airline;
        this.departure = departure;
        this.circling = circling;
        this.aircraft = aircraft;
    }

    /** Every flight keeps its aircraft and its slot, and leaves late if its aircraft comes late. */
    public static AirlineOperation doingNothing(Airline airline) {
        int count = airline.legs.size();
        AirlineOperation operation = new AirlineOperation(
                airline,
                new int[count],
                IntStream.range(0, count)
                        .map(place -> scheduledAircraft(airline, place))
                        .toArray());
        for (int place = 0; place < count; place++) {
            Leg leg = airline.legs.get(place);
            Airline.Slot slot = leg.slot();
            operation.departure[place] = Math.max(
                    slot == null ? leg.departure() : slot.minute() - leg.block(), operation.aircraftReady(place));
        }
        return operation;
    }

    static int scheduledAircraft(Airline airline, int place) {
        return airline.legs.get(place).inbound() == NONE
                ? -1 - place
                : airline.legs.get(place).inbound();
    }

    public AirlineOperation copy() {
        return new AirlineOperation(airline, departure.clone(), circling.clone(), aircraft);
    }

    public Airline airline() {
        return airline;
    }

    /** The places of the flights that are not cancelled. */
    public IntStream flown() {
        return IntStream.range(0, departure.length).filter(this::flies);
    }

    boolean flies(int place) {
        return departure[place] != CANCELLED;
    }

    public int departure(int place) {
        return departure[place];
    }

    public int arrival(int place) {
        return departure[place] + airline.legs.get(place).block() + circling[place];
    }

    public void leave(int place, int minute) {
        departure[place] = minute;
    }

    public void circle(int place, int minutes) {
        circling[place] = minutes;
    }

    public int aircraftReady(int place) {
        return airline.legs.get(place).turn()
                + (aircraft[place] < 0 ? airline.legs.get(-1 - aircraft[place]).available() : arrival(aircraft[place]));
    }

    /** The soonest a flight can leave and still keep the connections into it that another operation keeps. */
    public int soonestKeeping(int place, AirlineOperation other) {
        int soonest = Math.max(airline.legs.get(place).departure(), aircraftReady(place));
        for (Link link : airline.feeding.get(place)) {
            if (link.first() != NONE && other.keeps(link)) {
                soonest = Math.max(soonest, arrival(link.first()) + link.minimum());
            }
        }
        return soonest;
    }

    /** Brings each flight that needs no slot forward to the very minute, losing no connection. */
    AirlineOperation tightened() {
        AirlineOperation tight = copy();
        flown().boxed()
                .sorted(Comparator.comparingInt(this::departure))
                .filter(place -> airline.legs.get(place).slot() == null)
                .forEach(place -> tight.leave(place, tight.soonestKeeping(place, this)));
        return tight;
    }

    boolean keeps(Link link) {
        return (link.first() == NONE || flies(link.first()))
                && (link.second() == NONE || flies(link.second()))
                && (link.second() == NONE ? link.fixedDeparture() : departure[link.second()])
                        >= (link.first() == NONE ? link.fixedArrival() : arrival(link.first())) + link.minimum();
    }

    public double cost() {
        double cost = airline.links.stream()
                .filter(link -> !keeps(link))
                .mapToDouble(Link::cost)
                .sum();
        for (int place = 0; place < departure.length; place++) {
            Leg leg = airline.legs.get(place);
            cost += flies(place)
                    ? leg.minuteCost() * (departure[place] - leg.departure()) + leg.airborneCost() * circling[place]
                    : leg.cancelCost();
        }
        return cost;
    }

    /** The minutes lost by flights into the airport, those in the air weighing more. */
    public double weighedInboundDelay() {
        return flown().filter(place -> airline.flight(place).destination().equals(airline.airport))
                .map(place ->
                        departure[place] - airline.legs.get(place).departure() + DelayCosts.AIRBORNE * circling[place])
                .sum();
    }

    public int cancellations() {
        return departure.length - (int) flown().count();
    }

    /** The flights whose aircraft comes from another flight than scheduled. */
    public int swaps() {
        return (int) flown().filter(place -> aircraft[place] != scheduledAircraft(airline, place))
                .count();
    }

    /** Whether every flight has an aircraft of its family, in the right place and in time, and every controlled one a slot of its own. */
    boolean sound() {
        AirlineOperation idle = doingNothing(airline);
        List<Integer> free = new ArrayList<>();
        airline.legs.stream()
                .filter(Leg::controlled)
                .forEach(leg -> free.add(Objects.requireNonNull(leg.slot()).minute()));
        for (int place : flown().boxed()
                .sorted(Comparator.comparing(place -> departure[place] == idle.departure[place]))
                .toList()) {
            Leg leg = airline.legs.get(place);
            Leg source = airline.legs.get(aircraft[place] < 0 ? -1 - aircraft[place] : aircraft[place]);
            String station = aircraft[place] < 0
                    ? source.flight().origin()
                    : source.flight().destination();
            Airline.Slot own = leg.slot();
            boolean slotted = own == null
                    || own.exempt()
                    || (departure[place] == idle.departure[place] && free.remove((Integer) own.minute()))
                    || free.remove((Integer) arrival(place));
            if (!slotted
                    || !station.equals(leg.flight().origin())
                    || !source.family().equals(leg.family())
                    || (aircraft[place] >= 0 && !flies(aircraft[place]))
                    || departure[place] < Math.max(leg.departure(), aircraftReady(place))) {
                return false;
            }
        }
        return flown().map(place -> aircraft[place]).distinct().count() == flown().count();
    }
}
