package org.gatehold.rationing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.OrderLog;
import org.gatehold.flying.Policy;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramParameters;
import org.gatehold.scenario.RationingRule;
import org.gatehold.scenario.TimeGrid;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * One airport's program and ground stop on a day that is being flown. A policy asks what slots an action would give,
 * may exchange flights among them, and then gives them. One serves one day, and each call reads only the airport's arrivals.
 */
public final class RunningProgram {
    private final World world;
    private final TimeGrid minutes;
    private final Arrivals arrivals;

    /** By place among the arrivals, the flight's place in the world. */
    private final int[] flights;

    /** A ground stop's orders whose minute has not come. */
    private final List<Order> waiting = new ArrayList<>();

    /** By place in the world. */
    private final BitSet controlled = new BitSet();

    private @Nullable SlotAllocation slots;

    public RunningProgram(World world, Arrivals arrivals) {
        this.world = world;
        this.arrivals = arrivals;
        minutes = world.day().grid();
        flights = arrivals.flights().stream().mapToInt(world::find).toArray();
    }

    /** A copy, for a day that is flown on from here. */
    public RunningProgram(RunningProgram same) {
        world = same.world;
        arrivals = same.arrivals;
        minutes = same.minutes;
        flights = same.flights;
        waiting.addAll(same.waiting);
        controlled.or(same.controlled);
        slots = same.slots;
    }

    /** What is in force; empty before the first issue, and once the program is cancelled. */
    public Optional<ProgramParameters> parameters() {
        return Optional.ofNullable(slots).map(given -> given.step().parameters());
    }

    /** The slots in force, on the airlines' own estimates of when their flights are ready. */
    public Optional<SlotExchange> exchange(Situation known) {
        return Optional.ofNullable(slots).map(given -> new Rationing(arrivals, RationingRule.SCHEDULE)
                .exchange(given, new Flown(known, flight -> estimatedReady(known, flight))));
    }

    /** Whether the flight has a slot that the program holds it for. */
    public boolean controls(int flight) {
        return controlled.get(flight);
    }

    /** Rations on the airlines' own estimates, and gives the slots as they are. */
    public void take(ProgramAction action, Situation known, Policy.Tower tower) {
        give(ration(action, known, flight -> estimatedReady(known, flight)), known, tower);
    }

    /**
     * The slots that an action would give now. It changes nothing. An issue over a program in force revises and
     * compresses it. With none in force, the action must be an issue or a stop.
     *
     * @param ready for a flight at its gate, the minute at which it could leave but for EDCTs and stops
     */
    public SlotAllocation ration(ProgramAction action, Situation known, IntUnaryOperator ready) {
        return new Rationing(arrivals, RationingRule.SCHEDULE).after(slots, action, new Flown(known, ready));
    }

    /** Puts slots in force that have just been rationed. Giving their EDCTs is left to the caller. */
    public void adopt(SlotAllocation rationed) {
        slots = rationed.step().parameters().ended() == null ? rationed : null;
        controlled.clear();
        for (SlotAssignment one : rationed.assignments()) {
            if (slots != null && !one.exempt() && one.slot() != SlotAssignment.NO_SLOT) {
                controlled.set(flight(one));
            }
        }
    }

    private void give(SlotAllocation rationed, Situation known, Policy.Tower tower) {
        adopt(rationed);

        if (rationed.step().stopOrders() != null) {
            waiting.clear();
        }
        for (Order order : new StepOrders(world, this::place).of(rationed)) {
            if (order.minute() > known.now()) {
                waiting.add(order);
            } else {

                tower.hold(order.flight(), order.departure(), order.kind(), order.reason());
            }
        }
    }

    /** Gives the orders of a ground stop that was decided before it begins. Returns the next minute that has any, or never. */
    public int giveWaiting(Situation known, Policy.Tower tower) {
        waiting.stream()
                .filter(order -> order.minute() <= known.now())
                .forEach(order -> tower.hold(order.flight(), order.departure(), order.kind(), order.reason()));
        waiting.removeIf(order -> order.minute() <= known.now());
        return waiting.stream().mapToInt(Order::minute).min().orElse(Policy.NEVER);
    }

    /** The place in the world of a slot's flight. */
    public int flight(SlotAssignment one) {
        return flights[one.place()];
    }

    private int place(Flight flight) {
        return flights[arrivals.place(flight)];
    }

    /** The minute at which a slot's flight must leave its gate to land at some time. */
    public int gateMinute(SlotAssignment one, Instant touchdown) {
        return minutes.period(arrivals.gateTime(one.place(), touchdown));
    }

    /** When a flight at its gate could leave but for EDCTs and stops, if nothing goes wrong but what is known. */
    private int estimatedReady(Situation known, int flight) {
        OrderLog log = known.log();
        int ready = known.readyAt(flight);
        if (ready == Situation.UNKNOWN) {
            int inbound = known.rotations().previous(flight);
            ready = inbound == Timetable.NONE || known.cancelled(inbound)
                    ? world.due(flight)
                    : Math.max(
                            world.due(flight),
                            estimatedArrival(known, inbound) + known.rotations().turn(flight));
        }
        return Math.max(
                Math.max(ready, known.now()),
                Math.max(log.lastGiven(flight, OrderKind.AIRLINE), log.lastGiven(flight, OrderKind.METERING)));
    }

    private int estimatedArrival(Situation known, int flight) {
        if (known.landed(flight) != Situation.UNKNOWN) {
            return known.landed(flight);
        }
        OrderLog log = known.log();
        int leaves = known.released(flight)
                ? Math.min(known.left(flight), known.now())
                : Math.max(
                        estimatedReady(known, flight),
                        Math.max(log.lastGiven(flight, OrderKind.EDCT), log.lastGiven(flight, OrderKind.STOP)));
        return Math.max(known.now(), leaves + world.block(flight));
    }

    private final class Flown implements DaySoFar {
        private final Situation known;
        private final IntUnaryOperator ready;
        private final Instant now;

        Flown(Situation known, IntUnaryOperator ready) {
            this.known = known;
            this.ready = ready;
            now = minutes.startOf(known.now());
        }

        @Override
        public Instant now() {
            return now;
        }

        @Override
        public Status status(int place) {
            int f = flights[place];
            if (known.cancelled(f)) {
                return Status.CANCELLED;
            } else if (known.landed(f) != Situation.UNKNOWN) {
                return Status.LANDED;
            }
            return known.released(f) ? Status.LEFT : Status.AT_GATE;
        }

        @Override
        public Instant earliest(int place) {
            int f = flights[place];
            if (known.cancelled(f)) {
                return touchdown(place, world.departure(f));
            }
            return known.released(f)
                    ? Standing.later(now, touchdown(place, Math.min(known.left(f), known.now())))
                    : touchdown(place, Math.max(world.departure(f), ready.applyAsInt(f)));
        }

        /** Counted from the schedule, which may have seconds. */
        private Instant touchdown(int place, int gateMinute) {
            return arrivals.flights()
                    .get(place)
                    .arrival()
                    .plusSeconds(60L * (gateMinute - world.departure(flights[place])));
        }

        @Override
        public List<Edct> edcts(int place) {
            OrderLog log = known.log();
            if (!log.hasOrders(flights[place])) {
                return List.of();
            }
            List<Edct> edcts = new ArrayList<>();
            for (Order order : log.of(flights[place])) {
                if (order.kind() == OrderKind.EDCT) {
                    edcts.add(new Edct(
                            touchdown(place, order.minute() + world.noticeMinutes()),
                            touchdown(place, order.departure())));
                }
            }
            return edcts;
        }
    }
}
