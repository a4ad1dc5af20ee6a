package org.gatehold.queueing;

import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Statistics;
import org.gatehold.solver.StopSignal;

/** Sampled days of one airport's arrival and departure queues, after Lee, Marla and Jacquillat's section 3.1. */
public final class QueueForecast {
    public static final int DAYS = 400;

    /** What is measured of the queues. */
    public enum Measure {
        ARRIVALS_WAITING,
        DEPARTURES_WAITING,
        ALL_WAITING,
        ARRIVAL_MINUTES,
        DEPARTURE_MINUTES
    }

    /** A measure over the sampled days, for a flight due in one quarter of an hour. */
    public record Spread(
            Instant from,
            Instant until,
            double mean,
            double tenth,
            double quarter,
            double threeQuarters,
            double ninetieth) {}

    private final String airport;
    private final Hub hub;
    /** By day, flow and period: the mean of the stages left at the period's two ends. */
    private final float[][][] stages;

    private final float[][][] minutes;

    /** A stop is thrown as a {@link CancellationException}. */
    public QueueForecast(Scenario scenario, String airport, WeatherChain weather, long seed, StopSignal stop) {
        this.airport = airport;
        hub = new Hub(scenario, airport);
        RatePolicy policy = new RatePolicy(hub, weather, stop);
        stages = new float[DAYS][2][hub.periods];
        minutes = new float[DAYS][2][hub.periods];
        SplittableRandom random = new SplittableRandom(31 * seed + airport.hashCode());
        for (int day = 0; day < DAYS; day++) {
            sample(day, policy, weather, random);
        }
    }

    private void sample(int day, RatePolicy policy, WeatherChain chain, SplittableRandom random) {
        int[] left = new int[2];
        double[][] served = new double[2][hub.periods];
        int weather = 0;
        for (int period = 0; period < hub.periods; period++) {
            Hub.Rates rates =
                    policy.rates(period, weather, ErlangQueue.aircraft(left[0]), ErlangQueue.aircraft(left[1]));
            for (int flow = 0; flow < 2; flow++) {
                int before = left[flow];
                served[flow][period] = rates.of(flow);
                left[flow] =
                        ErlangQueue.sample(before, Hub.MOST_AIRCRAFT, hub.demand[flow][period], rates.of(flow), random);
                stages[day][flow][period] = (before + left[flow]) / 2f;
            }
            weather = random.nextDouble() < chain.change(weather) ? 1 - weather : weather;
        }
        for (int flow = 0; flow < 2; flow++) {
            for (int period = 0; period < hub.periods; period++) {
                minutes[day][flow][period] = (float)
                        (hub.grid.periodMinutes() * periodsToServe(stages[day][flow][period], served[flow], period));
            }
        }
    }

    /** For a flight that joins in the middle of a period. */
    private static double periodsToServe(double stagesAhead, double[] rates, int from) {
        double ahead = stagesAhead / ErlangQueue.STAGES;
        double waited = 0;
        for (int period = from; period < rates.length && ahead > 0; period++) {
            double span = period == from ? 0.5 : 1;
            waited += Math.min(span, ahead / rates[period]);
            ahead -= span * rates[period];
        }
        return waited;
    }

    public String airport() {
        return airport;
    }

    /** On one sampled day, for a flight due at this time. */
    public double at(Measure measure, int day, Instant time) {
        int period = Math.max(0, Math.min(hub.periods - 1, hub.grid.period(time)));
        return switch (measure) {
            case ARRIVALS_WAITING -> stages[day][Hub.ARRIVALS][period] / ErlangQueue.STAGES;
            case DEPARTURES_WAITING -> stages[day][Hub.DEPARTURES][period] / ErlangQueue.STAGES;
            case ALL_WAITING -> at(Measure.ARRIVALS_WAITING, day, time) + at(Measure.DEPARTURES_WAITING, day, time);
            case ARRIVAL_MINUTES -> minutes[day][Hub.ARRIVALS][period];
            case DEPARTURE_MINUTES -> minutes[day][Hub.DEPARTURES][period];
        };
    }

    public List<Spread> fan(Measure measure) {
        return IntStream.range(0, hub.periods)
                .mapToObj(period -> {
                    Instant from = hub.grid.startOf(period);
                    double[] values = IntStream.range(0, DAYS)
                            .mapToDouble(day -> at(measure, day, from))
                            .sorted()
                            .toArray();
                    return new Spread(
                            from,
                            hub.grid.startOf(period + 1),
                            Statistics.mean(values),
                            values[DAYS / 10],
                            values[DAYS / 4],
                            values[3 * DAYS / 4],
                            values[9 * DAYS / 10]);
                })
                .toList();
    }
}
