package org.gatehold.studies.recovery.method;

import java.util.List;
import java.util.stream.Stream;

/**
 * One epoch's stochastic program for one fleet. The flights due in its first hour are decided once; those due later in its
 * window are decided in each scenario; any after that stay with their own aircraft.
 */
final class EpochProblem {
    /** The minutes between a flight's copies. */
    static final int HOLD_STEP = 10;
    /** The delay of a flight that cannot be flown. */
    static final int GROUNDED = 1_000_000;

    final Subfleet fleet;
    final RecoveryCosts charges;
    final List<GroundStay> starts;
    final List<Leg> first;
    final List<Leg> later;
    final int scenarios;
    final int longestHold;

    private final int[][] delays;
    private final double[][] least;
    private final List<List<Leg>> beyond;

    /**
     * Takes the times at which the first hour begins and ends, and the window ends.
     *
     * @param delays by scenario and leg; the same in every scenario for the first hour's legs
     */
    EpochProblem(
            Subfleet fleet,
            RecoveryCosts charges,
            List<GroundStay> starts,
            int[] times,
            int[][] delays,
            int longestHold) {
        this.fleet = fleet;
        this.charges = charges;
        this.starts = starts;
        this.delays = delays;
        this.longestHold = longestHold;
        scenarios = delays.length;
        first = due(fleet.legs, times[0], times[1]);
        later = due(fleet.legs, times[1], times[2]);
        beyond = fleet.rotations.stream()
                .map(rotation -> due(rotation, times[2], Integer.MAX_VALUE))
                .toList();
        least = new double[scenarios][fleet.legs.size()];
        for (int q = 0; q < scenarios; q++) {
            for (Leg leg : Stream.concat(first.stream(), later.stream()).toList()) {
                least[q][leg.id] = leg.cancelling;
                for (int speed = 0; speed < leg.block.length && !grounded(leg, q); speed++) {
                    least[q][leg.id] = Math.min(least[q][leg.id], cost(leg, leg.owner, earliest(leg, q), speed));
                }
            }
        }
    }

    private static List<Leg> due(List<Leg> legs, int from, int until) {
        return legs.stream()
                .filter(leg -> leg.departure >= from && leg.departure < until)
                .toList();
    }

    boolean grounded(Leg leg, int scenario) {
        return delays[scenario][leg.id] == GROUNDED;
    }

    /** When a leg's first copy leaves. */
    int earliest(Leg leg, int scenario) {
        return leg.departure + delays[scenario][leg.id];
    }

    /** The hold of the first copy that an aircraft can take. No later one is ever better. */
    int hold(Leg leg, int earliest, int aircraftLands) {
        return Math.max(0, aircraftLands + leg.turn - earliest + HOLD_STEP - 1) / HOLD_STEP * HOLD_STEP;
    }

    double cost(Leg leg, int aircraft, int leaves, int speed) {
        return charges.delayMinute() * Math.max(0, leaves + leg.block[speed] - leg.arrival)
                + leg.fuel[speed]
                + (aircraft == leg.owner ? 0 : charges.swap());
    }

    /** The least that a leg can cost, whatever becomes of the others. */
    double least(Leg leg, int scenario) {
        return least[scenario][leg.id];
    }

    /** Whether an aircraft can neither join its own flights from an airport nor end the day there. */
    boolean strands(int aircraft, int airport) {
        return airport != home(aircraft) && beyond.get(aircraft).stream().noneMatch(leg -> leg.origin == airport);
    }

    private int home(int aircraft) {
        List<Leg> rotation = fleet.rotations.get(aircraft);
        return rotation.get(rotation.size() - 1).destination;
    }

    /** What follows from where an aircraft stands at the end of the window. It joins its own flights where it can. */
    double afterwards(int aircraft, GroundStay stop) {
        List<Leg> rest = beyond.get(aircraft);
        double best = Double.MAX_VALUE;
        double skipped = 0;
        for (int joined = 0; joined < rest.size() && skipped < best; joined++) {
            if (rest.get(joined).origin == stop.airport()) {
                double cost = skipped;
                int lands = stop.lands();
                for (Leg leg : rest.subList(joined, rest.size())) {
                    int hold = hold(leg, leg.departure, lands);
                    cost += charges.delayMinute() * hold;
                    lands = leg.arrival + hold;
                }
                best = Math.min(best, cost);
            }
            skipped += rest.get(joined).cancelling;
        }
        return Math.min(best, skipped + (stop.airport() == home(aircraft) ? 0 : charges.outOfPlace()));
    }
}
