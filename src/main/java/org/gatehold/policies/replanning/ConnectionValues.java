package org.gatehold.policies.replanning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.flying.EarlyRebooking;
import org.gatehold.flying.Manifest;
import org.gatehold.flying.RebookingInTurn;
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

    /** Laid out as in {@link Connections}, with the parties that moves have added. */
    private int[] figures;

    /** By flight, the parties that connect from it. */
    final int[][] outgoing;

    /** By flight, the parties that connect to it. */
    final int[][] incoming;

    /** The first flight of each of those. */
    final int[][] feeders;

    /** By flight, the rows of the itineraries that begin with it. */
    final int[][] starting;

    /** Passengers whose first flight is due at this minute or later are not known. */
    int horizon;

    RebookingOutlook seats;

    /** By flight, the passengers who are known to end their trip with it. */
    private final int[] knownAboard;

    /** The passengers who are known to fly non-stop, and the seats of the flights that they could have booked. */
    private long nonstop;

    private long offered;

    private double load = USUAL_LOAD;

    // Over all flights.
    private long knownInAll;
    private final long seatsInAll;

    /** How many flights have come into view, in the order of their schedule. */
    private int inView;

    private final Schedule schedule;
    private final World world;
    private final int connect;

    /** By flight, then by half hours from the last landing that catches it: the delay of whoever misses it, once it is asked for. */
    private final float[] missMinutes;

    ConnectionValues(Schedule schedule, List<EarlyRebooking> soFar) {
        this.schedule = schedule;
        world = schedule.world;
        connect = world.scenario().settings().minConnectMinutes();
        parties = new Manifest(world, List.of());
        figures = schedule.connections.figures.clone();
        outgoing = schedule.connections.outgoing.clone();
        incoming = schedule.connections.incoming.clone();
        feeders = schedule.connections.feeders.clone();
        starting = schedule.connections.starting;
        seatsInAll = Arrays.stream(schedule.seats).asLongStream().sum();
        knownAboard = new int[world.size()];
        missMinutes = new float[world.size() * BUCKETS];
        seats = RebookingOutlook.asScheduled(world);
        for (EarlyRebooking made : soFar) {
            learnUntil(world.departure(first(made.itinerary())) + 1);
            move(made);
        }
    }

    int first(int party) {
        return figures[Connections.FIGURES * party + Connections.FIRST];
    }

    /** {@link Timetable#NONE} for a non-stop. */
    int second(int party) {
        return figures[Connections.FIGURES * party + Connections.SECOND];
    }

    int passengers(int party) {
        return figures[Connections.FIGURES * party + Connections.PASSENGERS];
    }

    /** The minutes that it needs between landing and leaving. */
    int minimum(int party) {
        return figures[Connections.FIGURES * party + Connections.MINIMUM];
    }

    /** The last minute at which it may land and catch its second flight, if that leaves on time. */
    int lastLanding(int party) {
        return figures[Connections.FIGURES * party + Connections.LAST_LANDING];
    }

    int last(int party) {
        return second(party) == Timetable.NONE ? first(party) : second(party);
    }

    boolean known(int party) {
        return world.departure(first(party)) < horizon;
    }

    /** Learns of the passengers who set out before a minute. A later flight is taken to be as full, for its seats, as theirs. */
    void lookAhead(int until) {
        horizon = until;
        learnUntil(until);
        load = offered == 0 ? USUAL_LOAD : (double) nonstop / offered;
    }

    /** The passengers whose trip ends with a flight. Added traffic has none, but must not be made to bear every delay for that. */
    double aboard(int flight) {
        return flight >= world.day().size()
                ? meanAboard()
                : knownAboard[flight] + (world.departure(flight) < horizon ? 0 : load * schedule.seats[flight]);
    }

    double meanAboard() {
        return (knownInAll + load * (seatsInAll - offered))
                / Math.max(1, world.day().size());
    }

    private void learnUntil(int minute) {
        for (int[] order = schedule.byDeparture;
                inView < order.length && world.departure(order[inView]) < minute;
                inView++) {
            offered += schedule.seats[order[inView]];
            for (int party : starting[order[inView]]) {
                knownAboard[last(party)] += passengers(party);
                knownInAll += passengers(party);
                nonstop += second(party) == Timetable.NONE ? passengers(party) : 0;
            }
        }
    }

    /** Prices misses afresh, from the seats that will be left if the day goes as expected. Those who set out long ago want none. */
    void expect(Plan times, int now) {
        seats = RebookingOutlook.after(world, times, parties, now - RebookingInTurn.DAY_LIMIT_MINUTES, horizon);
        Arrays.fill(missMinutes, 0);
    }

    /** The delay of one passenger who lands at some minute and misses the connection. */
    double missMinutes(int party, int lands) {
        return priceOfMissing(second(party), bucket(second(party), lands));
    }

    /** A miss has one price for each half hour of landings, from the last that catches the flight. */
    int bucket(int onward, int lands) {
        return Math.max(0, Math.min(BUCKETS - 1, (lands - world.departure(onward) + connect) / BUCKET_MINUTES));
    }

    /** The first landing of the next bucket. */
    int endOf(int onward, int bucket) {
        return bucket == BUCKETS - 1
                ? Integer.MAX_VALUE
                : world.departure(onward) - connect + BUCKET_MINUTES * (bucket + 1);
    }

    double priceOfMissing(int onward, int bucket) {
        float known = missMinutes[onward * BUCKETS + bucket];
        return known == 0 ? findPrice(onward, bucket) : known;
    }

    private float findPrice(int onward, int bucket) {
        int there = world.departure(onward) - connect + bucket * BUCKET_MINUTES + BUCKET_MINUTES / 2;
        float price = (float) (1 + ReplanTuning.MISS_FACTOR * seats.minutes(onward, there, ReplanTuning.SEATS_SOUGHT));
        missMinutes[onward * BUCKETS + bucket] = price;
        return price;
    }

    /** The passengers become a party of their own. */
    void move(EarlyRebooking move) {
        int party = parties.size();
        parties.move(move);
        if (Connections.FIGURES * party == figures.length) {
            figures = Arrays.copyOf(figures, Connections.FIGURES * (party + party / 8 + 1));
        }
        Connections.copy(world, parties, party, figures);
        Connections.copy(world, parties, move.itinerary(), figures);
        knownAboard[last(move.itinerary())] -= move.passengers();
        knownAboard[move.last()] += move.passengers();

        seats.take(move.first(), move.passengers());
        if (move.second() != Timetable.NONE) {

            outgoing[move.first()] = with(party, outgoing[move.first()]);
            incoming[move.second()] = with(party, incoming[move.second()]);
            feeders[move.second()] = Connections.firstFlights(incoming[move.second()], figures);
            seats.take(move.second(), move.passengers());
        }
    }

    private int[] with(int party, int[] others) {
        return Connections.byLastLanding(
                IntStream.concat(Arrays.stream(others), IntStream.of(party)).toArray(), figures);
    }
}
