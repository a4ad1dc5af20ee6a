package org.gatehold.policies.replanning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.flying.Manifest;
import org.gatehold.flying.World;
import org.gatehold.scenario.Timetable;

/** The parties as they booked, laid out for the planner's innermost loops. Nothing changes it. */
final class Connections {
    // The places of a party's figures, which lie side by side so that one read of memory fetches them all.
    static final int FIRST = 0;
    static final int SECOND = 1;
    static final int PASSENGERS = 2;
    static final int MINIMUM = 3;
    static final int LAST_LANDING = 4;
    static final int FIGURES = 5;

    /** By row of the itineraries, then by figure. */
    final int[] figures;

    /** By flight, the parties that connect from it, from the one with least time to spare. */
    final int[][] outgoing;

    /** By flight, the parties that connect to it. */
    final int[][] incoming;

    /** The first flight of each of those. Most are in good time, which this shows without a read of their figures. */
    final int[][] feeders;

    /** By flight, the parties that begin with it. */
    final int[][] starting;

    Connections(World world) {
        Manifest booked = new Manifest(world, List.of());
        figures = new int[FIGURES * booked.size()];
        int[] all = IntStream.range(0, booked.size()).toArray();
        for (int party : all) {
            copy(world, booked, party, figures);
        }
        int[] connecting = Arrays.stream(all)
                .filter(party -> booked.second(party) != Timetable.NONE)
                .toArray();
        outgoing = Schedule.grouped(connecting, booked::first, world.size());
        incoming = Schedule.grouped(connecting, booked::second, world.size());
        Arrays.setAll(outgoing, f -> byLastLanding(outgoing[f], figures));
        Arrays.setAll(incoming, f -> byLastLanding(incoming[f], figures));
        feeders = Arrays.stream(incoming)
                .map(parties -> firstFlights(parties, figures))
                .toArray(int[][]::new);
        starting = Schedule.grouped(all, booked::first, world.size());
    }

    static void copy(World world, Manifest parties, int party, int[] figures) {
        figures[FIGURES * party + FIRST] = parties.first(party);
        figures[FIGURES * party + SECOND] = parties.second(party);
        figures[FIGURES * party + PASSENGERS] = parties.passengers(party);
        figures[FIGURES * party + MINIMUM] =
                parties.second(party) == Timetable.NONE ? 0 : parties.connectMinutes(party);
        figures[FIGURES * party + LAST_LANDING] =
                world.departure(parties.last(party)) - figures[FIGURES * party + MINIMUM];
    }

    static int[] firstFlights(int[] parties, int[] figures) {
        int[] flights = new int[parties.length];
        Arrays.setAll(flights, i -> figures[FIGURES * parties[i] + FIRST]);
        return flights;
    }

    static int[] byLastLanding(int[] parties, int[] figures) {
        if (parties.length < 2) {
            return parties;
        }
        long[] keyed = new long[parties.length];
        Arrays.setAll(keyed, i -> (long) figures[FIGURES * parties[i] + LAST_LANDING] << 32 | parties[i]);
        Arrays.sort(keyed);
        int[] sorted = new int[keyed.length];
        Arrays.setAll(sorted, i -> (int) keyed[i]);
        return sorted;
    }
}
