package org.gatehold.synthetic;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gatehold.scenario.Envelope;

/** Estimates envelopes from the traffic that airports are seen to carry. */
public final class ObservedCapacity {
    /** VMC capacity over the mean of the busiest hours. */
    private static final double HEADROOM = 1.05;

    private static final int BUSIEST_HOURS = 6;

    /** The most that arrivals, or departures, may take of the total. */
    private static final double LOPSIDED = 0.6;

    /** Fewer would leave periods with no slot at all. */
    private static final int LEAST_PER_HOUR = 8;

    private final Map<String, Map<Long, Integer>> hourly = new HashMap<>();

    public void count(String airport, Instant time) {
        hourly.computeIfAbsent(airport, code -> new HashMap<>())
                .merge(Math.floorDiv(time.getEpochSecond(), 3600), 1, Integer::sum);
    }

    /** Arrivals plus departures an hour in fair weather. */
    public double perHour(String airport) {
        Collection<Integer> counts = hourly.getOrDefault(airport, Map.of()).values();
        return HEADROOM
                * counts.stream()
                        .sorted(Comparator.reverseOrder())
                        .limit(BUSIEST_HOURS)
                        .mapToInt(Integer::intValue)
                        .average()
                        .orElse(0);
    }

    /** An envelope with one corner that favours arrivals and one that favours departures. */
    public static Envelope balanced(String airport, String condition, double operationsPerHour) {
        double total = Math.max(LEAST_PER_HOUR, Math.rint(operationsPerHour));
        double more = Math.rint(total * LOPSIDED);
        return new Envelope(
                airport,
                condition,
                List.of(new Envelope.Corner(total - more, more), new Envelope.Corner(more, total - more)));
    }
}
