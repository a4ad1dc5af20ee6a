package org.gatehold.policies.replanning;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Policy;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.plan.ProgramHolds;
import org.gatehold.scenario.Program;
import org.jspecify.annotations.Nullable;

/**
 * A well-run program of today. Each epoch its slots are revised and compressed, and each airline substitutes within its
 * own. Airlines value their flights, and wait for passengers at the gate, exactly as {@link LivePolicy} does. Nobody sees a
 * price for the runways, and no tower meters its departures.
 */
public final class TodayPolicy implements Policy {
    /** An aircraft's later slots depend on its earlier ones, so the first epoch gives them this many times. */
    private static final int FIRST_ROUNDS = 4;

    private static final int ROUNDS = 2;

    private final ReplanParameters parameters;
    private final Function<World, List<Program>> programs;
    private final Outlook outlook;
    private final AircraftPlanner planner;
    /** By flight, the minute at which it must leave to meet its slot. */
    private final int[] edct;

    private IntUnaryOperator floors = flight -> Integer.MIN_VALUE;
    private List<SlotRevision> revisions = List.of();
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

    /**
     * Rations one program by schedule from how the day stands, with no substitution and no pressure. Returns, by flight,
     * the minute at which it must leave its gate, which is its schedule if it is not held.
     *
     * @param floors other holds, as the minute before which each flight may not leave
     */
    public static int[] rationOnce(Situation known, Stakes stakes, Program program, IntUnaryOperator floors) {
        TodayPolicy once =
                new TodayPolicy(known.world(), stakes, world -> List.of(program), ReplanParameters.SLOTS_ALONE);
        once.floors = floors;
        once.outlook.observe(known);
        once.revisions = List.of(new SlotRevision(once.outlook, program));
        once.revise(FIRST_ROUNDS, false);
        return once.edct;
    }

    @Override
    public int decide(Situation known, Tower tower) {
        outlook.observe(known);
        int now = outlook.now;
        if (!known.world().equals(expected)) {
            expected = known.world();
            revisions = parameters.allows(OrderKind.EDCT)
                    ? programs.apply(known.world()).stream()
                            .filter(program -> !program.groundStop())
                            .map(program -> new SlotRevision(outlook, program))
                            .toList()
                    : List.of();
            revise(FIRST_ROUNDS, true);
        } else if (now >= nextEpoch) {
            revise(ROUNDS, true);
        }
        outlook.overtaken.forEach(flight -> planner.replan(outlook.firstAtGate(flight)));
        Holds.giveEdcts(known, tower, outlook, f -> edct[f] - parameters.pressureMinutes());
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

    private void revise(int rounds, boolean substituting) {
        nextEpoch = (Math.floorDiv(outlook.now, parameters.epochMinutes()) + 1) * parameters.epochMinutes();
        planner.lookAhead();
        for (int round = 0; round < rounds; round++) {
            int[] revised = new int[edct.length];
            Arrays.setAll(revised, outlook.world::departure);
            revisions.forEach(revision -> revision.revise(planner, substituting, revised));
            System.arraycopy(revised, 0, edct, 0, edct.length);
            for (int f : outlook.byDeparture) {
                if (outlook.atGate(f) && !outlook.atGate(outlook.world.previous(f))) {
                    planner.replan(f);
                }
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
            return Math.max(floors.applyAsInt(flight), edct[flight] - parameters.pressureMinutes());
        }
    }
}
