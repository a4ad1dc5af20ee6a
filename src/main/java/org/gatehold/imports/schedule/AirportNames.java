package org.gatehold.imports.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.UnreadableException;

/** Finds an airport's IATA code in a cell such as KORD, Chicago (ORD), ORD - Chicago or La Guardia (LGA/KLGA). */
final class AirportNames {
    private static final int LONGEST = 200;
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern PUNCTUATION = Pattern.compile("\\h*[\\p{Pd}/,:;|()\\[\\]]\\h*");
    private static final Pattern WORD_GAP = Pattern.compile("[^\\p{L}\\d]+");
    private static final Pattern CODE = Pattern.compile("(?!USA$)[A-Z][A-Z0-9]{2,3}");

    private final Map<String, String> codes = new HashMap<>();
    private final Set<String> icao = new TreeSet<>();

    String code(String text) {
        return codes.computeIfAbsent(text, this::find);
    }

    private String find(String text) {
        String capitals = text.toUpperCase(Locale.ROOT);
        if (text.length() <= 4 || text.length() > LONGEST) {
            if (!Airports.iata(capitals).equals(capitals)) {
                icao.add(capitals);
            }
            return Airports.iata(capitals);
        }
        List<String> bracketed = codesAmong(
                BRACKETED.matcher(capitals).results().flatMap(part -> PUNCTUATION.splitAsStream(part.group(1))));
        // Among capitals a word is no sign of a code: LOS ANGELES is not Lagos.
        List<String> anywhere = codesAmong((text.equals(capitals) ? PUNCTUATION : WORD_GAP).splitAsStream(text));
        List<String> known = Stream.of(bracketed, anywhere)
                .map(found -> found.stream()
                        .filter(code -> Airports.find(code).isPresent())
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(bracketed.stream().filter(anywhere::contains).limit(1).toList());
        if (known.size() > 1) {
            throw new UnreadableException(
                    InputProblem.quote(text) + " could be " + String.join(" or ", known), "Write one airport's code");
        }
        return known.isEmpty() ? capitals : known.get(0);
    }

    private static List<String> codesAmong(Stream<String> words) {
        return words.map(String::strip)
                .filter(CODE.asMatchPredicate())
                .map(Airports::iata)
                .distinct()
                .toList();
    }

    void account(ImportLog log) {
        log.note(icao.size(), "Airports given by their ICAO code, now named by their IATA code");
        log.warn(codes.values().stream()
                .distinct()
                .filter(code -> Airports.find(code).isEmpty())
                .sorted()
                .map(code ->
                        InputProblem.quote(code) + " is no airport code that Gatehold knows, and was kept as a name")
                .toList());
    }
}
