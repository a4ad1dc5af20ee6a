package org.gatehold.policies.replanning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.scenario.Timetable;

/** When each flight has left and landed, or is expected to. It follows what is known, and holds the plan for the rest. */
final class Outlook {
    enum Phase {
        AT_GATE,
        RELEASED,
        LANDED,
        CANCELLED
    }

    /** Is told of each flight's times as they are added, with a sign of 1, and taken away, with -1. */
    interface Ledger {
        void count(int flight, Phase phase, int leaves, int lands, int sign);
    }

    private static final int UNKNOWN = Situation.UNKNOWN;
    /** A smaller change in an expected landing is no news. */
    private static final int NEWS_MINUTES = 2;

    final World world;
    // By flight; times are in minutes.
    final Phase[] phase;
    final int[] leaves;
    final int[] lands;
    /** When its trouble at the gate ends, once that is known. */
    final int[] able;

    /** All flights by scheduled departure. */
    final int[] byDeparture;
    /** The flights that are due soon or under way. */
    final List<Integer> active = new ArrayList<>();
    /** The flights that could leave this minute. */
    final List<Integer> waiting = new ArrayList<>();
    /** The flights whose plan this minute's news has overtaken. */
    final List<Integer> overtaken = new ArrayList<>();

    int now;

    private final Ledger ledger;
    private int activeSoFar;

    Outlook(World world, Ledger ledger) {
        this.world = world;
        this.ledger = ledger;
        now = world.firstMinute();
        phase = new Phase[world.size()];
        leaves = new int[world.size()];
        lands = new int[world.size()];
        able = new int[world.size()];
        for (int f = 0; f < phase.length; f++) {
            phase[f] = Phase.AT_GATE;
            able[f] = UNKNOWN;
            leaves[f] = world.due(f);
            lands[f] = leaves[f] + flightMinutes(world, f);
            ledger.count(f, phase[f], leaves[f], lands[f], 1);
        }
        byDeparture = IntStream.range(0, world.size())
                .boxed()
                .sorted(Comparator.comparingInt(world::departure))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** How long a flight is expected to take. */
    static int flightMinutes(World world, int flight) {
        return Math.max(1, world.block(flight) + ReplanTuning.OVERRUN_MINUTES);
    }

    boolean atGate(int flight) {
        return flight != Timetable.NONE && phase[flight] == Phase.AT_GATE;
    }

    /** The first flight of an aircraft's that has not left, among those up to this one. */
    int firstAtGate(int flight) {
        int first = flight;
        while (atGate(world.previous(first))) {
            first = world.previous(first);
        }
        return first;
    }

    /** When a flight is expected to be able to leave, if its aircraft lands at some minute. */
    int ready(int flight, int aircraftLands) {
        if (able[flight] != UNKNOWN) {
            return Math.max(now, able[flight]);
        }
        int inbound = world.previous(flight);
        boolean linked = inbound != Timetable.NONE && phase[inbound] != Phase.CANCELLED;
        return Math.max(Math.max(now, world.due(flight)), linked ? aircraftLands + world.turn(flight) : now)
                + ReplanTuning.TROUBLE_MINUTES;
    }

    /** The same, as things stand. */
    int ready(int flight) {
        int inbound = world.previous(flight);
        return ready(flight, inbound == Timetable.NONE ? now : lands[inbound]);
    }

    /** The same, if it has no trouble but what is known. A slot is given on this, as on an airline's own estimate. */
    int earliest(int flight) {
        return ready(flight) - (able[flight] == UNKNOWN ? ReplanTuning.TROUBLE_MINUTES : 0);
    }

    void count(int flight, int sign) {
        if (phase[flight] != Phase.CANCELLED) {
            ledger.count(flight, phase[flight], leaves[flight], lands[flight], sign);
        }
    }

    private void set(int flight, Phase next, int out, int in) {
        if (phase[flight] != next || leaves[flight] != out || lands[flight] != in) {
            count(flight, -1);
            phase[flight] = next;
            leaves[flight] = out;
            lands[flight] = in;
            count(flight, 1);
        }
    }

    /** Takes in what has happened up to this minute. */
    void observe(Situation known) {
        now = known.now();
        while (activeSoFar < byDeparture.length
                && world.departure(byDeparture[activeSoFar]) <= now + Situation.CANCELLATION_NOTICE_MINUTES) {
            active.add(byDeparture[activeSoFar++]);
        }
        waiting.clear();
        overtaken.clear();
        for (int f : active) {
            int expected = lands[f];
            if (known.cancelled(f)) {
                set(f, Phase.CANCELLED, leaves[f], lands[f]);
            } else if (known.landed(f) != UNKNOWN) {
                set(f, Phase.LANDED, known.left(f), known.landed(f));
            } else if (known.released(f)) {
                int out = Math.min(known.left(f), now + 1);
                set(
                        f,
                        Phase.RELEASED,
                        out,
                        Math.max(out + flightMinutes(world, f), now + ReplanTuning.OVERDUE_MINUTES));
            } else {
                observeGate(f, known.readyAt(f));
            }
            boolean over = phase[f] == Phase.CANCELLED || phase[f] == Phase.LANDED;
            if ((over || Math.abs(lands[f] - expected) > NEWS_MINUTES) && world.next(f) != Timetable.NONE) {
                overtaken.add(world.next(f));
            }
        }
        active.removeIf(f -> phase[f] == Phase.CANCELLED || phase[f] == Phase.LANDED);
        overtaken.removeIf(f -> !atGate(f));
    }

    private void observeGate(int flight, int troubleEnds) {
        boolean news = troubleEnds != able[flight];
        able[flight] = troubleEnds;
        if (troubleEnds <= now) {
            waiting.add(flight);
        } else if (news || leaves[flight] < now) {
            overtaken.add(flight);
        }
    }

    void release(int flight) {
        set(flight, Phase.RELEASED, now, now + flightMinutes(world, flight));
    }
}
