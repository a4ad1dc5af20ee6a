package org.gatehold.policies.replanning;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.gatehold.flying.Rotations;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Timetable;

/** When each flight has left and landed, or is expected to. It follows what is known, and holds the plan for the rest. */
final class ExpectedTimes {
    enum Phase {
        AT_GATE,
        /** It has left its gate, and waits for the runway. */
        QUEUED,
        AIRBORNE,
        LANDED,
        CANCELLED
    }

    private static final int UNKNOWN = Situation.UNKNOWN;

    /** A smaller change in an expected landing is no news. */
    static final int NEWS_MINUTES = 3;

    final World world;

    /** A copy of its own, on which swaps are tried. */
    final Rotations rotations;

    // By flight; times are in minutes.
    final Phase[] phase;

    /** When it leaves its gate, until it has taken off, and then when it did that. */
    final int[] leaves;

    /** When it asks to land. */
    final int[] overhead;

    final int[] lands;

    /** Of when it lands. */
    final Doubt[] doubt;

    /** When any trouble at its gate ends, once that is known. */
    final int[] readyAt;

    /** The length of that trouble. */
    final int[] trouble;

    /** The flights at their gates that are due soon, as of the last step. */
    final Flights dueSoon = new Flights();

    /** The flights that have been cancelled, until whoever reads this takes them off. */
    final Flights cancelled = new Flights();

    /** The flights that are ready, and still at their gates. */
    final Flights waiting = new Flights();

    /** The flights whose plan this minute's news has overtaken. */
    final Flights overtaken = new Flights();

    int now;

    /** The flights that are due soon or under way, or were at the last step. */
    private final Flights active = new Flights();

    /** The active flights that may leave or land before the next step, which alone are looked at until then. */
    private final Flights watched = new Flights();

    private final Schedule schedule;
    private final ExpectedQueues queues;

    /** By flight, the share of it that the queue to land counts later, for trouble that it may yet have. */
    private final float[] troubleRisk;

    /** By flight, when the notice of its last swap ends. */
    private final int[] swapNotice;

    /** The share of recent flights that had serious trouble at the gate. */
    private double troubleShare = ReplanTuning.FIRST_TROUBLE_SHARE;

    private IntConsumer listener = flight -> {};
    private int activeSoFar;

    ExpectedTimes(Schedule schedule, ExpectedQueues queues, Rotations soFar) {
        rotations = new Rotations(soFar);
        this.schedule = schedule;
        this.queues = queues;
        world = schedule.world;
        now = world.dawn();
        phase = new Phase[world.size()];
        leaves = new int[world.size()];
        overhead = new int[world.size()];
        lands = new int[world.size()];
        doubt = new Doubt[world.size()];
        Arrays.fill(doubt, Doubt.ON_THE_GROUND);
        readyAt = new int[world.size()];
        trouble = new int[world.size()];
        troubleRisk = new float[world.size()];
        swapNotice = new int[world.size()];
        Arrays.fill(swapNotice, Integer.MIN_VALUE);
        for (int f = 0; f < phase.length; f++) {
            phase[f] = Phase.AT_GATE;
            readyAt[f] = UNKNOWN;
            place(f, world.due(f));
        }
    }

    /** Names who is told of each flight whose expected landing may have changed. */
    void tell(IntConsumer changed) {
        listener = changed;
    }

    /** How long a flight is expected to take, with no queue. */
    int flightMinutes(int flight) {
        return Math.max(1, world.block(flight) + ReplanTuning.OVERRUN_MINUTES);
    }

    /** The flight that brings this one's aircraft, or {@link Timetable#NONE}. */
    int previous(int flight) {
        return rotations.previous(flight);
    }

    int next(int flight) {
        return rotations.next(flight);
    }

    int turn(int flight) {
        return rotations.turn(flight);
    }

    /** Whether its aircraft comes from an earlier flight that is not cancelled. */
    boolean hasInbound(int flight) {
        int inbound = previous(flight);
        return inbound != Timetable.NONE && phase[inbound] != Phase.CANCELLED;
    }

    boolean atGate(int flight) {
        return flight != Timetable.NONE && phase[flight] == Phase.AT_GATE;
    }

    /** The first flight of an aircraft's that has not left, among those up to this one. */
    int firstAtGate(int flight) {
        int first = flight;
        while (atGate(previous(first))) {
            first = previous(first);
        }
        return first;
    }

    /** When a flight could leave if its aircraft lands at some minute, and it has no trouble but what is known. */
    int earliest(int flight, int aircraftLands) {
        if (readyAt[flight] != UNKNOWN) {
            return Math.max(now, readyAt[flight]);
        }
        int ready = Math.max(Math.max(now, world.due(flight)), hasInbound(flight) ? aircraftLands + turn(flight) : now);
        return Math.max(swapNotice[flight], ready + trouble[flight]);
    }

    /** The same, as things stand. A slot is given on this, as on an airline's own estimate. */
    int earliest(int flight) {
        int inbound = previous(flight);
        return earliest(flight, inbound == Timetable.NONE ? now : lands[inbound]);
    }

    /** Takes a flight at its gate out of the queues, so that it can be priced without itself. Place it again afterwards. */
    void lift(int flight) {
        count(flight, -1);
    }

    /** Expects a flight that is in no queue to leave at some minute. */
    void place(int flight, int minute) {
        leaves[flight] = minute;
        boolean untried = phase[flight] == Phase.AT_GATE && readyAt[flight] == UNKNOWN;
        troubleRisk[flight] =
                untried && minute < earliest(flight) + ReplanTuning.SERIOUS_TROUBLE_MINUTES ? (float) troubleShare : 0;
        int takesOff =
                phase[flight] == Phase.AIRBORNE ? minute : Math.max(now, minute + queues.runwayWait(flight, minute));
        overhead[flight] = takesOff + flightMinutes(flight);
        lands[flight] = overhead[flight] + queues.airborneWait(flight, overhead[flight]);
        count(flight, 1);
        listener.accept(flight);
    }

    /** Expects a flight at its gate to leave at some minute, and to meet the queues as they now are. */
    void move(int flight, int minute) {
        int takesOff = overhead[flight] - flightMinutes(flight);
        if (leaves[flight] != minute
                || readyAt[flight] != UNKNOWN
                || takesOff != minute + queues.runwayWait(flight, minute)
                || lands[flight] != overhead[flight] + queues.airborneWait(flight, overhead[flight])) {
            lift(flight);
            place(flight, minute);
        }
    }

    private void count(int flight, int sign) {
        FluidQueue out = queues.toTakeOff(flight);
        if (out != null && phase[flight] != Phase.AIRBORNE) {
            count(out, leaves[flight], sign, troubleRisk[flight]);
        }
        FluidQueue in = queues.toLand(flight);
        if (in != null) {
            count(in, overhead[flight], sign, troubleRisk[flight]);
        }
    }

    private static void count(FluidQueue queue, int minute, int sign, double risk) {
        queue.add(minute, sign * (1 - risk));
        if (risk > 0) {
            queue.add(minute + ReplanTuning.TROUBLE_MINUTES, sign * risk);
        }
    }

    /** Two flights have exchanged aircraft, and neither can leave before the notice has passed. */
    void swap(int one, int other) {
        rotations.swap(one, other);
        for (int f : new int[] {one, other}) {
            readyAt[f] = UNKNOWN;
            doubt[f] = Doubt.ON_THE_GROUND;
            swapNotice[f] = now + world.noticeMinutes();
        }
    }

    /** Takes in what has happened up to this minute. A step, as the first call must be, looks at every flight. */
    void observe(Situation known, boolean step) {
        now = known.now();

        int[] order = schedule.byDeparture;
        while (activeSoFar < order.length
                && world.departure(order[activeSoFar])
                        <= now + Math.max(Situation.CANCELLATION_NOTICE_MINUTES, 2 * world.noticeMinutes())) {
            active.add(order[activeSoFar++]);
        }
        waiting.clear();
        overtaken.clear();

        int near = now + ReplanTuning.APPROACH_MINUTES;
        if (step) {
            watched.clear();
            dueSoon.clear();
            int inView = now % ReplanTuning.REVIEW_MINUTES == 0 ? Integer.MAX_VALUE : near;
            active.retain(f -> {
                if (!over(f) && (phase[f] != Phase.AIRBORNE || overhead[f] < inView || known.landed(f) != UNKNOWN)) {
                    observe(f, known);
                }
                if (phase[f] == Phase.AT_GATE) {
                    dueSoon.add(f);
                }
                if (phase[f] == Phase.AT_GATE
                        ? world.due(f) < now + ReplanTuning.STEP
                        : phase[f] == Phase.QUEUED || (phase[f] == Phase.AIRBORNE && overhead[f] < near)) {
                    watched.add(f);
                }
                return !over(f);
            });
        } else {
            watched.retain(f -> {
                if (phase[f] == Phase.AT_GATE
                        ? world.due(f) <= now
                        : phase[f] == Phase.QUEUED || known.landed(f) != UNKNOWN) {
                    observe(f, known);
                }
                return !over(f);
            });
        }
        overtaken.retain(this::atGate);
    }

    private boolean over(int flight) {
        return phase[flight] == Phase.CANCELLED || phase[flight] == Phase.LANDED;
    }

    private void observe(int f, Situation known) {
        int expected = lands[f];
        if (known.cancelled(f)) {
            lift(f);
            phase[f] = Phase.CANCELLED;
            doubt[f] = Doubt.NONE;
            cancelled.add(f);
        } else if (!known.released(f)) {
            observeGate(f, known.readyAt(f));
            return;
        } else {
            observeUnderWay(f, known.left(f), known.landed(f));
        }
        if (over(f) || Math.abs(lands[f] - expected) >= NEWS_MINUTES) {
            listener.accept(f);
            if (next(f) != Timetable.NONE) {
                overtaken.add(next(f));
            }
        }
    }

    private void observeUnderWay(int f, int left, int landed) {
        if (phase[f] != Phase.AIRBORNE) {
            lift(f);
            int released = phase[f] == Phase.QUEUED ? leaves[f] : now - 1;
            phase[f] = left == UNKNOWN ? Phase.QUEUED : Phase.AIRBORNE;
            doubt[f] = Doubt.IN_THE_AIR;
            place(f, left == UNKNOWN ? released : left);
            FluidQueue out = queues.toTakeOff(f);
            if (out != null && left != UNKNOWN) {
                out.serve(left);
            }
        }
        if (landed != UNKNOWN) {
            lift(f);
            phase[f] = Phase.LANDED;
            doubt[f] = Doubt.NONE;
            lands[f] = landed;
            FluidQueue in = queues.toLand(f);
            if (in != null) {
                in.serve(landed);
            }
        } else if (now < overhead[f]) {
            lands[f] = overhead[f] + queues.airborneWait(f, overhead[f]);
        } else {
            // The longer that a flight is overdue, the longer it is likely to be yet.
            lands[f] = Math.max(
                    lands[f],
                    now + ReplanTuning.OVERDUE_MINUTES + (int) (ReplanTuning.OVERDUE_GROWTH * (now - overhead[f])));
        }
    }

    private void observeGate(int flight, int troubleEnds) {
        boolean news = troubleEnds != readyAt[flight];
        if (news && troubleEnds != UNKNOWN && troubleEnds > swapNotice[flight] && readyAt[flight] == UNKNOWN) {
            trouble[flight] = Math.max(0, troubleEnds - now);
            double serious = trouble[flight] >= ReplanTuning.SERIOUS_TROUBLE_MINUTES ? 1 : 0;
            troubleShare += ReplanTuning.LEARNING_RATE * (serious - troubleShare);
        }
        readyAt[flight] = troubleEnds;
        doubt[flight] = troubleEnds == UNKNOWN ? Doubt.ON_THE_GROUND : Doubt.WHEN_READY;
        if (troubleEnds <= now) {
            waiting.add(flight);
        }
        if (news || leaves[flight] < now - ReplanTuning.STEP) {
            overtaken.add(flight);
        }
    }

    /** The scenario's own flights as they are expected. */
    Plan asPlan() {
        int[] departure = new int[world.day().size()];
        int[] arrival = new int[departure.length];
        for (int f = 0; f < departure.length; f++) {
            departure[f] = phase[f] == Phase.CANCELLED ? Plan.CANCELLED : Math.max(0, leaves[f] - world.departure(f));
            arrival[f] = lands[f] - world.arrival(f);
        }
        return new Plan(world.day(), departure, arrival);
    }
}
