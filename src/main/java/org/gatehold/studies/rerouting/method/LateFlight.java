package org.gatehold.studies.rerouting.method;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A flight that is late by an unknown time, and how to weigh its passengers.
 *
 * @param delays by rising minutes
 * @param weights by the other flight of a connection, by final airport, or for "nonstop"; 1 where none is given
 * @param noticeMinutes how long before its scheduled departure the delay is discovered
 */
public record LateFlight(String flight, List<Delay> delays, Map<String, Double> weights, int noticeMinutes) {
    public static final String NONSTOP = "nonstop";
    public static final int MOST_DELAYS = 200;

    public record Delay(int minutes, double probability) {}

    public LateFlight {
        delays = delays.stream()
                .collect(Collectors.groupingBy(
                        Delay::minutes, TreeMap::new, Collectors.summingDouble(Delay::probability)))
                .entrySet()
                .stream()
                .map(entry -> new Delay(entry.getKey(), entry.getValue()))
                .toList();
    }
}
