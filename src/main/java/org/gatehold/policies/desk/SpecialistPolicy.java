package org.gatehold.policies.desk;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Orders;
import org.gatehold.flying.Policy;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.policies.replanning.LivePolicy;
import org.gatehold.policies.replanning.ReplanParameters;
import org.gatehold.policies.replanning.Stakes;
import org.gatehold.policies.replanning.TodayPolicy;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Exemptions;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/** A person's decisions as a policy. Slots are rationed by schedule from how the day stands, and only when they say so. */
public final class SpecialistPolicy implements Policy {
    private static final int NO_ORDER = Integer.MIN_VALUE;

    private final World world;
    private final Stakes stakes;
    private final Orders rationed;
    private final ReplanParameters parameters;
    private final Deque<Decision> coming;
    private final Map<String, Program> programs = new TreeMap<>();
    private final Map<String, Program> stops = new TreeMap<>();
    private final List<AdvisedOrder> advised = new ArrayList<>();

    // By flight, in minutes.
    private final int[] edct;
    private final int[] stopped;
    private final int[] held;

    private @Nullable LivePolicy planner;
    private int advisedUntil;

    /** The stakes, the orders of ration by schedule and the parameters are those of the planner that advises. */
    public SpecialistPolicy(
            World world, Stakes stakes, Orders rationed, ReplanParameters parameters, List<Decision> decisions) {
        this.world = world;
        this.stakes = stakes;
        this.rationed = rationed;
        this.parameters = parameters;
        coming = decisions.stream()
                .sorted(Comparator.comparing(Decision::time))
                .collect(Collectors.toCollection(ArrayDeque::new));
        edct = noOrders(world);
        stopped = noOrders(world);
        held = noOrders(world);
    }

    private static int[] noOrders(World world) {
        int[] minutes = new int[world.size()];
        Arrays.fill(minutes, NO_ORDER);
        return minutes;
    }

    /** Those in force after the decisions so far, by airport. */
    public Map<String, Program> programs() {
        return new TreeMap<>(programs);
    }

    /** The last ground stop at each airport that has not been lifted, though it may have run out. */
    public Map<String, Program> stops() {
        return new TreeMap<>(stops);
    }

    /** In order of time. */
    public List<AdvisedOrder> advised() {
        return List.copyOf(advised);
    }

    @Override
    public int decide(Situation known, Tower tower) {
        while (!coming.isEmpty() && minute(coming.element().time()) <= known.now()) {
            take(coming.remove(), known, tower);
        }
        LivePolicy advising = known.now() < advisedUntil ? planner : null;
        planner = advising;
        if (advising != null) {
            return advising.decide(known, noting(known, tower));
        }
        return coming.isEmpty() ? NEVER : minute(coming.element().time());
    }

    private int minute(Instant time) {
        return world.day().grid().period(time);
    }

    private void take(Decision decision, Situation known, Tower tower) {
        if (decision instanceof Decision.Issue issue) {
            lift(issue.program().airport());
            ration(issue.program(), known, tower);
        } else if (decision instanceof Decision.Extend extend) {
            Program running = programs.get(extend.airport());
            if (running != null && extend.until().isAfter(running.until())) {
                ration(running.until(extend.until()), known, tower);
            }
        } else if (decision instanceof Decision.Cancel cancel) {
            programs.remove(cancel.airport());
            lift(cancel.airport());
            boundFor(cancel.airport()).forEach(f -> {
                edct[f] = NO_ORDER;
                order(f, tower);
            });
        } else if (decision instanceof Decision.GroundStop stop) {
            stop(stop, tower);
        } else if (decision instanceof Decision.Hold hold) {
            int f = place(hold.flight());
            held[f] = minute(hold.until());
            order(f, tower);
        } else if (decision instanceof Decision.Release release) {
            int f = place(release.flight());
            edct[f] = NO_ORDER;
            stopped[f] = NO_ORDER;
            held[f] = NO_ORDER;
            order(f, tower);
        } else if (decision instanceof Decision.Advice advice) {
            advisedUntil = advice.until() == null ? NEVER : minute(advice.until());
            if (planner == null) {
                planner =
                        new LivePolicy(known.world(), stakes, rationed, parameters, f -> Math.max(held[f], stopped[f]));
            }
        }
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

    private IntStream boundFor(String airport) {
        return IntStream.range(0, world.day().size())
                .filter(f -> world.flight(f).destination().equals(airport));
    }

    private void lift(String airport) {
        stops.remove(airport);
        boundFor(airport).forEach(f -> stopped[f] = NO_ORDER);
    }

    private void ration(Program program, Situation known, Tower tower) {
        programs.put(program.airport(), program);
        int[] given = TodayPolicy.rationOnce(known, stakes, program, f -> Math.max(held[f], stopped[f]));
        boundFor(program.airport()).forEach(f -> {
            edct[f] = given[f];
            order(f, tower);
        });
    }

    private void stop(Decision.GroundStop decision, Tower tower) {
        Program stop = Program.of(decision.airport(), decision.time(), decision.until(), List.of(1))
                .withScope(decision.scope())
                .withGroundStop(true);
        Exemptions exemptions = new Exemptions(world.scenario(), stop);
        stops.put(stop.airport(), stop);
        boundFor(stop.airport()).forEach(f -> {
            stopped[f] = exemptions.exempt(world.flight(f)) ? NO_ORDER : minute(stop.until());
            order(f, tower);
        });
    }

    private void order(int flight, Tower tower) {
        tower.hold(flight, edct[flight], OrderKind.EDCT, "The desk's program gives it this slot.");
        tower.hold(flight, stopped[flight], OrderKind.STOP, "The desk stops departures for its destination.");
        tower.hold(flight, held[flight], OrderKind.AIRLINE, "The desk holds it.");
    }

    private Tower noting(Situation known, Tower tower) {
        return new Tower() {
            @Override
            public void hold(int flight, int notBefore, OrderKind kind, String reason) {
                advised.add(new AdvisedOrder(known.now(), flight, notBefore, kind));
                tower.hold(flight, notBefore, kind, reason);
            }

            @Override
            public void cancel(int flight, String reason) {
                tower.cancel(flight, reason);
            }
        };
    }
}
