package org.gatehold.flying;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gatehold.plan.Plan;

/**
 * What one flown day comes to.
 *
 * @param groundMinutes how late flights left, for any reason
 * @param queuedMinutes the part of that which they spent waiting for the runway
 * @param circlingMinutes how long flights waited to land
 * @param longestCirclingMinutes the longest of those waits
 * @param diversions the flights that circled past the scenario's limit, though they still landed
 * @param largestStack the most aircraft that circled over one airport at one time
 * @param flightMinutes how late flights landed
 * @param veryLate the flights that landed more than two hours late
 * @param cancelled the flights that did not fly, less those that a real day lost to diversions
 * @param airlineMinutes how late each of {@link World#airlines} landed its flights
 */
public record DayFigures(
        PassengerDelay passengers,
        long groundMinutes,
        long queuedMinutes,
        long circlingMinutes,
        int longestCirclingMinutes,
        int diversions,
        int largestStack,
        long flightMinutes,
        int veryLate,
        int overThreeHoursLate,
        int cancelled,
        List<Long> airlineMinutes,
        OrderCounts orders,
        DayCost cost) {
    private static final int VERY_LATE_MINUTES = 120;
    private static final int THREE_HOURS = 180;

    static DayFigures of(
            World world,
            Plan times,
            PassengerDelay passengers,
            int[] queued,
            int[] circling,
            OrderCounts orders,
            BitSet diverted) {
        long ground = 0;
        long[] late = new long[world.airlines().size()];
        int veryLate = 0;
        int overThreeHours = 0;
        int cancelled = 0;
        for (int f = 0; f < times.day().size(); f++) {
            ground += times.departureDelay(f);
            late[world.airline(f)] += times.lateness(f);
            veryLate += times.lateness(f) > VERY_LATE_MINUTES ? 1 : 0;
            overThreeHours += times.lateness(f) > THREE_HOURS ? 1 : 0;
            cancelled += times.flown(f) || diverted.get(f) ? 0 : 1;
        }
        int limit = world.scenario().settings().maxAirborneMinutes();
        long holding = Arrays.stream(circling).asLongStream().sum();
        return new DayFigures(
                passengers,
                ground,
                Arrays.stream(queued).asLongStream().sum(),
                holding,
                Arrays.stream(circling).max().orElse(0),
                (int) Arrays.stream(circling).filter(minutes -> minutes > limit).count(),
                largestStack(world, times, circling),
                Arrays.stream(late).sum(),
                veryLate,
                overThreeHours,
                cancelled,
                Arrays.stream(late).boxed().toList(),
                orders,
                DayCost.of(world.scenario().settings(), times, holding, passengers));
    }

    private static int largestStack(World world, Plan times, int[] circling) {
        // The airport, then the minute, then whether an aircraft joins: so one that lands makes room first.
        long[] events = new long[2 * times.day().size()];
        int count = 0;
        for (int f = 0; f < times.day().size(); f++) {
            if (circling[f] > 0) {
                long lands = ((long) world.destination(f) << 32) + 2L * (times.arrival(f) - world.firstMinute());
                events[count++] = lands;
                events[count++] = lands - 2L * circling[f] + 1;
            }
        }
        Arrays.sort(events, 0, count);
        int largest = 0;
        for (int i = 0, stack = 0; i < count; i++) {
            stack += events[i] % 2 == 0 ? -1 : 1;
            largest = Math.max(largest, stack);
        }
        return largest;
    }

    public double passengerHours() {
        return passengers.hours();
    }

    public double groundHours() {
        return groundMinutes / 60.0;
    }

    public double circlingHours() {
        return circlingMinutes / 60.0;
    }

    public double flightHours() {
        return flightMinutes / 60.0;
    }
}
