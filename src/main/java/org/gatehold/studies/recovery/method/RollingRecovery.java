package org.gatehold.studies.recovery.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.scenario.Timetable;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** One fleet's day, decided an hour at a time as its real delays are seen: the paper's Algorithm 1. */
final class RollingRecovery {
    static final int HOUR = 60;
    private static final int WINDOW_MINUTES = 7 * HOUR;
    private static final int WIDENING_MINUTES = 60;
    private static final double MOST_CANCELLED = 0.05;
    private static final int LONG_AGO = -1_000_000;

    /** A forecast of a flight's new delay in minutes. */
    @FunctionalInterface
    interface DelayForecast {
        int delay(int flight, int scenario);
    }

    /** What a policy expects of later flights, in some scenarios and for some minutes past the hour in hand. */
    record Foresight(DelayForecast delays, int scenarios, int minutes) {}

    final List<FlownLeg> flownLegs = new ArrayList<>();
    /** The flights in the last epoch's program. */
    int size;

    int longestHold;

    private final Subfleet fleet;
    private final RecoveryParameters parameters;
    private final int[] real;
    private final int delayLimit;
    private final Foresight foresight;
    private final int[] meantFor;
    private List<GroundStay> standing;
    private @Nullable RouteNeighbourhoodSearch proposal;

    /** Takes the real delays by flight, of which an epoch reads only its own hour's. */
    RollingRecovery(Subfleet fleet, RecoveryParameters parameters, int[] real, int delayLimit, Foresight foresight) {
        this.fleet = fleet;
        this.parameters = parameters;
        this.real = real;
        this.delayLimit = delayLimit;
        this.foresight = foresight;
        meantFor = fleet.legs.stream().mapToInt(leg -> leg.owner).toArray();
        standing = fleet.rotations.stream()
                .map(rotation -> GroundStay.at(rotation.get(0).origin, LONG_AGO))
                .toList();
    }

    /** Decides an hour for some policies, all within the same hold window: the first that suits every one. */
    static void decide(List<RollingRecovery> policies, int leastHold, int epoch, int now, StopSignal stop) {
        int hold = leastHold;
        while (true) {
            int tried = hold;
            if (policies.stream().allMatch(policy -> policy.propose(now, tried, stop))) {
                break;
            }
            hold = Math.min(policies.get(0).delayLimit, hold + WIDENING_MINUTES);
        }
        for (RollingRecovery policy : policies) {
            if (policy.proposal != null) {
                policy.commit(epoch, policy.proposal);
            }
        }
    }

    /** Returns whether the window is wide enough. */
    private boolean propose(int now, int hold, StopSignal stop) {
        size = 0;
        longestHold = hold;
        proposal = null;
        if (fleet.legs.stream().noneMatch(leg -> leg.departure >= now && leg.departure < now + HOUR)) {
            return true;
        }
        int[] times = {now, now + HOUR, now + Math.max(WINDOW_MINUTES, HOUR + foresight.minutes)};
        int[][] delays = IntStream.range(0, foresight.scenarios)
                .mapToObj(q -> fleet.legs.stream()
                        .mapToInt(leg -> delay(leg, q, now + HOUR))
                        .toArray())
                .toArray(int[][]::new);
        EpochProblem horizon = new EpochProblem(fleet, parameters.charges(), standing, times, delays, hold);
        RouteNeighbourhoodSearch best = new RouteNeighbourhoodSearch(horizon, meantFor, stop);
        proposal = best;
        size = horizon.first.size() + horizon.later.size();
        return (best.expectedCancellations() < MOST_CANCELLED * size && !best.strandsAnAircraft())
                || hold >= delayLimit;
    }

    private int delay(Leg leg, int scenario, int seenUntil) {
        if (leg.departure < seenUntil) {
            return real[leg.flight] > delayLimit ? EpochProblem.GROUNDED : real[leg.flight];
        }
        return leg.departure < seenUntil + foresight.minutes ? foresight.delays.delay(leg.flight, scenario) : 0;
    }

    private void commit(int epoch, RouteNeighbourhoodSearch best) {
        IntUnaryOperator name = aircraft -> fleet.rotations.get(aircraft).get(0).flight;
        for (GroundStay end : best.first.ends) {
            for (GroundStay stop : end.route()) {
                Leg leg = stop.leg();
                if (leg != null) {
                    flownLegs.add(new FlownLeg(
                            leg.flight,
                            epoch,
                            name.applyAsInt(best.first.flownBy[leg.id]),
                            name.applyAsInt(leg.owner),
                            real[leg.flight],
                            stop.leaves(),
                            stop.lands(),
                            leg.speeds.get(stop.speed())));
                }
            }
        }
        best.first.legs.stream()
                .filter(leg -> best.first.flownBy[leg.id] == StageRoutes.NOBODY)
                .forEach(leg -> flownLegs.add(new FlownLeg(
                        leg.flight,
                        epoch,
                        Timetable.NONE,
                        name.applyAsInt(leg.owner),
                        real[leg.flight],
                        leg.departure,
                        leg.arrival,
                        CruiseSpeed.SCHEDULED)));
        standing = Stream.of(best.first.ends).map(GroundStay::afresh).toList();
        StageRoutes calmest = Collections.min(best.later, Comparator.comparingDouble(StageRoutes::cost));
        calmest.legs.forEach(leg ->
                meantFor[leg.id] = calmest.flownBy[leg.id] == StageRoutes.NOBODY ? leg.owner : calmest.flownBy[leg.id]);
    }
}
