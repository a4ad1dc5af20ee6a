package org.gatehold.policies.replanning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Policy;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.plan.ProgramHolds;
import org.gatehold.rationing.Arrivals;
import org.gatehold.rationing.RunningProgram;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.jspecify.annotations.Nullable;

/**
 * A well-run program of today. Each epoch its slots are revised and compressed, and each airline substitutes within its
 * own. Airlines value their flights, and wait for passengers at the gate, exactly as {@link LivePolicy} does. Nobody sees a
 * price for the runways, and no tower meters its departures.
 */
public final class TodayPolicy implements Policy {
    private final ReplanParameters parameters;
    private final Function<World, List<Program>> programs;
    private final Outlook outlook;
    private final AircraftPlanner planner;
    /** By flight, the minute at which it must leave to meet its slot. */
    private final int[] edct;

    /** By airport, one for each of its programs. */
    private final Map<String, List<RunningProgram>> running = new TreeMap<>();

    private @Nullable World expected;
    private int nextEpoch = Integer.MIN_VALUE;

    /** Asks for the programs again whenever other weather comes to be expected. */
    public TodayPolicy(
            World world, Stakes stakes, Function<World, List<Program>> programs, ReplanParameters parameters) {
        this.parameters = parameters;
        this.programs = programs;
        outlook = new Outlook(world, (flight, phase, leaves, lands, sign) -> {});
        edct = new int[world.size()];
        Arrays.setAll(edct, world::departure);
        planner = new AircraftPlanner(outlook, stakes, new ProgramHolds(world.day()), new Slots(), parameters);
    }

    @Override
    public int decide(Situation known, Tower tower) {
        outlook.observe(known);
        int now = outlook.now;
        if (!known.world().equals(expected) || now >= nextEpoch) {
            expected = known.world();
            revise(known, tower);
        }
        outlook.overtaken.forEach(flight -> planner.replan(outlook.firstAtGate(flight)));

        for (int f : outlook.waiting) {
            int notBefore = Holds.notBefore(known, f);
            if (Math.min(outlook.leaves[f], notBefore) <= now || now % ReplanTuning.GATE_MINUTES == 0) {
                planner.replan(f);
            }
            if (outlook.leaves[f] <= now) {
                Holds.release(known, tower, f);
            } else if (notBefore <= now && planner.waitsForPassengers(f)) {
                tower.hold(f, outlook.leaves[f], OrderKind.AIRLINE, "It waits for connecting passengers.");
            }
        }
        return now + 1;
    }

    private void revise(Situation known, Tower tower) {
        nextEpoch = (Math.floorDiv(outlook.now, parameters.epochMinutes()) + 1) * parameters.epochMinutes();
        planner.lookAhead();
        replan(known);
        Map<String, List<Program>> wanted = programs.apply(known.world()).stream()
                .filter(program -> !program.groundStop() && parameters.allows(OrderKind.EDCT))
                .collect(Collectors.groupingBy(Program::airport, TreeMap::new, Collectors.toList()));
        wanted.forEach((airport, own) -> {
            List<RunningProgram> here = running.computeIfAbsent(airport, first -> new ArrayList<>());
            while (here.size() < own.size()) {
                here.add(new RunningProgram(outlook.world, new Arrivals(outlook.world.scenario(), airport)));
            }
        });
        running.forEach((airport, here) -> {
            List<Program> own = wanted.getOrDefault(airport, List.of());
            for (int i = 0; i < here.size(); i++) {
                RunningProgram program = here.get(i);
                if (i < own.size()) {
                    SlotAllocation slots =
                            program.ration(new ProgramAction.Issue(own.get(i)), known, outlook::earliest);
                    program.give(
                            Substitution.of(slots, program, outlook, planner),
                            parameters.pressureMinutes(),
                            known,
                            tower);
                } else if (program.parameters().isPresent()) {
                    program.take(
                            new ProgramAction.End(outlook.world.day().grid().startOf(outlook.now)), known, tower);
                }
            }
        });
        replan(known);
    }

    private void replan(Situation known) {
        Arrays.setAll(edct, f -> known.log().lastGiven(f, OrderKind.EDCT));
        for (int f : outlook.byDeparture) {
            if (outlook.atGate(f) && !outlook.atGate(outlook.world.previous(f))) {
                planner.replan(f);
            }
        }
    }

    private final class Slots implements Charges {
        @Override
        public double ofDeparture(int flight, int minute) {
            return 0;
        }

        @Override
        public double ofArrival(int flight, int minute) {
            return 0;
        }

        @Override
        public int floor(int flight) {
            return edct[flight];
        }
    }
}
