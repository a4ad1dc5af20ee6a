package org.gatehold.policies.replanning;

import java.util.Arrays;
import java.util.List;
import org.gatehold.flying.RebookingOutlook;
import org.gatehold.flying.World;
import org.gatehold.scenario.Bookings;

/** Who is aboard each flight, who connects, and what a miss would cost them. It serves any number of days. */
public final class Stakes {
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

    /** By flight, then by half hours from the last landing that catches it: the minutes of delay of whoever misses it. */
    private final float[][] missMinutes;

    private final World world;

    /** The world's passengers are those that the policy believes in, which need not be the true ones. */
    public Stakes(World world) {
        this.world = world;
        List<Bookings.Connection> all = world.day().bookings().connections();
        first = all.stream().mapToInt(Bookings.Connection::first).toArray();
        second = all.stream().mapToInt(Bookings.Connection::second).toArray();
        passengers = all.stream().mapToInt(Bookings.Connection::passengers).toArray();
        minimum = all.stream().mapToInt(Bookings.Connection::minimum).toArray();
        outgoing = byFlight(first, world.size());
        incoming = byFlight(second, world.size());
        int connect = world.scenario().settings().minConnectMinutes();
        float[][] misses = new float[world.size()][];
        for (int f = 0; f < misses.length; f++) {
            misses[f] = new float[incoming[f].length == 0 ? 0 : BUCKETS];
            for (int bucket = 0; bucket < misses[f].length; bucket++) {
                int there = world.departure(f) - connect + bucket * BUCKET_MINUTES + BUCKET_MINUTES / 2;
                misses[f][bucket] = (float) (RebookingOutlook.MISS_FACTOR
                        * RebookingOutlook.minutes(world, f, there, ReplanTuning.SEATS_SOUGHT));
            }
        }
        missMinutes = misses;
    }

    private static int[][] byFlight(int[] flightOf, int flights) {
        int[] count = new int[flights];
        Arrays.stream(flightOf).forEach(f -> count[f]++);
        int[][] lists = new int[flights][];
        Arrays.setAll(lists, f -> new int[count[f]]);
        for (int c = flightOf.length - 1; c >= 0; c--) {
            lists[flightOf[c]][--count[flightOf[c]]] = c;
        }
        return lists;
    }

    /** The delay of one passenger who lands at some minute and misses the connection. */
    double missMinutes(int connection, int lands) {
        int bucket = (lands + minimum[connection] - world.departure(second[connection])) / BUCKET_MINUTES;
        return missMinutes[second[connection]][Math.max(0, Math.min(BUCKETS - 1, bucket))];
    }

    /**
     * By flight, the passengers whose trip ends with it, as far as those due to set out before a horizon are known. A later
     * flight is taken to be as full, for its seats, as the known ones.
     */
    double[] aboard(int horizon) {
        Bookings bookings = world.day().bookings();
        int listed = world.day().size();
        double seats = 0;
        double booked = 0;
        for (int f = 0; f < listed; f++) {
            if (world.departure(f) < horizon) {
                seats += world.flight(f).seats();
                booked += bookings.nonstop(f);
            }
        }
        double load = seats == 0 ? USUAL_LOAD : booked / seats;
        double[] aboard = new double[world.size()];
        for (int f = 0; f < listed; f++) {
            aboard[f] = world.departure(f) < horizon
                    ? bookings.nonstop(f)
                    : load * world.flight(f).seats();
        }
        for (int c = 0; c < first.length; c++) {
            aboard[second[c]] += world.departure(first[c]) < horizon ? passengers[c] : 0;
        }
        return aboard;
    }
}
