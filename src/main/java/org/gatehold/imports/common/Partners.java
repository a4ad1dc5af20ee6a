package org.gatehold.imports.common;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.UnreadableException;
import org.jspecify.annotations.Nullable;

/** The groups of carriers that connect and rebook on each other, as the user gives them or as a whole day suggests. */
public final class Partners {

    private static final String FORM = "Write it like AA+MQ,UA+OO+YV, or none";

    private Partners() {}

    static List<List<String>> read(String text) {
        if (text.strip().equalsIgnoreCase("none")) {
            return List.of();
        }
        List<List<String>> groups = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String group : text.split("[,;]", -1)) {
            List<String> carriers = Stream.of(group.split("[+\\s]+", -1))
                    .filter(code -> !code.isEmpty())
                    .toList();
            if (carriers.size() < 2) {
                throw new UnreadableException(InputProblem.quote(group.strip()) + " is not two or more carriers", FORM);
            }
            for (String carrier : carriers) {
                if (!seen.add(carrier.toUpperCase(Locale.ROOT))) {
                    throw new UnreadableException(
                            InputProblem.quote(carrier) + " is given twice", "Put it in one group");
                }
            }
            groups.add(carriers);
        }
        return groups;
    }

    static List<List<String>> of(List<Flight> flights, @Nullable List<List<String>> given, ImportLog log) {
        List<List<String>> groups = given == null
                ? guess(flights)
                : given.stream()
                        .map(group -> group.stream()
                                .map(code -> carrier(code, flights, log))
                                .toList())
                        .toList();
        String names = text(groups);
        if (!groups.isEmpty()) {
            log.note(
                    given == null
                            ? "Partners, guessed from the airports that carriers share: " + names + ". Set others with "
                                    + log.name(ImportInputs.PARTNERS) + "."
                            : "Partners, as given: " + names + ".");
        }
        return groups;
    }

    static List<List<String>> stated(List<List<String>> groups, ImportLog log) {
        if (!groups.isEmpty()) {
            log.note("Partners, as the file states them: " + text(groups) + ".");
        }
        return groups;
    }

    static String text(List<List<String>> groups) {
        return groups.isEmpty()
                ? "none"
                : groups.stream().map(group -> String.join("+", group)).collect(Collectors.joining(", "));
    }

    /** As the schedule spells it. */
    private static String carrier(String code, List<Flight> flights, ImportLog log) {
        return flights.stream()
                .map(Flight::carrier)
                .filter(code::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> log.refusal(
                        ImportInputs.PARTNERS,
                        "no flight of that day is flown by " + InputProblem.quote(code),
                        "Check the code"));
    }

    /** Each regional carrier is taken to feed the mainline carrier whose departures overlap most with its own. */
    private static List<List<String>> guess(List<Flight> flights) {
        Map<String, Map<String, Long>> departures = flights.stream()
                .collect(Collectors.groupingBy(
                        Flight::carrier, TreeMap::new, Collectors.groupingBy(Flight::origin, Collectors.counting())));
        Map<String, List<String>> groups = new TreeMap<>();
        departures.forEach((regional, own) -> {
            if (SeatTable.isRegional(regional)) {
                departures.entrySet().stream()
                        .filter(other -> !SeatTable.isRegional(other.getKey()))
                        .max(Comparator.comparingLong(other -> own.entrySet().stream()
                                .mapToLong(
                                        at -> at.getValue() * other.getValue().getOrDefault(at.getKey(), 0L))
                                .sum()))
                        .ifPresent(mainline -> groups.computeIfAbsent(
                                        mainline.getKey(), code -> new ArrayList<>(List.of(code)))
                                .add(regional));
            }
        });
        return List.copyOf(groups.values());
    }
}
