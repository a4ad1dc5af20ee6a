package org.gatehold.program.advisory;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Words that pick flights by their airline or their aircraft, like CARRIER UAL ONLY or CONTIGUOUS US JET DEP.
 *
 * @param carriers as the scenario spells them; empty for all
 * @param subs whether their subsidiaries count with them
 */
record FlightWords(Set<String> carriers, boolean subs, boolean jets, boolean contiguous) {
    static final FlightWords ALL = new FlightWords(Set.of(), false, false, false);

    private static final Pattern FILLER = Pattern.compile(
            "ALL|AND|FOR|ITS|THEIR|ONLY|FLIGHTS?|FLTS?|DEPS?|DEPARTURES?|AIRCRAFT|ACFT|TRAFFIC|CARRIERS?|AIRLINES?|AIRWAYS|AIR|LINES");

    /** Empty unless every word is understood. */
    static Optional<FlightWords> read(List<String> words, Collection<String> known) {
        Set<String> carriers = new TreeSet<>();
        boolean subs = false;
        boolean mainline = false;
        boolean jets = false;
        String before = "";
        for (String word : words) {
            if (word.matches("SUBS|SUB-?CARRIERS|SUBSIDIARIES|PARTNERS|REGIONALS")) {
                // Without AND it may mean the subsidiaries alone.
                if (carriers.isEmpty() || (!words.contains("AND") && !mainline && words.contains("ONLY"))) {
                    return Optional.empty();
                }
                subs = true;
            } else if (word.equals("MAINLINE")) {
                mainline = true;
            } else if (word.matches("(?:TURBO)?JETS?")) {
                jets = true;
            } else if (!word.equals("CONTIGUOUS")
                    && !(word.equals("US") && before.equals("CONTIGUOUS"))
                    && !FILLER.matcher(word).matches()) {
                Optional<String> carrier = Codes.carrier(word, known).or(() -> Optional.of(word)
                        .filter(code -> code.length() == 2 && words.contains("CARRIER") && !code.matches("NO|OR|TO")));
                if (carrier.isEmpty()) {
                    return Optional.empty();
                }
                carriers.add(carrier.get());
            }
            before = word;
        }
        return mainline && carriers.isEmpty()
                ? Optional.empty()
                : Optional.of(new FlightWords(carriers, subs, jets, words.contains("CONTIGUOUS")));
    }

    /** What both say together. Empty if they name different carriers. */
    Optional<FlightWords> and(FlightWords other) {
        if (!carriers.isEmpty() && !other.carriers.isEmpty() && !carriers.equals(other.carriers)) {
            return Optional.empty();
        }
        return Optional.of(new FlightWords(
                carriers.isEmpty() ? other.carriers : carriers,
                subs || other.subs,
                jets || other.jets,
                contiguous || other.contiguous));
    }
}
