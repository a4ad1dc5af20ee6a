package org.gatehold.queueing;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.TimeGrid;

/** An airport in quarters of an hour: the flights due, and the service rates that its envelope offers. */
final class Hub {
    static final int PERIODS_PER_HOUR = 4;
    static final int ARRIVALS = 0;
    static final int DEPARTURES = 1;
    /** The practical capacity of each queue. */
    static final int MOST_AIRCRAFT = 50;

    private static final int MIXES = 5;
    /** Stands for no limit. */
    private static final double FASTEST = 100;
    /** The queues are followed for this many periods after the last flight is due. */
    private static final int DRAINING = 8;

    /** Aircraft served in one period. */
    record Rates(double arrivals, double departures) {
        double of(int flow) {
            return flow == ARRIVALS ? arrivals : departures;
        }
    }

    final TimeGrid grid;
    final int periods;
    /** By flow, then period. */
    final int[][] demand;

    private final List<List<Rates>> rates = new ArrayList<>();

    Hub(Scenario scenario, String airport) {
        List<List<Instant>> times = List.of(
                scenario.flights().stream()
                        .filter(flight -> flight.destination().equals(airport))
                        .map(Flight::arrival)
                        .toList(),
                scenario.flights().stream()
                        .filter(flight -> flight.origin().equals(airport))
                        .map(Flight::departure)
                        .toList());
        List<Instant> all = times.stream().flatMap(List::stream).sorted().toList();
        grid = new TimeGrid(
                (all.isEmpty() ? scenario.start() : all.get(0)).truncatedTo(ChronoUnit.HOURS), 60 / PERIODS_PER_HOUR);
        periods = (all.isEmpty() ? 0 : grid.period(all.get(all.size() - 1))) + DRAINING;
        demand = new int[2][periods];
        IntStream.range(0, 2).forEach(flow -> times.get(flow).forEach(time -> demand[flow][grid.period(time)]++));
        Capacities capacities = new Capacities(scenario);
        Map<String, List<Rates>> byCondition = new HashMap<>();
        scenario.envelopes().stream()
                .filter(envelope -> envelope.airport().equals(airport))
                .forEach(envelope -> byCondition.put(envelope.condition(), mixes(envelope)));
        List<Rates> unlimited = List.of(new Rates(FASTEST, FASTEST));
        for (int period = 0; period < periods; period++) {
            String condition = capacities.condition(airport, scenario.grid().period(grid.startOf(period)));
            List<Rates> expected = byCondition.getOrDefault(condition, unlimited);
            rates.add(expected);
            rates.add(byCondition.getOrDefault(condition.equals(Envelope.FAIR) ? "IMC" : Envelope.FAIR, expected));
        }
    }

    /** Evenly spaced along the envelope's edge, from most departures to most arrivals. */
    private static List<Rates> mixes(Envelope envelope) {
        List<PeriodEnvelope.Point> corners = PeriodEnvelope.of(envelope, 0, 1).corners();
        return IntStream.range(0, MIXES)
                .mapToObj(mix -> {
                    double place = (corners.size() - 1.0) * mix / (MIXES - 1);
                    PeriodEnvelope.Point from = corners.get((int) place);
                    PeriodEnvelope.Point to = corners.get((int) Math.ceil(place));
                    return new Rates(
                            between(from.arrivals(), to.arrivals(), place % 1),
                            between(from.departures(), to.departures(), place % 1));
                })
                .distinct()
                .toList();
    }

    private static double between(int from, int to, double share) {
        return Math.min(FASTEST, (from + share * (to - from)) / PERIODS_PER_HOUR);
    }

    List<Rates> rates(int period, int weather) {
        return rates.get(2 * period + weather);
    }
}
