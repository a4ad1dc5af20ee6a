package org.gatehold.endtime.response;

import static org.gatehold.endtime.response.Airline.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gatehold.endtime.response.Airline.Leg;
import org.gatehold.endtime.response.Airline.Link;
import org.gatehold.endtime.response.Airline.Spare;
import org.gatehold.endtime.response.FlightCopies.Copy;
import org.gatehold.solver.LinearModel;
import org.gatehold.solver.LinearProgram;

/**
 * An airline's recovery as a flow of aircraft through a time-space network of flight copies. Its paths are exactly the
 * flight strings of Yan's section 4.2.1, so its relaxation is the one that column generation would reach. A link gets its
 * rows only once an answer breaks them, since most never bind.
 */
final class RecoveryProgram {
    private static final double TOLERANCE = 1e-2;

    /** These scale rows and columns, which changes no answer but lets a first-order method find it several times sooner. */
    private static final double ONCE = 5;

    private static final double AIRCRAFT_A_UNIT = 8;
    private static final double SEATS_A_UNIT = 16;

    /** An aircraft that joins (+1) or leaves (-1) a station, if a copy is flown. With no copy, one that starts there. */
    private record Event(int minute, int change, int place, int copy) {}

    /** The columns for the shares of a link's passengers who are stranded, and who take each spare flight. */
    private record Rebooked(int stranded, Map<Spare, Integer> seated) {}

    private final Airline airline;
    private final List<List<Copy>> copies;
    private final LinearModel program;
    private final IntPredicate cancellable;
    private final int[][] flown;
    private final int[] cancelled;
    private final Map<List<String>, List<Event>> stations = new LinkedHashMap<>();
    private final Map<Integer, Rebooked> rebooked = new HashMap<>();
    private final IdentityHashMap<Spare, Integer> seatRows = new IdentityHashMap<>();

    RecoveryProgram(Airline airline, List<List<Copy>> copies, IntPredicate cancellable, LinearModel program) {
        this.airline = airline;
        this.program = program;
        this.copies = copies;
        this.cancellable = place -> !airline.exempt(place) && cancellable.test(place);
        flown = new int[copies.size()][];
        cancelled = new int[copies.size()];
        Map<Integer, Integer> slots = new HashMap<>();
        Map<List<String>, Integer> endOfDay = new HashMap<>();
        for (int place = 0; place < flown.length; place++) {
            Leg leg = airline.legs.get(place);
            List<String> from = List.of(leg.family(), leg.flight().origin());
            List<String> to = List.of(leg.family(), leg.flight().destination());
            int once = program.row(ONCE, ONCE);
            cancelled[place] = program.whole(this.cancellable.test(place) ? 1 : 0, 0);
            program.set(once, cancelled[place], ONCE);
            program.set(endOfDay.computeIfAbsent(from, unseen -> program.row(0, 0)), cancelled[place], 1);
            program.set(endOfDay.computeIfAbsent(to, unseen -> program.row(0, 0)), cancelled[place], -1);
            flown[place] = new int[copies.get(place).size()];
            for (int k = 0; k < flown[place].length; k++) {
                Copy copy = copies.get(place).get(k);
                flown[place][k] = program.whole(1, leg.minuteCost() * (copy.departure() - leg.departure()));
                program.set(once, flown[place][k], ONCE);
                if (copy.slotOf() != NONE) {
                    program.set(slots.computeIfAbsent(copy.slotOf(), unseen -> program.row(0, 1)), flown[place][k], 1);
                }
                station(from).add(new Event(copy.departure() - leg.turn(), -1, place, k));
                station(to).add(new Event(copy.departure() + leg.block(), 1, place, k));
            }
            if (leg.inbound() == NONE) {
                station(from).add(new Event(leg.available(), 1, place, NONE));
            }
        }
        stations.values().forEach(this::addStation);

        for (int l = 0; l < airline.links.size(); l++) {
            if (airline.links.get(l).first() == NONE
                    && this.cancellable.test(airline.links.get(l).second())) {
                addRow(l, 0);
            }
        }
    }

    /** The column of a copy. */
    int flown(int place, int copy) {
        return flown[place][copy];
    }

    int cancelled(int place) {
        return cancelled[place];
    }

    private List<Event> station(List<String> key) {
        return stations.computeIfAbsent(key, unseen -> new ArrayList<>());
    }

    /** The aircraft on the ground never number fewer than none. It is enough to count after each run of departures. */
    private void addStation(List<Event> events) {
        events.sort(Comparator.comparingInt(Event::minute).thenComparingInt(event -> -event.change));
        int before = NONE;
        int start = 0;
        for (int i = 0; i < events.size(); i++) {
            if (events.get(i).change < 0 && (i + 1 == events.size() || events.get(i + 1).change > 0)) {
                List<Event> run = events.subList(start, i + 1);
                double starting = (double)
                        run.stream().filter(event -> event.copy == NONE).count();

                int row = program.row(-starting, -starting);

                run.stream()
                        .filter(event -> event.copy != NONE)
                        .forEach(event -> program.set(row, flown[event.place][event.copy], event.change));
                if (before != NONE) {
                    program.set(row, before, AIRCRAFT_A_UNIT);
                }
                before = program.column(
                        0,
                        events.stream()
                                        .limit(i)
                                        .filter(event -> event.change > 0)
                                        .mapToInt(event -> event.copy == NONE ? -1 - event.place : event.place)
                                        .distinct()
                                        .count()
                                / AIRCRAFT_A_UNIT,
                        0);
                program.set(row, before, -AIRCRAFT_A_UNIT);
                start = i + 1;
            }
        }
    }

    /** When a link's passengers can board, if its first flight flies this copy. Past the last copy stands its cancellation. */
    private int ready(Link link, int copy) {
        return link.first() == NONE
                ? link.fixedArrival() + link.minimum()
                : copy == flown[link.first()].length
                        ? Integer.MAX_VALUE
                        : copies.get(link.first()).get(copy).departure()
                                + airline.legs.get(link.first()).block()
                                + link.minimum();
    }

    private Rebooked addRebooking(Link link) {
        Rebooked columns =
                new Rebooked(program.column(0, 1, link.passengers() * airline.strandedCost()), new LinkedHashMap<>());
        for (Spare flight : airline.markets.get(link.market()).flights()) {
            if (flight.departure() >= ready(link, 0)
                    && airline.rebookedCost(link, flight) < airline.strandedCost()
                    && (flight.place() != link.second() || flight.place() == NONE)) {
                int column = program.column(0, 1, link.passengers() * airline.rebookedCost(link, flight));
                columns.seated.put(flight, column);
                program.set(seatRows.computeIfAbsent(flight, this::addSeats), column, link.passengers() / SEATS_A_UNIT);
                if (link.first() == NONE && flight.seats() < link.passengers()) {
                    // Or a flight cancelled by a tenth would find seats for everyone it turns away.
                    int share = program.row(-LinearProgram.NO_LIMIT, 0);
                    program.set(share, column, 1);
                    program.set(share, cancelled[link.second()], (double) -flight.seats() / link.passengers());
                }
            }
        }
        return columns;
    }

    private int addSeats(Spare flight) {
        int row = program.row(-LinearProgram.NO_LIMIT, flight.seats() / SEATS_A_UNIT);
        if (flight.place() != NONE) {
            program.set(row, cancelled[flight.place()], flight.seats() / SEATS_A_UNIT);
        }
        return row;
    }

    /** If the first flight leaves on this copy or later, or never, the second waits or the passengers are rebooked after it. */
    private void addRow(int l, int copy) {
        Link link = airline.links.get(l);
        Rebooked columns = rebooked.computeIfAbsent(l, unseen -> addRebooking(link));
        int ready = ready(link, copy);
        int row = program.row(0, LinearProgram.NO_LIMIT);

        program.set(row, columns.stranded, 1);
        columns.seated.forEach((flight, column) -> {
            if (flight.departure() >= ready) {
                program.set(row, column, 1);
            }
        });
        if (link.first() == NONE) {

            program.set(row, cancelled[link.second()], -1);
            return;
        }
        program.set(row, cancelled[link.first()], -1);
        for (int k = copy; k < flown[link.first()].length; k++) {
            program.set(row, flown[link.first()][k], -1);
        }
        for (int k = 0; link.second() != NONE && k < flown[link.second()].length; k++) {
            if (copies.get(link.second()).get(k).departure() >= ready) {
                program.set(row, flown[link.second()][k], 1);
            }
        }
    }

    /** Adds each link's most broken row. */
    void addBrokenRows() {
        for (int l = 0; l < airline.links.size(); l++) {
            Link link = airline.links.get(l);
            if (link.first() == NONE) {
                continue;
            }
            int worst = NONE;
            double most = TOLERANCE;
            double late = 0;
            for (int k = flown[link.first()].length; k >= 0; k--) {
                double share = program.value(
                        k == flown[link.first()].length ? cancelled[link.first()] : flown[link.first()][k]);
                late += share;
                double broken = share > TOLERANCE ? late - served(l, ready(link, k)) : 0;
                if (broken > most) {
                    most = broken;
                    worst = k;
                }
            }
            if (worst != NONE) {
                addRow(l, worst);
            }
        }
    }

    /** The share of a link's passengers who are provided for, if they are ready at this minute. */
    private double served(int l, int ready) {
        Link link = airline.links.get(l);
        double share = link.second() == NONE && link.fixedDeparture() >= ready ? 1 : 0;
        for (int k = 0; link.second() != NONE && k < flown[link.second()].length; k++) {
            share += copies.get(link.second()).get(k).departure() >= ready ? program.value(flown[link.second()][k]) : 0;
        }
        Rebooked columns = rebooked.get(l);
        return columns == null
                ? share
                : share
                        + program.value(columns.stranded)
                        + columns.seated.entrySet().stream()
                                .filter(seat -> seat.getKey().departure() >= ready)
                                .mapToDouble(seat -> program.value(seat.getValue()))
                                .sum();
    }

    /** Splits a whole flow into aircraft: each departure takes its own aircraft if that is there, and else the one longest on the ground. */
    AirlineOperation operation() {
        int[] chosen = IntStream.range(0, flown.length)
                .map(place -> IntStream.range(0, flown[place].length)
                        .filter(k -> program.value(flown[place][k]) > 0.5)
                        .findFirst()
                        .orElse(NONE))
                .toArray();
        int[] aircraft = new int[flown.length];
        for (List<Event> events : stations.values()) {
            ArrayDeque<Integer> ground = new ArrayDeque<>();
            for (Event event : events) {
                if (event.copy == NONE) {
                    ground.add(-1 - event.place);
                } else if (event.copy == chosen[event.place] && event.change > 0) {
                    ground.add(event.place);
                } else if (event.copy == chosen[event.place]) {
                    int own = AirlineOperation.scheduledAircraft(airline, event.place);
                    aircraft[event.place] = ground.remove(own) ? own : ground.remove();
                }
            }
        }
        return new AirlineOperation(
                airline,
                IntStream.range(0, flown.length)
                        .map(place -> chosen[place] == NONE
                                ? AirlineOperation.CANCELLED
                                : copies.get(place).get(chosen[place]).departure())
                        .toArray(),
                aircraft);
    }

    /** Adds every row that some answer could break. */
    void addAllRows() {
        for (int l = 0; l < airline.links.size(); l++) {
            Link link = airline.links.get(l);
            if (link.first() == NONE) {
                continue;
            }
            List<Long> before = List.of();
            boolean risky = link.second() != NONE && cancellable.test(link.second());
            for (int k = 0; k < flown[link.first()].length + (cancellable.test(link.first()) ? 1 : 0); k++) {
                int ready = ready(link, k);
                long gone = link.second() == NONE
                        ? (link.fixedDeparture() < ready ? 1 : 0)
                        : copies.get(link.second()).stream()
                                .filter(copy -> copy.departure() < ready)
                                .count();
                List<Long> lost = List.of(
                        gone,
                        airline.markets.get(link.market()).flights().stream()
                                .filter(flight -> flight.departure() < ready)
                                .count());
                if (ready == Integer.MAX_VALUE || ((risky || gone > 0) && !lost.equals(before))) {
                    addRow(l, k);
                    before = lost;
                }
            }
        }
    }
}
