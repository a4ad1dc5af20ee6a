package org.gatehold.policies.replanning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.flying.RebookingOutlook;
import org.gatehold.flying.World;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Bookings;

/** Who is aboard each flight, who connects, and what a miss would cost them, as far as the look-ahead shows. */
final class ConnectionValues {
    private static final int BUCKET_MINUTES = 30;
    private static final int BUCKETS = 10;

    /** The share of its seats that a flight is taken to fill, while no passenger is known. */
    private static final double USUAL_LOAD = 0.6;

    // By connection.
    final int[] first;
    final int[] second;
    final int[] passengers;

    /** The minutes that its passengers need between landing and leaving. */
    final int[] minimum;

    /** By flight, the connections whose first leg it is. */
    final int[][] outgoing;

    /** By flight, the connections whose second leg it is. */
    final int[][] incoming;

    /** By flight, the passengers whose trip ends with it. */
    final double[] aboard;

    /** Passengers whose first flight is due at this minute or later are not known. */
    int horizon;

    private final World world;
    private RebookingOutlook seats;

    /** By flight, then by half hours from the last landing that catches it: the delay of whoever misses it, once it is asked for. */
    private final float[] missMinutes;

    ConnectionValues(World world) {
        this.world = world;
        List<Bookings.Connection> all = world.day().bookings().connections();
        first = all.stream().mapToInt(Bookings.Connection::first).toArray();
        second = all.stream().mapToInt(Bookings.Connection::second).toArray();
        passengers = all.stream().mapToInt(Bookings.Connection::passengers).toArray();
        minimum = all.stream().mapToInt(Bookings.Connection::minimum).toArray();
        int[] places = IntStream.range(0, all.size()).toArray();
        outgoing = Schedule.grouped(places, c -> first[c], world.size());
        incoming = Schedule.grouped(places, c -> second[c], world.size());
        aboard = new double[world.size()];
        missMinutes = new float[world.size() * BUCKETS];
        seats = RebookingOutlook.asScheduled(world);
    }

    boolean known(int connection) {
        return world.departure(first[connection]) < horizon;
    }

    /** Learns of the passengers who set out before a minute. A later flight is taken to be as full, for its seats, as theirs. */
    void lookAhead(int until) {
        horizon = until;
        Bookings bookings = world.day().bookings();
        int listed = world.day().size();
        double offered = 0;
        double booked = 0;
        for (int f = 0; f < listed; f++) {
            if (world.departure(f) < horizon) {
                offered += world.flight(f).seats();
                booked += bookings.nonstop(f);
            }
        }
        double load = offered == 0 ? USUAL_LOAD : booked / offered;
        for (int f = 0; f < listed; f++) {
            aboard[f] = world.departure(f) < horizon
                    ? bookings.nonstop(f)
                    : load * world.flight(f).seats();
        }
        for (int c = 0; c < first.length; c++) {
            aboard[second[c]] += known(c) ? passengers[c] : 0;
        }
    }

    /** Prices misses afresh, from the seats that will be left if the day goes as expected. */
    void expect(Plan times) {
        seats = RebookingOutlook.after(world, times, horizon);
        Arrays.fill(missMinutes, 0);
    }

    /** The delay of one passenger who lands at some minute and misses the connection. */
    double missMinutes(int connection, int lands) {
        int onward = second[connection];
        int last = world.departure(onward) - world.scenario().settings().minConnectMinutes();
        int bucket = Math.max(0, Math.min(BUCKETS - 1, (lands - last) / BUCKET_MINUTES));
        int place = onward * BUCKETS + bucket;
        if (missMinutes[place] == 0) {
            int there = last + bucket * BUCKET_MINUTES + BUCKET_MINUTES / 2;
            missMinutes[place] =
                    (float) (1 + ReplanTuning.MISS_FACTOR * seats.minutes(onward, there, ReplanTuning.SEATS_SOUGHT));
        }
        return missMinutes[place];
    }
}
