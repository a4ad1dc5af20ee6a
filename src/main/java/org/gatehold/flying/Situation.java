package org.gatehold.flying;

import java.util.List;
import java.util.function.Function;
import org.gatehold.plan.Plan;

/** What is known of a day at one minute of it. Nothing that it answers depends on what happens later. */
public interface Situation {
    /** Stands for a time that is not known yet. */
    int UNKNOWN = Integer.MAX_VALUE;

    /** How long before its scheduled departure a flight is known to be cancelled. */
    int CANCELLATION_NOTICE_MINUTES = 120;

    int now();

    /** The world that is expected from what has been seen so far. It is another object only after news. */
    World world();

    /** The ways in which the capacity may turn out, of which {@link #world} is one. It is another list only after news. */
    List<Prospect> prospects();

    /** The minute at which the flight left, or {@link #UNKNOWN}. */
    int left(int flight);

    int landed(int flight);

    /** Whether it has been let go, and has left or waits for the runway. No order reaches it then. */
    boolean released(int flight);

    /** By an order or by its airline. */
    boolean cancelled(int flight);

    /**
     * The minute at which any trouble at its gate ends. That is {@link #UNKNOWN} until the flight is due and its aircraft
     * is ready.
     */
    int readyAt(int flight);

    /** The orders so far, with any that have been given in this minute. */
    OrderLog log();

    /** As the swaps so far have left them. Only the simulation may change them. */
    Rotations rotations();

    /** How much of {@link Gates#SHORT_NOTICE_LIMIT_MINUTES} the flight has used. */
    int waitedWithoutNotice(int flight);

    /** How many more flights can take off from an airport in this period, as its tower sees it. */
    int roomToDepart(int airport);

    /** How many have left their gates there, and wait for the runway. */
    int departureQueue(int airport);

    /** Gives the times that another policy would give the whole day, if nothing went wrong but what is known by now. Any thread may ask it. */
    Function<Policy, Plan> dayAsKnown();

    /** How the day would end under a policy from this minute on, in the expected world, if nothing more went wrong. */
    FlownDay expectedUnder(Policy rest);
}
