package org.gatehold.flying;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * Flies one day to the minute. Within a minute, flights ask to land, then the policy decides, then flights ask to leave.
 * A runway names a flight's time as soon as it asks, so the {@link Situation} hides each time until it has come.
 */
final class Simulation {
    private static final int UNKNOWN = Situation.UNKNOWN;

    private final World world;
    private final Unfolding unfolding;
    private final Disturbances disturbances;
    private final Orders orders;
    private final Requests requests = new Requests();
    /** By airport; null where there is no limit. */
    private final @Nullable Runways[] runways;

    // By flight, in minutes; UNKNOWN until they are settled.
    /** When it is due and its aircraft is ready. */
    private final int[] ready;

    private final int[] released;
    private final int[] left;
    private final int[] overhead;
    private final int[] landed;
    /** The flights that were ordered not to fly, or that no runway would take. */
    private final BitSet dropped = new BitSet();
    /** By flight, how many orders it has had. */
    private final int[] ordersGiven;

    private int now;

    Simulation(World world, Disturbances disturbances) {
        this(Unfolding.certain(world), disturbances);
    }

    Simulation(Unfolding unfolding, Disturbances disturbances) {
        this.unfolding = unfolding;
        world = unfolding.truth();
        this.disturbances = disturbances;
        orders = new Orders(world);
        ready = unknown(world);
        released = unknown(world);
        left = unknown(world);
        overhead = unknown(world);
        landed = unknown(world);
        ordersGiven = new int[world.size()];
        now = world.firstMinute();
        IntStream.range(0, world.size()).filter(world::cancelled).forEach(dropped::set);
        runways = new Runways[world.airports().size()];
        for (int airport : world.limitedAirports()) {
            runways[airport] = new Runways(world, airport);
        }
    }

    private static int[] unknown(World world) {
        int[] minutes = new int[world.size()];
        Arrays.fill(minutes, UNKNOWN);
        return minutes;
    }

    FlownDay fly(Policy policy) {
        flyUntil(policy, Policy.NEVER);
        return outcome();
    }

    /** Stops at a minute, once its flights have asked to land and before the policy decides. */
    Situation flyUntil(Policy policy, int minute) {
        for (int f = 0; f < world.size(); f++) {
            int inbound = world.previous(f);
            if (inbound == Timetable.NONE || lost(inbound)) {
                prepare(f, world.due(f));
            }
        }
        return run(policy, minute);
    }

    private Situation run(Policy policy, int until) {
        Known known = new Known();
        Policy.Tower tower = new Listening();
        int decision = now;
        while (!requests.isEmpty()) {
            boolean landing = requests.landing();
            if (decision < until && (decision < requests.minute() || (decision == requests.minute() && !landing))) {
                now = decision;
                decision = Math.max(now + 1, policy.decide(known, tower));
                continue;
            } else if (requests.minute() > until || (requests.minute() == until && !landing)) {
                break;
            }
            now = requests.minute();
            int flight = requests.take();
            if (landing) {
                land(flight);
            } else if (atGate(flight) && now >= Math.max(troubleEnds(flight), orders.notBefore(flight))) {
                leave(flight);
            }
        }
        now = until == Policy.NEVER ? now : Math.max(now, until);
        return known;
    }

    /** Takes over from another day at its present minute, with only what is known of it. */
    private void takeOver(Simulation past, Situation known) {
        now = past.now;
        past.orders.giveTo(orders);
        dropped.or(past.dropped);
        List<Integer> queued = new ArrayList<>();
        for (int f = 0; f < world.size(); f++) {
            ordersGiven[f] = past.ordersGiven[f];
            released[f] = past.released[f];
            left[f] = known.left(f);
            landed[f] = known.landed(f);
            if (left[f] != UNKNOWN) {
                occupy(world.origin(f), left[f], false);
                overhead[f] = landed[f] == UNKNOWN ? left[f] + world.block(f) : past.overhead[f];
            } else if (released[f] != UNKNOWN && !lost(f)) {
                queued.add(f);
            }
            if (landed[f] != UNKNOWN) {
                occupy(world.destination(f), landed[f], true);
            } else if (left[f] != UNKNOWN && !lost(f)) {
                requests.add(Math.max(now, overhead[f]), true, f);
            }
        }
        queued.sort(Comparator.comparingInt(f -> released[f]));
        queued.forEach(this::leave);
        for (int f = 0; f < world.size(); f++) {
            int inbound = world.previous(f);
            if (past.ready[f] <= now) {
                prepare(f, past.ready[f]);
            } else if (inbound == Timetable.NONE || lost(inbound)) {
                prepare(f, now);
            } else if (landed[inbound] != UNKNOWN) {
                prepare(f, landed[inbound] + world.turn(f));
            }
        }
    }

    private void occupy(int airport, int minute, boolean landing) {
        Runways limited = runways[airport];
        if (limited != null) {
            limited.occupy(minute, landing);
        }
    }

    private boolean lost(int flight) {
        return dropped.get(flight) || disturbances.cancelled.get(flight);
    }

    private boolean atGate(int flight) {
        return ready[flight] != UNKNOWN && released[flight] == UNKNOWN && !lost(flight);
    }

    /** A flight's own trouble runs from when its aircraft is ready, so a ground hold absorbs it. */
    private int troubleEnds(int flight) {
        return ready[flight] + disturbances.atGate(flight);
    }

    private void prepare(int flight, int aircraftReady) {
        ready[flight] = Math.max(aircraftReady, world.due(flight));
        askToLeave(flight);
    }

    /** An earlier request stays in the queue, and is passed over if the order has since moved. */
    private void askToLeave(int flight) {
        if (atGate(flight)) {
            requests.add(Math.max(now, Math.max(troubleEnds(flight), orders.notBefore(flight))), false, flight);
        }
    }

    private int serve(int airport, boolean landing) {
        Runways limited = runways[airport];
        return limited == null ? now : limited.serve(now, landing);
    }

    private void leave(int flight) {
        released[flight] = Math.min(released[flight], now);
        int minute = serve(world.origin(flight), false);
        if (minute == Runways.NEVER) {
            drop(flight);
            return;
        }
        left[flight] = minute;
        int block = world.block(flight);
        overhead[flight] = minute + Math.max(block / 2, block + disturbances.enRoute(flight));
        requests.add(overhead[flight], true, flight);
    }

    private void land(int flight) {
        int minute = serve(world.destination(flight), true);
        if (minute == Runways.NEVER) {
            drop(flight);
            return;
        }
        landed[flight] = minute;
        int next = world.next(flight);
        if (next != Timetable.NONE) {
            prepare(next, minute + world.turn(next));
        }
    }

    /** A cancelled flight breaks its aircraft's rotation, so the next one waits for nothing. */
    private void drop(int flight) {
        boolean linked = !lost(flight);
        dropped.set(flight);
        if (linked && world.next(flight) != Timetable.NONE) {
            prepare(world.next(flight), now);
        }
    }

    private FlownDay outcome() {
        int listed = world.day().size();
        int[] departureDelay = new int[listed];
        int[] arrivalDelay = new int[listed];
        int[] queued = new int[listed];
        int[] circling = new int[listed];
        for (int f = 0; f < listed; f++) {
            if (lost(f)) {
                departureDelay[f] = Plan.CANCELLED;
            } else {
                departureDelay[f] = left[f] - world.departure(f);
                arrivalDelay[f] = landed[f] - world.arrival(f);
                queued[f] = left[f] - released[f];
                circling[f] = landed[f] - overhead[f];
            }
        }
        return new FlownDay(
                world, new Plan(world.day(), departureDelay, arrivalDelay), orders, queued, circling, ordersGiven);
    }

    private final class Listening implements Policy.Tower {
        @Override
        public void hold(int flight, int notBefore, OrderKind kind) {
            if (reachable(flight) && Math.max(notBefore, world.departure(flight)) != orders.notBefore(flight)) {
                orders.hold(flight, notBefore, kind);
                ordersGiven[flight]++;
                askToLeave(flight);
            }
        }

        @Override
        public void cancel(int flight) {
            if (reachable(flight)) {
                orders.cancel(flight);
                ordersGiven[flight]++;
                drop(flight);
            }
        }

        private boolean reachable(int flight) {
            return released[flight] == UNKNOWN && !dropped.get(flight);
        }
    }

    private final class Known implements Situation {
        @Override
        public int now() {
            return now;
        }

        @Override
        public World world() {
            return unfolding.expectedAt(now);
        }

        private int once(int minute) {
            return minute <= now ? minute : UNKNOWN;
        }

        @Override
        public int left(int flight) {
            return once(left[flight]);
        }

        @Override
        public int landed(int flight) {
            return once(landed[flight]);
        }

        @Override
        public boolean released(int flight) {
            return released[flight] != UNKNOWN;
        }

        @Override
        public boolean cancelled(int flight) {
            return dropped.get(flight)
                    || (disturbances.cancelled.get(flight) && now >= world.departure(flight) - NOTICE_MINUTES);
        }

        @Override
        public int able(int flight) {
            return ready[flight] <= now && !lost(flight) ? troubleEnds(flight) : UNKNOWN;
        }

        @Override
        public int notBefore(int flight) {
            return orders.notBefore(flight);
        }

        @Override
        public OrderKind kind(int flight) {
            return orders.kind(flight);
        }

        @Override
        public Plan timesSoFarAsKnown(Policy other) {
            return new Simulation(world(), seen()).fly(other).times();
        }

        @Override
        public FlownDay expectedUnder(Policy rest) {
            Simulation future = new Simulation(world(), seen());
            future.takeOver(Simulation.this, this);
            future.run(rest, Policy.NEVER);
            return future.outcome();
        }

        private Disturbances seen() {
            Disturbances seen = Disturbances.none(world.size());
            for (int f = 0; f < world.size(); f++) {
                seen.atGate[f] = ready[f] <= now ? disturbances.atGate(f) : 0;
                seen.enRoute[f] = landed[f] <= now ? disturbances.enRoute(f) : 0;
                seen.cancelled.set(f, disturbances.cancelled.get(f) && cancelled(f));
            }
            return seen;
        }
    }
}
