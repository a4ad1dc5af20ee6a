package org.gatehold.endtime.response;

import static org.gatehold.endtime.response.Airline.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatehold.endtime.response.Airline.Leg;
import org.gatehold.endtime.response.Airline.Link;

/** How an airline flies its day: which flights, with which aircraft, and when. It prices and checks itself, apart from any search. */
public final class AirlineOperation {
    static final int CANCELLED = Integer.MIN_VALUE;

    private final Airline airline;
    private final int[] departure;
    private final int[] circling;

    /** The legs' block minutes, which the search reads most often. */
    private final int[] blocks;

    /** The flight that brings each one's aircraft; or, for an aircraft's first, -1 minus the place of the rotation it was to fly. */
    private final int[] aircraft;

    AirlineOperation(Airline airline, int[] departure, int[] aircraft) {
        this(airline, departure, new int[departure.length], aircraft);
    }

    private AirlineOperation(Airline airline, int[] departure, int[] circling, int[] aircraft) {
        this.airline = airline;
        this.departure = departure;
        this.circling = circling;
        blocks = airline.legs.stream().mapToInt(Leg::block).toArray();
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
        return departure[place] + blocks[place] + circling[place];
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
        return airline.markets.stream()
                        .mapToDouble(market -> rebookingCost(market, lost(market)))
                        .sum()
                + IntStream.range(0, departure.length)
                        .mapToDouble(this::delayCost)
                        .sum();
    }

    double delayCost(int place) {
        Leg leg = airline.legs.get(place);
        return flies(place)
                ? leg.minuteCost() * (departure[place] - leg.departure()) + leg.airborneCost() * circling[place]
                : 0;
    }

    /** The places among a market's links of those that are not kept. */
    BitSet lost(Airline.Market market) {
        BitSet lost = new BitSet();
        for (int l = 0; l < market.links().size(); l++) {
            lost.set(l, !keeps(market.links().get(l)));
        }
        return lost;
    }

    /** Seats those who lose a flight on the first with room whose scheduled departure they can make. Those whose first flight is cancelled are stranded. */
    double rebookingCost(Airline.Market market, BitSet lost) {
        int[] taken = null;
        double stranded = airline.strandedCost();
        double cost = 0;
        for (int l = lost.nextSetBit(0); l >= 0; l = lost.nextSetBit(l + 1)) {
            Link link = market.links().get(l);
            int waiting = link.passengers();
            if (link.first() == NONE || flies(link.first())) {
                int ready = (link.first() == NONE ? link.fixedArrival() : arrival(link.first())) + link.minimum();
                taken = taken == null ? new int[market.flights().size()] : taken;
                for (int i = 0; i < taken.length && waiting > 0; i++) {
                    Airline.Spare flight = market.flights().get(i);
                    if (flight.departure() >= ready
                            && (flight.place() == NONE || flies(flight.place()))
                            && airline.rebookedCost(link, flight) < stranded) {
                        int seated = Math.min(waiting, flight.seats() - taken[i]);
                        taken[i] += seated;
                        waiting -= seated;
                        cost += seated * airline.rebookedCost(link, flight);
                    }
                }
            }
            cost += waiting * stranded;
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

    /** Whether every flight has an aircraft of its family, in the right place and in time, every controlled one has a slot of its own, and each airport ends the day with the aircraft that the schedule leaves there. */
    boolean sound() {
        Map<List<String>, Integer> astray = new HashMap<>();
        for (int place = 0; place < departure.length; place++) {
            Leg leg = airline.legs.get(place);
            if (!flies(place)) {
                astray.merge(List.of(leg.family(), leg.flight().origin()), 1, Integer::sum);
                astray.merge(List.of(leg.family(), leg.flight().destination()), -1, Integer::sum);
                continue;
            }
            Leg source = airline.legs.get(aircraft[place] < 0 ? -1 - aircraft[place] : aircraft[place]);
            String station = aircraft[place] < 0
                    ? source.flight().origin()
                    : source.flight().destination();
            if (!station.equals(leg.flight().origin())
                    || !source.family().equals(leg.family())
                    || (aircraft[place] >= 0 && !flies(aircraft[place]))
                    || departure[place] < Math.max(leg.departure(), aircraftReady(place))) {
                return false;
            }
        }
        return astray.values().stream().allMatch(count -> count == 0)
                && slotsUsed().isPresent()
                && flown().map(place -> aircraft[place]).distinct().count() == flown().count();
    }

    /** For each controlled flight, the place of the flight whose slot it uses; cancelled flights hold those left over. A flight that leaves as in {@link #doingNothing} may use its own slot late. Empty if the slots do not go round. */
    Optional<int[]> slotsUsed() {
        AirlineOperation idle = doingNothing(airline);
        int[] used = IntStream.range(0, departure.length).toArray();
        List<Integer> controlled = Arrays.stream(used)
                .filter(place -> airline.legs.get(place).controlled())
                .boxed()
                .toList();
        List<Integer> free = new ArrayList<>(controlled);
        for (int place : controlled.stream()
                .sorted(Comparator.comparing((Integer one) -> !flies(one))
                        .thenComparing(one -> departure[one] == idle.departure[one]))
                .toList()) {
            Optional<Integer> slot = departure[place] == idle.departure[place] && free.contains(place)
                    ? Optional.of(place)
                    : free.stream()
                            .filter(other -> !flies(place) || airline.slotMinute(other) == arrival(place))
                            .findFirst();
            if (slot.isEmpty()) {
                return Optional.empty();
            }
            used[place] = slot.get();
            free.remove(slot.get());
        }
        return Optional.of(used);
    }

    int aircraft(int place) {
        return aircraft[place];
    }
}
