package org.gatehold.studies.rerouting.method;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Timetable;
import org.gatehold.scenario.Validation;

/** The passengers of a late flight, the seats open to them, and every trip they could be given in either stage. */
final class ReroutingOptions {
    /** Charged for any change of booking, so that nobody is moved for nothing. */
    static final double CHANGE = 1e-4;

    final Day day;
    final int flight;
    final List<LateFlight.Delay> delays;
    final List<PassengerGroup> parties;
    /** By flight: its free seats, and those that the late flight's passengers hold. */
    final int[] seats;
    /** By party; the first is its own booking. */
    final List<List<PreemptiveChoice>> choices = new ArrayList<>();
    /** By party, soonest first: trips from where the late flight lands. */
    final List<List<Trip>> onward = new ArrayList<>();

    final BitSet onwardFlights = new BitSet();
    private final Flight late;

    ReroutingOptions(Day day, LateFlight asked) {
        this.day = day;
        flight = day.timetable().find(asked.flight());
        if (flight == Timetable.NONE) {
            throw new BadInputException(
                    "flight",
                    "there is no flight " + InputProblem.quote(asked.flight()),
                    "Use an identifier from " + Validation.FLIGHTS);
        }
        late = day.flight(flight);
        delays = asked.delays();
        parties = parties(asked.weights());
        seats = IntStream.range(0, day.size()).map(day.bookings()::freeSeats).toArray();
        for (PassengerGroup party : parties) {
            booked(party).legs().forEach(leg -> seats[leg] += party.passengers());
        }
        Function<Flight, String> families = day.settings().families();
        TripFinder finder = new TripFinder(
                day,
                f -> f != flight
                        && seats[f] > 0
                        && families.apply(day.flight(f)).equals(families.apply(late)));
        for (int place = 0; place < parties.size(); place++) {
            list(place, finder, late.departureMinute() - asked.noticeMinutes());
        }
    }

    private List<PassengerGroup> parties(Map<String, Double> weights) {
        Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
        counts.put(List.of(Timetable.NONE, Timetable.NONE), day.bookings().nonstop(flight));
        for (Bookings.Connection one : day.bookings().connections()) {
            if (one.first() == flight || one.second() == flight) {
                counts.merge(
                        one.first() == flight
                                ? List.of(Timetable.NONE, one.second())
                                : List.of(one.first(), Timetable.NONE),
                        one.passengers(),
                        Integer::sum);
            }
        }
        counts.values().removeIf(passengers -> passengers == 0);
        if (counts.isEmpty()) {
            throw new BadInputException(
                    "flight",
                    "nobody is booked on " + InputProblem.quote(late.id()),
                    "Choose a flight with passengers in " + Validation.ITINERARIES);
        }
        Set<String> unused = new TreeSet<>(weights.keySet());
        List<PassengerGroup> all = new ArrayList<>();
        counts.forEach((ends, passengers) -> {
            Flight last = ends.get(1) == Timetable.NONE ? late : day.flight(ends.get(1));
            int other = Math.max(ends.get(0), ends.get(1));
            String name = other == Timetable.NONE
                    ? LateFlight.NONSTOP
                    : day.flight(other).id();
            unused.removeAll(List.of(name, last.destination()));
            all.add(new PassengerGroup(
                    passengers,
                    weights.getOrDefault(name, weights.getOrDefault(last.destination(), 1.0)),
                    ends.get(0),
                    ends.get(1),
                    last.destination(),
                    last.arrivalMinute()));
        });
        if (!unused.isEmpty()) {
            throw new BadInputException(
                    "weights",
                    InputProblem.quote(unused.iterator().next()) + " names none of this flight's passengers",
                    "Use the other flight of a connection, a final airport, or " + LateFlight.NONSTOP);
        }
        return List.copyOf(all);
    }

    Trip booked(PassengerGroup party) {
        return new Trip(
                party.onward() == Timetable.NONE ? List.of(flight) : List.of(flight, party.onward()), party.due());
    }

    private void list(int place, TripFinder finder, long discovered) {
        PassengerGroup party = parties.get(place);
        int connect = day.settings().minConnectMinutes();
        boolean connecting = party.onward() != Timetable.NONE;
        long hopeless = party.due() + day.settings().strandedMinutes();
        List<Trip> after = connecting
                ? finder.find(late.destination(), late.arrivalMinute() + connect, party.destination(), hopeless, 2)
                : List.of();
        after.forEach(trip -> trip.legs().forEach(onwardFlights::set));
        onward.add(after);
        PreemptiveChoice own = choice(place, booked(party));
        List<PreemptiveChoice> all = new ArrayList<>(List.of(own));
        after.stream()
                .map(trip -> trip.after(flight))
                .filter(trip -> !trip.equals(own.trip()))
                .forEach(trip -> all.add(choice(place, trip)));
        if (!connecting || own.survives() < delays.size()) {
            boolean joining = party.inbound() != Timetable.NONE;
            long ready =
                    joining ? Math.max(discovered, day.flight(party.inbound()).arrivalMinute() + connect) : discovered;
            // Someone whose trip ends with the late flight takes nobody's seat by staying on it.
            long before = connecting ? hopeless : party.due() + (long) Math.ceil(own.cost() / party.weight());
            finder.find(late.origin(), ready, party.destination(), before, joining ? 2 : 3)
                    .forEach(trip -> all.add(choice(place, trip)));
        }
        choices.add(all);
    }

    private PreemptiveChoice choice(int place, Trip trip) {
        PassengerGroup party = parties.get(place);
        int survives = 0;
        double cost = trip.equals(booked(party)) ? 0 : CHANGE;
        for (; survives < delays.size() && flies(party, trip, survives); survives++) {
            cost += delays.get(survives).probability() * party.weight() * delay(party, trip, survives);
        }
        return new PreemptiveChoice(place, trip, survives, cost);
    }

    private boolean flies(PassengerGroup party, Trip trip, int outcome) {
        if (trip.legs().get(0) != flight || trip.legs().size() == 1) {
            return true;
        }
        long layover = day.flight(trip.legs().get(1)).departureMinute() - late.arrivalMinute();
        long needed = day.settings().minConnectMinutes();
        return layover - delays.get(outcome).minutes()
                >= (trip.legs().get(1) == party.onward() ? Math.min(needed, layover) : needed);
    }

    /** Whether an onward trip can still be caught in an outcome. */
    boolean open(Trip trip, int outcome) {
        return day.flight(trip.legs().get(0)).departureMinute()
                >= late.arrivalMinute()
                        + delays.get(outcome).minutes()
                        + day.settings().minConnectMinutes();
    }

    /** In minutes, for a trip that is flown. */
    int delay(PassengerGroup party, Trip trip, int outcome) {
        boolean endsLate = trip.legs().get(trip.legs().size() - 1) == flight;
        return (int) Math.max(0, trip.lands() + (endsLate ? delays.get(outcome).minutes() : 0) - party.due());
    }

    int stranded() {
        return day.settings().strandedMinutes();
    }

    /** Everyone on their own booking. */
    Map<PreemptiveChoice, Integer> staying() {
        Map<PreemptiveChoice, Integer> given = new LinkedHashMap<>();
        choices.forEach(
                own -> given.put(own.get(0), parties.get(own.get(0).party()).passengers()));
        return given;
    }
}
