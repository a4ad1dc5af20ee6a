package org.gatehold.flying;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/** Flies one day to the minute. Within a minute, flights ask to land, then the policy decides, then flights ask to leave. */
final class Simulation {
    private static final int UNKNOWN = Situation.UNKNOWN;

    private final World world;
    private final CapacityOutcome capacityOutcome;
    private final Disturbances disturbances;
    private final FlightTimes times;
    private final OrderLog log;
    private final Gates gates;
    private final Rotations rotations;
    private final Manifest parties;
    private final Requests landings = new Requests();
    private final Requests departures = new Requests();

    /** By flight, when it next asks to leave its gate. Any other request of its own is out of date. */
    private final int[] asks;

    /** By airport; null where there is no limit. */
    private final @Nullable Runways[] runways;

    /** By flight, whether it has been cancelled or will be. */
    private final boolean[] lost;

    private final Runways[] limited;
    private int now;

    Simulation(World world, Disturbances disturbances) {
        this(CapacityOutcome.certain(world), disturbances, null);
    }

    Simulation(CapacityOutcome capacityOutcome, Disturbances disturbances) {
        this(capacityOutcome, disturbances, null);
    }

    /** Begins at dawn, or takes over from another day at its present minute. */
    private Simulation(CapacityOutcome capacityOutcome, Disturbances disturbances, @Nullable Simulation past) {
        this.capacityOutcome = capacityOutcome;
        this.disturbances = disturbances;
        world = capacityOutcome.truth();
        times = new FlightTimes(world.size());
        log = past == null ? new OrderLog(world) : new OrderLog(past.log);
        gates = past == null ? new Gates(world, log) : new Gates(past.gates, log);
        rotations = past == null ? new Rotations(world) : new Rotations(past.rotations);
        parties = new Manifest(world, log.rebookings());
        asks = times.left.clone();
        lost = new boolean[world.size()];
        disturbances.cancelled.stream().forEach(f -> lost[f] = true);
        runways = new Runways[world.airports().size()];
        for (int airport : world.limitedAirports()) {
            runways[airport] = new Runways(world, airport);
        }
        limited = Stream.of(runways).filter(Objects::nonNull).toArray(Runways[]::new);
        if (past == null) {
            begin();
        } else {
            takeOver(past);
        }
    }

    private void begin() {
        now = world.dawn();
        IntStream.range(0, world.size()).filter(world::cancelled).forEach(this::lose);
        for (int f = 0; f < world.size(); f++) {
            int inbound = rotations.previous(f);
            if (inbound == Timetable.NONE || lost(inbound)) {
                prepare(f, world.due(f));
            }
        }
    }

    /** Uses only what is known of the other day, so a flight in the air is expected after its block time. */
    private void takeOver(Simulation other) {
        FlightTimes past = other.times;
        now = other.now;
        past.dropped.stream().forEach(this::lose);
        List<Integer> queued = new ArrayList<>();
        for (int f = 0; f < world.size(); f++) {
            times.notReadyBefore[f] = past.notReadyBefore[f];
            times.released[f] = past.released[f];
            times.left[f] = past.left[f];
            times.landed[f] = past.landed[f];
            if (past.landed[f] != UNKNOWN) {
                times.overhead[f] = past.overhead[f];
                occupy(world.destination(f), past.landed[f], true);
            } else if (past.left[f] != UNKNOWN && !lost(f)) {
                setOut(f);
            } else if (past.released[f] != UNKNOWN && !lost(f)) {
                queued.add(f);
            }
            if (past.left[f] != UNKNOWN) {
                occupy(world.origin(f), past.left[f], false);
            }
        }
        queued.sort(Comparator.comparingInt(f -> past.released[f]));
        queued.forEach(this::askForRunway);
        for (int f = 0; f < world.size(); f++) {
            int inbound = rotations.previous(f);
            if (past.aircraftReady[f] <= now) {
                prepare(f, past.aircraftReady[f]);
            } else if (inbound == Timetable.NONE || lost(inbound)) {
                prepare(f, now);
            } else if (past.landed[inbound] != UNKNOWN) {
                prepare(f, past.landed[inbound] + rotations.turn(f));
            }
        }
    }

    private void occupy(int airport, int minute, boolean landing) {
        Runways own = runways[airport];
        if (own != null) {
            own.occupy(minute, landing, now);
        }
    }

    int now() {
        return now;
    }

    Situation copyOfWhatIsKnown() {
        Known known = new Known();
        CapacityOutcome expected = new CapacityOutcome(
                "", known.world(), List.of(new CapacityOutcome.News(now, known.prospects())), Set.of());
        return new Simulation(expected, known.seen(), this).new Known();
    }

    FlownDay fly(Policy policy) {
        flyUntil(policy, Policy.NEVER);
        return outcome();
    }

    /** Flies the day without pricing its passengers. */
    Plan times(Policy policy) {
        flyUntil(policy, Policy.NEVER);
        return flownTimes();
    }

    /** Stops at a minute, once its flights have asked to land and before the policy decides. */
    Situation flyUntil(Policy policy, int until) {
        Known known = new Known();
        Policy.Tower tower = new Listening(known);
        for (int decision = now; ; ) {
            serveArrivals();
            if (now >= until) {
                return known;
            }
            if (now >= decision) {
                decision = policy.decide(known, tower);
            }
            serveDepartures();
            int next = Math.min(landings.minute(), departures.minute());
            for (Runways own : limited) {
                next = own.busy() ? now : next;
            }
            if (next == Policy.NEVER) {
                now = until == Policy.NEVER ? now : until;
                return known;
            }
            now = Math.max(now + 1, Math.min(next, Math.min(decision, until)));
        }
    }

    private void serveArrivals() {
        while (landings.minute() <= now) {
            int since = landings.minute();
            int flight = landings.take();
            Runways own = runways[world.destination(flight)];
            if (own == null) {
                land(flight, true);
            } else {
                own.askToLand(flight, since);
            }
        }
        Runways.Service landing = this::land;
        for (Runways own : limited) {
            own.serveArrivals(now, landing);
        }
    }

    private void serveDepartures() {
        while (departures.minute() <= now) {
            int minute = departures.minute();
            int flight = departures.take();
            if (asks[flight] == minute && atGate(flight)) {
                asks[flight] = gates.nextChance(flight, readyAt(flight), disturbances.miss(flight), now);
                if (asks[flight] > now) {
                    departures.add(asks[flight], flight);
                } else {
                    times.released[flight] = now;
                    askForRunway(flight);
                }
            }
        }
        Runways.Service takeOff = this::takeOff;
        for (Runways own : limited) {
            own.serveDepartures(now, takeOff);
        }
    }

    private boolean lost(int flight) {
        return lost[flight];
    }

    private void lose(int flight) {
        times.dropped.set(flight);
        lost[flight] = true;
    }

    private boolean atGate(int flight) {
        return times.aircraftReady[flight] != UNKNOWN && times.released[flight] == UNKNOWN && !lost(flight);
    }

    /** A flight's own trouble runs from when its aircraft is ready, so a ground hold absorbs it. */
    private int readyAt(int flight) {
        return Math.max(times.notReadyBefore[flight], times.aircraftReady[flight] + disturbances.atGate(flight));
    }

    private void prepare(int flight, int aircraftReady) {
        times.aircraftReady[flight] = Math.max(aircraftReady, world.due(flight));
        askToLeave(flight);
    }

    private void askToLeave(int flight) {
        if (atGate(flight) && asks[flight] != Math.max(now, readyAt(flight))) {
            asks[flight] = Math.max(now, readyAt(flight));
            departures.add(asks[flight], flight);
        }
    }

    private void askForRunway(int flight) {
        Runways own = runways[world.origin(flight)];
        if (own == null) {
            takeOff(flight, true);
        } else {
            own.askToLeave(flight, times.released[flight]);
        }
    }

    private void takeOff(int flight, boolean served) {
        if (served) {
            times.left[flight] = now;
            setOut(flight);
        } else {
            drop(flight);
        }
    }

    /** No flight takes less than half its block time. */
    private void setOut(int flight) {
        int soonest = times.left[flight] + Math.max(1, world.block(flight) / 2);
        times.overhead[flight] =
                Math.max(soonest, times.left[flight] + world.block(flight) + disturbances.enRoute(flight));
        landings.add(times.overhead[flight], flight);
        Runways own = runways[world.destination(flight)];
        if (own != null) {
            own.expect(flight, times.overhead[flight]);
        }
    }

    private void land(int flight, boolean served) {
        if (!served) {
            drop(flight);
            return;
        }
        times.landed[flight] = now;
        int next = rotations.next(flight);
        if (next != Timetable.NONE) {
            prepare(next, now + rotations.turn(next));
        }
    }

    /** A cancelled flight breaks its aircraft's rotation, so the next one waits for nothing. */
    private void drop(int flight) {
        boolean linked = !lost(flight);
        lose(flight);
        if (linked && rotations.next(flight) != Timetable.NONE) {
            prepare(rotations.next(flight), now);
        }
    }

    private Plan flownTimes() {
        int[] departureDelay = new int[world.day().size()];
        int[] arrivalDelay = new int[departureDelay.length];
        Arrays.setAll(departureDelay, f -> lost(f) ? Plan.CANCELLED : times.left[f] - world.departure(f));
        Arrays.setAll(arrivalDelay, f -> lost(f) ? 0 : times.landed[f] - world.arrival(f));
        return new Plan(world.day(), departureDelay, arrivalDelay);
    }

    private FlownDay outcome() {
        int[] ready = new int[world.day().size()];
        int[] queued = new int[ready.length];
        int[] circling = new int[ready.length];
        Arrays.setAll(ready, f -> lost(f) ? world.departure(f) : readyAt(f));
        Arrays.setAll(queued, f -> lost(f) ? 0 : times.left[f] - times.released[f]);
        Arrays.setAll(circling, f -> lost(f) ? 0 : times.landed[f] - times.overhead[f]);
        return new FlownDay(world, flownTimes(), log, ready, queued, circling, disturbances.diverted);
    }

    private final class Listening implements Policy.Tower {
        private final Situation known;

        Listening(Situation known) {
            this.known = known;
        }

        @Override
        public void hold(int flight, int notBefore, OrderKind kind, String reason) {
            int departure = Math.max(notBefore, world.departure(flight));
            if (reachable(flight) && departure != log.lastGiven(flight, kind)) {
                log.add(new Order(now, flight, kind, departure, reason));
                askToLeave(flight);
            }
        }

        @Override
        public void cancel(int flight, String reason) {
            if (reachable(flight)) {
                log.add(new Order(now, flight, OrderKind.CANCEL, world.departure(flight), reason));
                drop(flight);
            }
        }

        @Override
        public boolean swap(int flight, int other, String reason) {
            if (!AirlineRules.maySwap(known, rotations, flight, other)) {
                return false;
            }
            log.add(new Order(now, flight, OrderKind.SWAP, world.departure(flight), other, reason));
            rotations.swap(flight, other);
            for (int f : new int[] {flight, other}) {
                int landed = times.landed[rotations.previous(f)];
                times.notReadyBefore[f] = Math.max(times.notReadyBefore[f], now + world.noticeMinutes());
                times.aircraftReady[f] = UNKNOWN;
                asks[f] = UNKNOWN;
                if (landed != UNKNOWN) {
                    prepare(f, Math.max(now + 1, landed + rotations.turn(f)));
                }
            }
            return true;
        }

        @Override
        public boolean rebook(int itinerary, int passengers, int first, int second) {
            EarlyRebooking move = new EarlyRebooking(now, itinerary, passengers, first, second);
            if (!AirlineRules.mayRebook(known, parties, move)) {
                return false;
            }
            log.add(move);
            parties.move(move);
            times.notReadyBefore[first] = Math.max(
                    times.notReadyBefore[first],
                    now + world.scenario().settings().minConnectMinutes());
            askToLeave(first);
            return true;
        }

        private boolean reachable(int flight) {
            return times.released[flight] == UNKNOWN && !times.dropped.get(flight);
        }
    }

    private final class Known implements Situation {
        @Override
        public int now() {
            return now;
        }

        @Override
        public World world() {
            return Prospect.middle(prospects());
        }

        @Override
        public List<Prospect> prospects() {
            return capacityOutcome.expectedAt(now);
        }

        @Override
        public OrderLog log() {
            return log;
        }

        @Override
        public int left(int flight) {
            return times.left[flight];
        }

        @Override
        public int landed(int flight) {
            return times.landed[flight];
        }

        @Override
        public boolean released(int flight) {
            return times.released[flight] != UNKNOWN;
        }

        @Override
        public boolean cancelled(int flight) {
            return lost(flight)
                    && (times.dropped.get(flight) || now >= world.departure(flight) - CANCELLATION_NOTICE_MINUTES);
        }

        @Override
        public int readyAt(int flight) {
            return times.aircraftReady[flight] <= now && !lost(flight) ? Simulation.this.readyAt(flight) : UNKNOWN;
        }

        @Override
        public Rotations rotations() {
            return rotations;
        }

        @Override
        public int waitedWithoutNotice(int flight) {
            return gates.waitedWithoutNotice(flight);
        }

        @Override
        public int roomToDepart(int airport) {
            Runways own = runways[airport];
            return own == null ? Integer.MAX_VALUE : own.roomToDepart(now);
        }

        @Override
        public int departureQueue(int airport) {
            Runways own = runways[airport];
            return own == null ? 0 : own.departureQueue();
        }

        @Override
        public Function<Policy, Plan> dayAsKnown() {
            World expected = world();
            Disturbances seen = seen();
            return other -> new Simulation(expected, seen).times(other);
        }

        @Override
        public FlownDay expectedUnder(Policy rest) {
            return new Simulation(CapacityOutcome.certain(world()), seen(), Simulation.this).fly(rest);
        }

        private Disturbances seen() {
            Disturbances seen = Disturbances.none(world.size());
            for (int f = 0; f < world.size(); f++) {
                seen.atGate[f] = times.aircraftReady[f] <= now ? disturbances.atGate(f) : 0;
                seen.enRoute[f] = times.landed[f] <= now ? disturbances.enRoute(f) : 0;
                seen.cancelled.set(f, disturbances.cancelled.get(f) && cancelled(f));
            }
            return seen;
        }
    }
}
