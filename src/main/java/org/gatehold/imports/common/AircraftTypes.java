package org.gatehold.imports.common;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Resources;

/** Typical seats by aircraft type. A line of aircraft.txt has the seats, then IATA codes, ICAO codes and names. */
final class AircraftTypes {
    private static final Pattern MAKER = Pattern.compile(
            "^(AIRBUS|BOEING|BOMBARDIER|CANADAIR|EMBRAER|MCDONNELLDOUGLAS|DOUGLAS|DEHAVILLAND(CANADA)?|CESSNA|BEECH(CRAFT)?|SUKHOI|COMAC|AVRO)");
    /** The letters before a model's number, as in B737-800 and ERJ-145. */
    private static final Pattern PREFIX = Pattern.compile("^(B(?=7\\d7)|(ERJ|EMB)(?=\\d))");
    /** Boeing's customer codes, as in 737-823, stand for their series. */
    private static final Pattern CUSTOMER = Pattern.compile("^(7[2-7]7[1-9])[0-9A-Z]{2}");

    private static final int SHORTEST_NAME = 3;
    private static final int MOST_LISTED = 10;
    private static final Map<String, Integer> SEATS = Resources.table(AircraftTypes.class, "aircraft.txt").stream()
            .flatMap(cells -> cells.stream().skip(1).map(name -> Map.entry(name, Integer.valueOf(cells.get(0)))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private AircraftTypes() {}

    /** A variant that is not listed, such as A320-214 or 777-300ER, has the seats of its model. */
    static Optional<Integer> seats(String type) {
        if (type.isEmpty()) {
            return Optional.empty();
        }
        String name = MAKER.matcher(type.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", ""))
                .replaceFirst("");
        if (SEATS.containsKey(name)) {
            return Optional.of(SEATS.get(name));
        }
        name = PREFIX.matcher(name).replaceFirst("");
        name = name.contains("MAX") ? name : CUSTOMER.matcher(name).replaceFirst("$100");
        // Only a number is a whole model in three characters; AT7 or CRJ may begin anything.
        int shortest = name.matches("\\d{3}.*") ? SHORTEST_NAME : SHORTEST_NAME + 1;
        for (int length = name.length(); length >= shortest; length--) {
            Integer seats = SEATS.get(name.substring(0, length));
            if (seats != null) {
                return Optional.of(seats);
            }
        }
        return Optional.empty();
    }

    /** Tells what became of the flights that came with no seats. */
    static void account(List<Flight> flights, ImportLog log) {
        Map<Boolean, List<String>> known = flights.stream()
                .map(Flight::fleet)
                .filter(type -> !type.isEmpty())
                .collect(Collectors.partitioningBy(type -> seats(type).isPresent()));
        log.note(known.getOrDefault(true, List.of()).size(), "Flights given the typical seats of their aircraft type");
        List<String> unknown = known.getOrDefault(false, List.of());
        log.note(
                unknown.size(),
                "Flights of types whose seats are not known, such as "
                        + unknown.stream()
                                .distinct()
                                .sorted()
                                .limit(MOST_LISTED)
                                .collect(Collectors.joining(", ")));
    }
}
