package org.gatehold.flying;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.scenario.Timetable;

/**
 * Who is booked on what, once some passengers have been rebooked early. The first parties are the rows of the itineraries,
 * and each move adds one more.
 */
public final class Manifest {
    private final World world;
    private final Routes routes;
    private final int connect;
    private final List<EarlyRebooking> moves = new ArrayList<>();

    // Those of the routes until the first move.
    private int[] passengers;
    private int[] free;

    public Manifest(World world, List<EarlyRebooking> made) {
        this.world = world;
        routes = world.routes();
        connect = world.scenario().settings().minConnectMinutes();
        passengers = routes.passengers;
        free = routes.freeSeats;
        made.forEach(this::move);
    }

    public int rows() {
        return passengers.length;
    }

    public int size() {
        return rows() + moves.size();
    }

    public int row(int party) {
        return party < rows() ? party : moves.get(party - rows()).itinerary();
    }

    public int passengers(int party) {
        return party < rows() ? passengers[party] : moves.get(party - rows()).passengers();
    }

    public int first(int party) {
        return party < rows()
                ? routes.firstLeg[party]
                : moves.get(party - rows()).first();
    }

    /** {@link Timetable#NONE} for a non-stop. */
    public int second(int party) {
        return party < rows()
                ? routes.secondLeg[party]
                : moves.get(party - rows()).second();
    }

    public int last(int party) {
        return second(party) == Timetable.NONE ? first(party) : second(party);
    }

    /** When its first booking was to land. */
    public int due(int party) {
        return world.arrival(last(row(party)));
    }

    /** The minutes that it needs to connect. A party that flies as booked needs no more than the schedule gives it. */
    public int connectMinutes(int party) {
        return party < rows()
                ? Math.min(connect, world.departure(second(party)) - world.arrival(first(party)))
                : connect;
    }

    public int freeSeats(int flight) {
        return free[flight];
    }

    /** Whether the party has so many passengers, and the flights are its airline's, go its way no sooner, and have the seats. */
    boolean allows(EarlyRebooking move) {
        int own = first(move.itinerary());
        int second = move.second();
        return move.passengers() > 0
                && move.passengers() <= passengers[move.itinerary()]
                && world.origin(move.first()) == world.origin(own)
                && world.destination(move.last()) == world.destination(last(move.itinerary()))
                && (second == Timetable.NONE || world.origin(second) == world.destination(move.first()))
                && world.departure(move.first()) >= world.departure(own)
                && IntStream.of(move.first(), move.last())
                        .allMatch(f -> world.airline(f) == world.airline(own)
                                && (free[f] >= move.passengers() || f == own || f == last(move.itinerary())));
    }

    public void move(EarlyRebooking move) {
        if (moves.isEmpty()) {
            passengers = passengers.clone();
            free = free.clone();
        }
        moves.add(move);
        passengers[move.itinerary()] -= move.passengers();
        book(move.itinerary(), -move.passengers());
        book(size() - 1, move.passengers());
    }

    private void book(int party, int count) {
        free[first(party)] -= count;
        if (second(party) != Timetable.NONE) {
            free[second(party)] -= count;
        }
    }
}
