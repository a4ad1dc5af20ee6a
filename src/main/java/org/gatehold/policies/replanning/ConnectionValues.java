package org.gatehold.policies.replanning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.flying.EarlyRebooking;
import org.gatehold.flying.Manifest;
import org.gatehold.flying.RebookingOutlook;
import org.gatehold.flying.World;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Timetable;

/** Who is aboard each flight, who connects, and what a miss would cost them, as far as the look-ahead shows. */
final class ConnectionValues {
    private static final int BUCKET_MINUTES = 30;
    private static final int BUCKETS = 10;

    /** The share of its seats that a flight is taken to fill, while no passenger is known. */
    private static final double USUAL_LOAD = 0.6;

    final Manifest parties;

    // By party, as in the manifest. They are flat copies, since the planner reads them in its innermost loops.
    int[] first;
    int[] second;
    int[] passengers;

    /** The minutes that it needs between landing and leaving. */
    int[] minimum;

    /** By flight, the parties that connect from it. */
    final int[][] outgoing;

    /** By flight, the parties that connect to it. */
    final int[][] incoming;

    /** By flight, the rows of the itineraries that begin with it. */
    final int[][] starting;

    /** By flight, the passengers whose trip ends with it. */
    final double[] aboard;

    /** Passengers whose first flight is due at this minute or later are not known. */
    int horizon;

    RebookingOutlook seats;

    private final World world;
    private final int connect;

    /** By flight, then by half hours from the last landing that catches it: the delay of whoever misses it, once it is asked for. */
    private final float[] missMinutes;

    ConnectionValues(World world, List<EarlyRebooking> soFar) {
        this.world = world;
        connect = world.scenario().settings().minConnectMinutes();
        parties = new Manifest(world, soFar);
        int[] all = IntStream.range(0, parties.size()).toArray();
        int[] connecting = Arrays.stream(all)
                .filter(party -> parties.second(party) != Timetable.NONE)
                .toArray();
        first = Arrays.stream(all).map(parties::first).toArray();
        second = Arrays.stream(all).map(parties::second).toArray();
        passengers = Arrays.stream(all).map(parties::passengers).toArray();
        minimum = new int[all.length];
        Arrays.stream(connecting).forEach(party -> minimum[party] = parties.connectMinutes(party));
        outgoing = Schedule.grouped(connecting, party -> first[party], world.size());
        incoming = Schedule.grouped(connecting, party -> second[party], world.size());
        starting = Schedule.grouped(Arrays.copyOf(all, parties.rows()), party -> first[party], world.size());
        aboard = new double[world.size()];
        missMinutes = new float[world.size() * BUCKETS];
        seats = RebookingOutlook.asScheduled(world);
    }

    boolean known(int party) {
        return world.departure(first[party]) < horizon;
    }

    /** Learns of the passengers who set out before a minute. A later flight is taken to be as full, for its seats, as theirs. */
    void lookAhead(int until) {
        horizon = until;
        Arrays.fill(aboard, 0);
        double nonstop = 0;
        for (int party = 0; party < parties.size(); party++) {
            if (known(party)) {
                aboard[second[party] == Timetable.NONE ? first[party] : second[party]] += passengers[party];
                nonstop += second[party] == Timetable.NONE ? passengers[party] : 0;
            }
        }
        int listed = world.day().size();
        double offered = 0;
        for (int f = 0; f < listed; f++) {
            offered += world.departure(f) < horizon ? world.flight(f).seats() : 0;
        }
        double load = offered == 0 ? USUAL_LOAD : nonstop / offered;
        for (int f = 0; f < listed; f++) {
            aboard[f] +=
                    world.departure(f) < horizon ? 0 : load * world.flight(f).seats();
        }
        // Added traffic has no passengers, but must not be made to bear every delay for that.
        Arrays.fill(
                aboard,
                listed,
                aboard.length,
                Arrays.stream(aboard, 0, listed).average().orElse(0));
    }

    /** Prices misses afresh, from the seats that will be left if the day goes as expected. */
    void expect(Plan times) {
        seats = RebookingOutlook.after(world, times, parties, horizon);
        Arrays.fill(missMinutes, 0);
    }

    /** The delay of one passenger who lands at some minute and misses the connection. */
    double missMinutes(int party, int lands) {
        int onward = second[party];
        int last = world.departure(onward) - connect;
        int bucket = Math.max(0, Math.min(BUCKETS - 1, (lands - last) / BUCKET_MINUTES));
        int place = onward * BUCKETS + bucket;
        if (missMinutes[place] == 0) {
            int there = last + bucket * BUCKET_MINUTES + BUCKET_MINUTES / 2;
            missMinutes[place] =
                    (float) (1 + ReplanTuning.MISS_FACTOR * seats.minutes(onward, there, ReplanTuning.SEATS_SOUGHT));
        }
        return missMinutes[place];
    }

    /** The first later landing at which a miss may have another price. */
    int samePriceUntil(int party, int lands) {
        int last = world.departure(second[party]) - connect;
        return last + BUCKET_MINUTES * (Math.max(0, (lands - last) / BUCKET_MINUTES) + 1);
    }

    /** The passengers become a party of their own. */
    void move(EarlyRebooking move) {
        int party = parties.size();
        parties.move(move);
        if (party == first.length) {
            first = Arrays.copyOf(first, party + party / 8 + 1);
            second = Arrays.copyOf(second, first.length);
            passengers = Arrays.copyOf(passengers, first.length);
            minimum = Arrays.copyOf(minimum, first.length);
        }
        first[party] = move.first();
        second[party] = move.second();
        passengers[party] = move.passengers();
        passengers[move.itinerary()] -= move.passengers();
        aboard[parties.last(move.itinerary())] -= move.passengers();
        aboard[move.last()] += move.passengers();
        seats.take(move.first(), move.passengers());
        if (move.second() != Timetable.NONE) {
            minimum[party] = parties.connectMinutes(party);
            outgoing[move.first()] = with(outgoing[move.first()], party);
            incoming[move.second()] = with(incoming[move.second()], party);
            seats.take(move.second(), move.passengers());
        }
    }

    private static int[] with(int[] parties, int last) {
        int[] more = Arrays.copyOf(parties, parties.length + 1);
        more[parties.length] = last;
        return more;
    }
}
