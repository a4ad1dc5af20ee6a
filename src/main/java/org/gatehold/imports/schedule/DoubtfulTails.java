package org.gatehold.imports.schedule;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;

/** Finds the placeholders that no list of spellings has, by their being in the air twice at once. */
final class DoubtfulTails {
    /** A registration has a digit, or is like G-ABCD. */
    private static final Pattern REGISTRATION = Pattern.compile("(?i).*\\d.*|[a-z]{1,2}-[a-z]{3,4}");

    private DoubtfulTails() {}

    /** Takes such a tail off its flights. One that looks like a registration is kept, with a warning. */
    static List<Flight> cleared(List<Flight> flights, ImportLog log) {
        Map<String, Flight> latest = new HashMap<>();
        Map<String, String> clashes = new TreeMap<>();
        for (Flight flight :
                flights.stream().sorted(Comparator.comparing(Flight::departure)).toList()) {
            Flight before = flight.tail().isEmpty() ? null : latest.put(flight.tail(), flight);
            if (before != null && flight.departure().isBefore(before.arrival())) {
                clashes.putIfAbsent(flight.tail(), before.id() + " and " + flight.id());
            }
        }
        Predicate<String> placeholder =
                tail -> clashes.containsKey(tail) && !REGISTRATION.matcher(tail).matches();
        log.warn(clashes.entrySet().stream()
                .map(clash -> "the tail " + InputProblem.quote(clash.getKey()) + " flies " + clash.getValue()
                        + " at once" + (placeholder.test(clash.getKey()) ? ", so it was taken to mean no tail" : ""))
                .toList());
        return flights.stream()
                .map(flight -> placeholder.test(flight.tail()) ? flight.withTail("") : flight)
                .toList();
    }
}
