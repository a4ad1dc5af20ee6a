package org.gatehold.policies.desk;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Policy;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.rationing.Arrivals;
import org.gatehold.rationing.RunningProgram;
import org.gatehold.rationing.SlotExchange;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramParameters;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/** A person's decisions as a policy. Slots are rationed from how the day stands, and only when they say so. */
public final class SpecialistPolicy implements Policy {
    /** Begins the reason of each order that the planner gives. */
    private static final String ADVISED = "On the planner's advice: ";

    private final World world;
    private final Function<IntUnaryOperator, Policy> planners;
    private final Deque<Decision> coming;
    private final Map<String, RunningProgram> programs = new TreeMap<>();

    private @Nullable Policy planner;
    private @Nullable Situation latest;
    private int advisedUntil;

    /** Takes what makes the planner that advises, from the minute before which each flight may not leave. */
    public SpecialistPolicy(World world, Function<IntUnaryOperator, Policy> planners, List<Decision> decisions) {
        this.world = world;
        this.planners = planners;
        coming = decisions.stream()
                .sorted(Comparator.comparing(Decision::time))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Adds decisions, in order of time, that come after all the others. */
    public SpecialistPolicy then(List<Decision> later) {
        coming.addAll(later);
        return this;
    }

    /** A copy, for a copy of the day. Any planner that advises starts afresh from the orders so far. */
    public SpecialistPolicy copy() {
        SpecialistPolicy copy = new SpecialistPolicy(world, planners, List.copyOf(coming));
        programs.forEach((airport, running) -> copy.programs.put(airport, new RunningProgram(running)));
        copy.advisedUntil = advisedUntil;
        copy.planner = planner == null ? null : planners.apply(copy::floor);
        return copy;
    }

    /** The planner's reason for an order; empty if the order was not its own. */
    public static Optional<String> advice(Order order) {
        return order.reason().startsWith(ADVISED)
                ? Optional.of(order.reason().substring(ADVISED.length()))
                : Optional.empty();
    }

    /** Those in force after the decisions so far, by airport. */
    public Map<String, Program> programs() {
        return inForce(parameters -> parameters.latest().groundStop() ? null : parameters.latest());
    }

    /** The last ground stop at each airport that has not been lifted, though it may have run out. */
    public Map<String, Program> stops() {
        return inForce(ProgramParameters::stop);
    }

    /** The slots that the decisions so far leave in force, by airport. */
    public Map<String, SlotExchange> slots(Situation known) {
        Map<String, SlotExchange> found = new TreeMap<>();
        programs.forEach((airport, running) -> running.exchange(known).ifPresent(slots -> found.put(airport, slots)));
        return found;
    }

    private Map<String, Program> inForce(Function<ProgramParameters, @Nullable Program> part) {
        Map<String, Program> found = new TreeMap<>();
        programs.forEach(
                (airport, running) -> running.parameters().map(part).ifPresent(one -> found.put(airport, one)));
        return found;
    }

    @Override
    public int decide(Situation known, Tower tower) {
        latest = known;
        while (!coming.isEmpty() && minute(coming.element().time()) <= known.now()) {
            take(coming.remove(), known, tower);
        }
        int next = coming.isEmpty() ? NEVER : minute(coming.element().time());
        for (RunningProgram running : programs.values()) {
            next = Math.min(next, running.giveWaiting(known, tower));
        }
        Policy advising = known.now() < advisedUntil ? planner : null;
        planner = advising;
        return advising == null ? next : Math.min(next, advising.decide(known, new Advising(tower)));
    }

    private int minute(Instant time) {
        return world.day().grid().period(time);
    }

    private void take(Decision decision, Situation known, Tower tower) {
        if (decision instanceof Decision.OnProgram order) {
            RunningProgram running = programs.computeIfAbsent(
                    order.airport(), airport -> new RunningProgram(world, new Arrivals(world.scenario(), airport)));
            if (possible(order.action(), running.parameters())) {
                running.take(order.action(), known, tower);
            }
        } else if (decision instanceof Decision.Hold hold) {
            tower.hold(place(hold.flight()), minute(hold.until()), OrderKind.AIRLINE, "It is held from the desk.");
        } else if (decision instanceof Decision.Release release) {
            int f = place(release.flight());
            OrderKind.HOLDS.forEach(kind -> tower.hold(f, world.departure(f), kind, "It is released from the desk."));
        } else if (decision instanceof Decision.Advice advice) {
            advisedUntil = advice.until() == null ? NEVER : minute(advice.until());
            if (planner == null) {
                planner = planners.apply(this::floor);
            }
        }
    }

    /** A decision in a saved day may find no program to act on. */
    private static boolean possible(ProgramAction action, Optional<ProgramParameters> inForce) {
        if (action instanceof ProgramAction.Extension extension) {
            return inForce.map(ProgramParameters::latest)
                    .filter(program ->
                            !program.groundStop() && extension.until().isAfter(program.until()))
                    .isPresent();
        }
        return inForce.isPresent() || action instanceof ProgramAction.Issue || action instanceof ProgramAction.Stop;
    }

    private int place(String flight) {
        int f = world.find(flight);
        if (f == Timetable.NONE) {
            throw new BadInputException(
                    "flight",
                    InputProblem.quote(flight) + " is not a flight of this day",
                    "Use decisions that were made for this scenario");
        }
        return f;
    }

    /** The minute before which the person's own orders do not let a flight leave. */
    private int floor(int flight) {
        int floor = world.departure(flight);
        for (OrderKind kind : OrderKind.HOLDS) {
            floor = Math.max(floor, ownHold(flight, kind));
        }
        return floor;
    }

    private int ownHold(int flight, OrderKind kind) {
        Order last = latest == null ? null : latest.log().givenBy(flight, kind, NEVER);
        return last == null || last.reason().startsWith(ADVISED) ? world.departure(flight) : last.departure();
    }

    /** Passes on the planner's orders, but for one that would replace the person's own or move a flight out of its slot. */
    private final class Advising implements Tower {
        private final Tower tower;

        Advising(Tower tower) {
            this.tower = tower;
        }

        @Override
        public void hold(int flight, int notBefore, OrderKind kind, String reason) {
            RunningProgram running = programs.get(world.flight(flight).destination());
            boolean slotted = kind == OrderKind.EDCT && running != null && running.controls(flight);
            int now = latest == null ? world.dawn() : latest.now();
            if (!slotted && ownHold(flight, kind) <= Math.max(now, world.departure(flight))) {
                tower.hold(flight, notBefore, kind, ADVISED + reason);
            }
        }

        @Override
        public void cancel(int flight, String reason) {
            tower.cancel(flight, ADVISED + reason);
        }

        @Override
        public boolean swap(int flight, int other, String reason) {
            return tower.swap(flight, other, ADVISED + reason);
        }

        @Override
        public boolean rebook(int itinerary, int passengers, int first, int second) {
            return tower.rebook(itinerary, passengers, first, second);
        }
    }
}
