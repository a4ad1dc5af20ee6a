package org.gatehold.holding.repair;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gatehold.holding.model.CapacityConstraints;
import org.gatehold.holding.model.DelayWindows.Chain;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.GroupedIndex;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.tuning.NeighbourhoodTuning;
import org.gatehold.holding.tuning.PenaltySchedule;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Improves a plan piece by piece. It repairs some aircraft afresh with the rest held still, and keeps the outcome if
 * it costs no more. Keeping ties lets it cross the wide plateaus of a light day.
 */
final class NeighbourhoodSearch {
    private final WorkingPlan working;
    private final FlightNetwork network;
    private final PenaltyRepair repair;
    private final SplittableRandom random;
    private final StopSignal stop;
    private final LegDelays kept;

    /** By leg, if open: its chain. */
    private final Chain[] chainOf;

    NeighbourhoodSearch(HoldingProblem problem, LegDelays start, SplittableRandom random, StopSignal stop) {
        this.random = random;
        this.stop = stop;
        working = new WorkingPlan(problem, start);
        network = problem.network();
        repair = new PenaltyRepair(working, random, stop.within(null)); // Never hurried: a piece is small.
        kept = start.copy();
        chainOf = new Chain[network.legs];
        problem.windows().chains.forEach(chain -> chain.legs().forEach(leg -> chainOf[leg] = chain));
    }

    /** Repairs a few dozen aircraft at a time, around delayed flights. */
    LegDelays neighbourhoods(int pieces, double[] prices) {
        repairAround(pieces, leg -> kept.hold[leg] != 0 || kept.late[leg] > 0, null, prices);
        return kept;
    }

    /**
     * Starts again from a plan that is blind to connections, around flights that cost more than they do there. Flights
     * held for each other's passengers cannot be released one at a time.
     */
    void restartsFromWarmStart(int pieces, LegDelays blind, double[] prices) {
        repairAround(pieces, leg -> kept.late[leg] > Math.max(0, blind.late[leg]), blind, prices);
    }

    private void repairAround(int pieces, IntPredicate worthIt, @Nullable LegDelays start, double[] prices) {
        int[] open = working.problem.windows().chains.stream()
                .flatMapToInt(Chain::legs)
                .toArray();
        int[] seeds = Arrays.stream(open).filter(worthIt).toArray();
        int[] cellOfEnd = new int[2 * open.length];
        for (int i = 0; i < open.length; i++) {
            cellOfEnd[2 * i] = cell(open[i], false);
            cellOfEnd[2 * i + 1] = cell(open[i], true);
        }
        GroupedIndex users = new GroupedIndex(network.capacity.cells, cellOfEnd);
        for (int piece = 0;
                piece < Math.min(pieces, NeighbourhoodTuning.PIECES_PER_SEED * seeds.length) && !stop.stopped();
                piece++) {
            double firmness = StrictMath.pow(NeighbourhoodTuning.FIRMEST, random.nextDouble());
            List<Chain> chains = around(seeds[random.nextInt(seeds.length)], users, open);
            repairPiece(
                    chains, start, prices, NeighbourhoodTuning.PIECE.firmer(firmness), NeighbourhoodTuning.PATIENCE);
        }
    }

    /** Repairs all the aircraft at one airport at a time, choosing airports by the worth of the room they waste. */
    void airports(int count, double[] prices) {
        CapacityConstraints capacity = network.capacity;
        int[] tries = new int[capacity.airports() + 1];
        for (int i = 0; i < count && !stop.stopped(); i++) {
            double[] waste = new double[capacity.airports() + 1];
            for (int cell = 0; cell < capacity.cells; cell++) {
                waste[cell / capacity.periods] += working.capacityPenalties.waste(cell, prices);
            }
            double[] keys = IntStream.range(0, waste.length)
                    .mapToDouble(a -> waste[a] * random.nextDouble() / (1 + tries[a]))
                    .toArray();
            int airport = IntStream.range(0, keys.length)
                    .boxed()
                    .max(Comparator.comparingDouble(a -> keys[a]))
                    .orElseThrow();
            tries[airport]++;
            repairPiece(
                    working.problem.windows().chains.stream()
                            .filter(chain -> chain.legs()
                                    .anyMatch(leg -> cell(leg, true) / capacity.periods == airport
                                            || cell(leg, false) / capacity.periods == airport))
                            .toList(),
                    null,
                    prices,
                    NeighbourhoodTuning.AIRPORT,
                    NeighbourhoodTuning.AIRPORT_PATIENCE);
        }
    }

    private int cell(int leg, boolean arriving) {
        int delay = !kept.flown(leg) ? 0 : arriving ? kept.late[leg] : kept.hold[leg];
        return (arriving ? network.capacity.arrivalCell[leg] : network.capacity.departureCell[leg]) + delay;
    }

    /** A leg's aircraft, some that its passengers connect with, and those that use one of its airports near its time. */
    private List<Chain> around(int leg, GroupedIndex users, int[] open) {
        Set<Chain> chains = new LinkedHashSet<>();
        chains.add(chainOf[leg]);
        if (working.problem.weighsConnections()) {
            addConnecting(network.connectionTable.outgoing, leg, network.connectionTable.second, chains);
            addConnecting(network.connectionTable.incoming, leg, network.connectionTable.first, chains);
        }
        boolean arriving = random.nextBoolean();
        int centre = cell(leg, network.capacity.limited(cell(leg, arriving)) ? arriving : !arriving);
        int periods = network.capacity.periods;
        double share = NeighbourhoodTuning.LEAST_SHARE + (1 - NeighbourhoodTuning.LEAST_SHARE) * random.nextDouble();
        for (int step = 0; step < 2 * network.maxDelay && chains.size() < NeighbourhoodTuning.MOST_CHAINS; step++) {
            int cell = centre + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
            if (cell >= 0 && cell / periods == centre / periods && network.capacity.limited(cell)) {
                for (int i = users.start[cell]; i < users.start[cell + 1]; i++) {
                    if (random.nextDouble() < share) {
                        chains.add(chainOf[open[users.members[i] / 2]]);
                    }
                }
            }
        }
        return List.copyOf(chains);
    }

    private void addConnecting(GroupedIndex connections, int leg, int[] otherLeg, Set<Chain> chains) {
        for (int i = connections.start[leg];
                i < connections.start[leg + 1] && chains.size() < NeighbourhoodTuning.MOST_CHAINS / 4;
                i++) {
            int other = otherLeg[connections.members[i]];
            if (working.problem.windows().open[other]) {
                chains.add(chainOf[other]);
            }
        }
    }

    private void repairPiece(
            List<Chain> chains, @Nullable LegDelays start, double[] prices, PenaltySchedule schedule, int patience) {
        double before = working.cost();
        if (start != null) {
            working.move(chains, start);
        }
        if (repair.shake(chains, prices, schedule, patience) && working.cost() <= before + 1e-9) {
            chains.forEach(chain -> kept.copyFrom(working.times, chain));
        } else {
            working.move(chains, kept);
        }
    }
}
