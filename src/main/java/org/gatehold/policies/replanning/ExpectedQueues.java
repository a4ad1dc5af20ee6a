package org.gatehold.policies.replanning;

import java.util.List;
import java.util.Objects;
import org.gatehold.flying.Prospect;
import org.gatehold.flying.World;
import org.gatehold.scenario.PeriodEnvelope;
import org.jspecify.annotations.Nullable;

/** The queues to land and to take off at every airport with a limit, under the plan and each way that the weather may go. */
final class ExpectedQueues {
    private static final int STEP_MINUTES = 15;
    private static final int RUN_OFF_MINUTES = 12 * 60;

    /** Stands for no limit, in flights a step. */
    private static final double AMPLE = 1e6;

    final int[] airports;

    private final World world;
    private final int periodsPerStep;
    private final int firstPeriod;
    private final int steps;

    // By airport; null where there is no limit.
    private final @Nullable FluidQueue[] landings;
    private final @Nullable FluidQueue[] takeOffs;

    ExpectedQueues(World world, int[] airports) {
        this.world = world;
        this.airports = airports;
        int length = world.periodMinutes();
        periodsPerStep = (STEP_MINUTES + length - 1) / length;
        int stepMinutes = periodsPerStep * length;
        int firstStep = Math.floorDiv(world.dawn(), stepMinutes) - 1;
        firstPeriod = firstStep * periodsPerStep;
        steps = Math.floorDiv(world.day().timetable().lastArrival() + RUN_OFF_MINUTES, stepMinutes) - firstStep;
        landings = new FluidQueue[world.airports().size()];
        takeOffs = new FluidQueue[landings.length];
        QueueSteps grid = new QueueSteps(firstStep * stepMinutes, stepMinutes, steps);
        for (int airport : airports) {
            landings[airport] = new FluidQueue(grid);
            takeOffs[airport] = new FluidQueue(grid);
        }
    }

    @Nullable
    FluidQueue toLand(int flight) {
        return landings[world.destination(flight)];
    }

    @Nullable
    FluidQueue toTakeOff(int flight) {
        return takeOffs[world.origin(flight)];
    }

    /** In minutes, for a flight that is overhead at some minute. */
    int airborneWait(int flight, int overhead) {
        FluidQueue queue = toLand(flight);
        return queue == null ? 0 : (int) queue.waitAt(overhead);
    }

    int runwayWait(int flight, int leaves) {
        FluidQueue queue = toTakeOff(flight);
        return queue == null ? 0 : (int) queue.waitAt(leaves);
    }

    /** Shares each envelope between the two queues. Arrivals have the acceptance rate, and each kind what the other leaves. */
    void limitTo(List<Prospect> prospects, int now) {
        double[] chances = prospects.stream().mapToDouble(Prospect::probability).toArray();
        for (int airport : airports) {
            FluidQueue in = Objects.requireNonNull(landings[airport]);
            FluidQueue out = Objects.requireNonNull(takeOffs[airport]);
            double[][] arrivals = new double[chances.length][steps];
            double[][] departures = new double[chances.length][steps];
            for (int weather = 0; weather < chances.length; weather++) {
                World expected = prospects.get(weather).world();
                for (int period = in.step(now) * periodsPerStep; period < steps * periodsPerStep; period++) {
                    int step = period / periodsPerStep;
                    PeriodEnvelope envelope = expected.target(airport, firstPeriod + period);
                    if (envelope == null) {
                        arrivals[weather][step] = AMPLE;
                        departures[weather][step] = AMPLE;
                        continue;
                    }
                    double landing = Math.max(
                            Math.min(envelope.maxArrivals(), expected.acceptedArrivals(airport, firstPeriod + period)),
                            envelope.arrivalsBeside(out.demand(step) / periodsPerStep));
                    arrivals[weather][step] += landing;
                    departures[weather][step] +=
                            envelope.departuresBeside(Math.min(landing, in.demand(step) / periodsPerStep));
                }
            }
            in.limit(chances, arrivals);
            out.limit(chances, departures);
        }
    }

    void plannedUntil(int minute, double weightAfter) {
        for (int airport : airports) {
            Objects.requireNonNull(landings[airport]).plannedUntil(minute, weightAfter);
        }
    }

    void refresh(int now) {
        for (int airport : airports) {
            for (FluidQueue queue :
                    List.of(Objects.requireNonNull(landings[airport]), Objects.requireNonNull(takeOffs[airport]))) {
                queue.advance(now);
                queue.refresh();
            }
        }
    }
}
