package org.gatehold.synthetic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Scenario;

/** At each airport, the passengers who connect there as a share of all who board there. */
public final class ConnectingShares {
    private static final int BUSIEST_REPORTED = 20;

    /** A share further than this from its setting is reported as missed. */
    private static final double TOLERANCE = 0.01;

    /** The same for a share from the ticket survey, which is itself an estimate. */
    private static final double SURVEY_TOLERANCE = 0.05;

    private final Map<String, Long> boarding = new TreeMap<>();
    private final Map<String, Long> connecting = new HashMap<>();

    public ConnectingShares(Scenario scenario) {
        Map<String, String> origins = new HashMap<>();
        scenario.flights().forEach(flight -> origins.put(flight.id(), flight.origin()));
        for (Itinerary trip : scenario.itineraries()) {
            long passengers = trip.passengers();
            boarding.merge(origins.getOrDefault(trip.leg1(), ""), passengers, Long::sum);
            if (trip.leg2() != null) {
                String hub = origins.getOrDefault(trip.leg2(), "");
                boarding.merge(hub, passengers, Long::sum);
                connecting.merge(hub, passengers, Long::sum);
            }
        }
    }

    public double at(String airport) {
        return connecting.getOrDefault(airport, 0L) / (double) boarding.getOrDefault(airport, 1L);
    }

    /** The shares at the busiest hubs and at those with a setting, and each setting or usual share that was missed. */
    List<String> report(Map<String, Double> settings, Map<String, Double> usual) {
        Stream<String> busiest = boarding.keySet().stream()
                .filter(connecting::containsKey)
                .sorted(Comparator.comparingLong(code -> -boarding.getOrDefault(code, 0L)))
                .limit(BUSIEST_REPORTED);
        String shares = Stream.concat(busiest, settings.keySet().stream())
                .distinct()
                .map(code -> String.format(Locale.ROOT, "%s %.0f%%", code, 100 * at(code)))
                .collect(Collectors.joining(", "));
        List<String> lines = new ArrayList<>();
        lines.add(
                shares.isEmpty()
                        ? "No modelled passenger connects."
                        : "Modelled passengers who connect, of those boarding: " + shares + ".");
        settings.forEach((code, share) -> {
            if (Math.abs(at(code) - share) > TOLERANCE) {
                lines.add(String.format(
                        Locale.ROOT,
                        "The connecting share at %s is %.1f%%, not the %.1f%% that was set: its flights offer too few connections.",
                        code,
                        100 * at(code),
                        100 * share));
            }
        });
        if (!usual.isEmpty()) {
            List<String> missed = usual.entrySet().stream()
                    .filter(hub -> Math.abs(at(hub.getKey()) - hub.getValue()) > SURVEY_TOLERANCE)
                    .map(hub -> String.format(
                            Locale.ROOT,
                            "%s %.0f%% against %.0f%%",
                            hub.getKey(),
                            100 * at(hub.getKey()),
                            100 * hub.getValue()))
                    .toList();
            lines.add(String.format(
                    Locale.ROOT,
                    "Airports within five points of their connecting share in the BTS ticket survey of early 2011: %d of %d.",
                    usual.size() - missed.size(),
                    usual.size()));
            if (!missed.isEmpty()) {
                lines.add("The schedule offers too few connecting seats, on one airline and its partners, at "
                        + String.join(", ", missed) + ".");
            }
        }
        return lines;
    }
}
