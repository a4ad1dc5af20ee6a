package org.gatehold.program.advisory;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Reads an advisory's free text, clause by clause, for anything that says who is held. */
final class Remarks {
    private static final Pattern NARROWS = Pattern.compile(
            "\\b(?:EXEMPT\\w*+(?! (?:BY )?(?:STATUS|TIME))|EXCLU|EXCEPT\\b|NOT (?:INCLUDED|AFFECTED|APPLY|HELD|STOPPED)|MAINLINE|AND SUBS\\b|NON-? ?(?:CAT|RNAV|JET))");

    /** These narrow it unless they speak of the runways, as in ONLY ARRIVING RWY 27. */
    private static final Pattern LIMITS = Pattern.compile("\\b(?:ONLY|APPLIES|LIMITED TO|RESTRICTED TO)\\b");

    private static final Pattern HARMLESS =
            Pattern.compile("\\b(?:RWYS?|RUNWAYS?|\\d\\d?[LRC]|APPROACH(?:ES)?|APCHS?|VISUALS|PROPOSAL|PLANNING)\\b");
    private static final Pattern AIRCRAFT = Pattern.compile(
            "\\b(?:AIRCRAFT|ACFT|FLIGHTS|CARRIERS?|AIRLINES?|AIRWAYS|JETS?|(?:TURBO)?PROPS?|HEAVY|HEAVIES|CARGO|REQUEST\\w*)\\b");
    private static final Pattern EQUIPMENT =
            Pattern.compile("\\b(?:CAT(?:EGORY)? ?(?:I{1,3}|[123])|CAPABLE|EQUIPPED)\\b");
    private static final Pattern PLACE = Pattern.compile("\\b(?:Z[A-Z]{2}|\\w+TIER)\\b");

    private Remarks() {}

    /**
     * Adds to what other lines say of the flights.
     *
     * @param unapplied is given the label and the clause of anything that may change who is held and is not understood
     */
    static FlightWords read(
            Lines lines,
            FlightWords stated,
            Collection<String> carriers,
            List<String> airports,
            boolean cancels,
            BiConsumer<String, String> unapplied) {
        FlightWords flights = stated;
        List<Map.Entry<String, String>> others = new ArrayList<>();
        for (Map.Entry<String, String> line : lines.prose().entrySet()) {
            // A comma parts clauses, unless it is one of a list of carriers.
            for (String sentence : line.getValue().split("[.;]", -1)) {
                for (String clause :
                        picks(sentence, carriers).isPresent() ? new String[] {sentence} : sentence.split(",", -1)) {
                    Optional<FlightWords> joined = picks(clause, carriers).flatMap(flights::and);
                    if (joined.isPresent()) {
                        flights = joined.get();
                    } else {
                        others.add(Map.entry(line.getKey(), clause.strip()));
                    }
                }
            }
        }
        for (Map.Entry<String, String> other : others) {
            if (narrows(other.getValue(), cancels)
                    || namesAnotherAirline(other.getValue(), flights, carriers, airports)) {
                unapplied.accept(other.getKey(), other.getValue());
            }
        }
        return flights;
    }

    /** A clause that does nothing but pick flights, like JETBLUE ONLY. */
    private static Optional<FlightWords> picks(String clause, Collection<String> carriers) {
        List<String> words = Lines.words(clause.replace("&", " AND "));
        return Collections.disjoint(words, List.of("ONLY", "MAINLINE", "SUBS"))
                ? Optional.empty()
                : FlightWords.read(words, carriers).filter(flights -> !flights.equals(FlightWords.ALL));
    }

    private static boolean narrows(String clause, boolean cancels) {
        boolean aircraft = AIRCRAFT.matcher(clause).find();
        boolean place = PLACE.matcher(clause).find();
        return NARROWS.matcher(clause).find()
                || (LIMITS.matcher(clause).find()
                        && (aircraft || place || !HARMLESS.matcher(clause).find()))
                || (aircraft && EQUIPMENT.matcher(clause).find())
                || (place && (cancels || clause.contains("RELEASE")))
                || (cancels
                        && clause.matches(
                                ".*\\b(?:(?:REMAINS?|STILL) (?:STOPPED|HELD)|EDCTS?\\b.*\\b(?:AFTER|UNTIL|THROUGH|THRU|BEFORE))\\b.*"));
    }

    private static boolean namesAnotherAirline(
            String clause, FlightWords held, Collection<String> carriers, List<String> airports) {
        boolean ofAirlines = AIRCRAFT.matcher(clause).find() || clause.matches(".*\\b(?:ONLY|FOR|SUBS)\\b.*");
        return Lines.words(clause).stream()
                .filter(word -> !airports.contains(word))
                .filter(word -> Codes.onlyAnAirline(word) || (ofAirlines && word.length() > 3))
                .flatMap(word -> Codes.carrier(word, carriers).stream())
                .anyMatch(carrier -> !held.carriers().contains(carrier));
    }
}
