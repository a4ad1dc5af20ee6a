package org.gatehold.queueing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.gatehold.solver.StopSignal;

/**
 * How a hub shares its runways between arrivals and departures: for each period, weather and pair of queues, the rates that
 * leave the least expected sum of squared queues for the rest of the day.
 */
final class RatePolicy {
    private static final int SIZE = Hub.MOST_AIRCRAFT + 1;

    private record Load(int demand, double service) {}

    private final Hub hub;
    private final Map<Load, double[][]> transitions = new ConcurrentHashMap<>();
    /** By period and weather, then by the two queues. */
    private final byte[][][] chosen;

    RatePolicy(Hub hub, WeatherChain weather, StopSignal stop) {
        this.hub = hub;
        chosen = new byte[hub.periods][2][SIZE * SIZE];
        double[][] toCome = new double[2][SIZE * SIZE];
        for (int period = hub.periods - 1; period >= 0; period--) {
            stop.throwIfStopped();
            double[][] later = toCome;
            int now = period;
            toCome = IntStream.range(0, 2)
                    .parallel()
                    .mapToObj(state -> choose(now, state, later, weather.change(state)))
                    .toArray(double[][]::new);
        }
    }

    private double[] choose(int period, int weather, double[][] later, double change) {
        double[] atEnd = new double[SIZE * SIZE];
        for (int queues = 0; queues < atEnd.length; queues++) {
            int arrivals = queues / SIZE;
            int departures = queues % SIZE;
            atEnd[queues] = arrivals * arrivals
                    + departures * departures
                    + (1 - change) * later[weather][queues]
                    + change * later[1 - weather][queues];
        }
        double[] least = new double[SIZE * SIZE];
        List<Hub.Rates> options = hub.rates(period, weather);
        for (int option = 0; option < options.size(); option++) {
            double[] expected = expect(
                    expect(atEnd, period, Hub.DEPARTURES, options.get(option)),
                    period,
                    Hub.ARRIVALS,
                    options.get(option));
            for (int queues = 0; queues < least.length; queues++) {
                if (option == 0 || expected[queues] < least[queues]) {
                    least[queues] = expected[queues];
                    chosen[period][weather][queues] = (byte) option;
                }
            }
        }
        return least;
    }

    /** Averages a table over where its second queue ends up, and turns it round so that the other is second. */
    private double[] expect(double[] table, int period, int flow, Hub.Rates rates) {
        double[][] moves = transitions.computeIfAbsent(
                new Load(hub.demand[flow][period], rates.of(flow)),
                load -> ErlangQueue.transitions(Hub.MOST_AIRCRAFT, load.demand, load.service));
        double[] expected = new double[SIZE * SIZE];
        for (int start = 0; start < SIZE; start++) {
            for (int other = 0; other < SIZE; other++) {
                double sum = 0;
                for (int end = 0; end < SIZE; end++) {
                    sum += moves[start][end] * table[other * SIZE + end];
                }
                expected[start * SIZE + other] = sum;
            }
        }
        return expected;
    }

    Hub.Rates rates(int period, int weather, int arrivals, int departures) {
        return hub.rates(period, weather).get(chosen[period][weather][arrivals * SIZE + departures]);
    }
}
