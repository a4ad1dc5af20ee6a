package org.gatehold.flying;

import java.util.stream.IntStream;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/** Which flight brings each flight's aircraft. It begins as the schedule has it, and swaps change it. */
public final class Rotations {
    /** An aircraft that has not left for an airport may be swapped there once it is due to leave within this long. */
    public static final int SWAP_REACH_MINUTES = Situation.CANCELLATION_NOTICE_MINUTES;

    private final World world;

    // By flight; null until the first swap.
    private int @Nullable [] previous;
    private int @Nullable [] next;

    public Rotations(World world) {
        this.world = world;
    }

    public Rotations(Rotations same) {
        world = same.world;
        previous = same.previous == null ? null : same.previous.clone();
        next = same.next == null ? null : same.next.clone();
    }

    /** As the swaps of a log leave them. */
    public static Rotations after(World world, OrderLog log) {
        Rotations rotations = new Rotations(world);
        log.all().stream()
                .filter(order -> order.kind() == OrderKind.SWAP)
                .forEach(order -> rotations.swap(order.flight(), order.other()));
        return rotations;
    }

    /** The flight that brings this one's aircraft, or {@link Timetable#NONE}. */
    public int previous(int flight) {
        return previous == null ? world.previous(flight) : previous[flight];
    }

    public int next(int flight) {
        return next == null ? world.next(flight) : next[flight];
    }

    /** The minutes on the ground before a flight. Only its scheduled aircraft may turn as fast as a tight schedule has it. */
    public int turn(int flight) {
        return previous(flight) == world.previous(flight)
                ? world.turn(flight)
                : world.flight(flight).turnMinutes();
    }

    /** Whether two flights are alike, each has an aircraft coming, and neither is brought by the other's. */
    public boolean canExchange(int one, int other) {
        return one != other
                && previous(one) != Timetable.NONE
                && previous(other) != Timetable.NONE
                && world.kind(one) == world.kind(other)
                && !leadsTo(one, other)
                && !leadsTo(other, one);
    }

    private boolean leadsTo(int flight, int later) {
        int f = flight;
        while (f != Timetable.NONE && f != later) {
            f = next(f);
        }
        return f == later;
    }

    /** Doing it again undoes it. */
    public void swap(int one, int other) {
        if (previous == null || next == null) {
            previous = IntStream.range(0, world.size()).map(world::previous).toArray();
            next = IntStream.range(0, world.size()).map(world::next).toArray();
        }
        int inbound = previous[one];
        previous[one] = previous[other];
        previous[other] = inbound;
        next[previous[one]] = one;
        next[previous[other]] = other;
    }
}
