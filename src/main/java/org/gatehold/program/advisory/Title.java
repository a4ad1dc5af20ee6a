package org.gatehold.program.advisory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What an advisory's title says that it is.
 *
 * @param others the words that say anything else, such as whom it is for
 */
record Title(boolean proposed, boolean cancels, boolean stop, boolean program, List<String> others) {
    private static final Pattern CANCELS = Pattern.compile(
            "CNX|CNXL|CNXLD|CNCL|CNCLD|CNL|CXL|CXLD|CANX|CANCELL?(?:ED|ATION)?|LIFTED|RELEASED?|TERMINAT(?:ED|ION)");
    private static final Pattern PLAIN = Pattern.compile(
            "CDM|PROPOSED|ACTUAL|GROUND|DELAY|PROGRAMS?|STOPS?|GDP|GS|REVIS(?:ION|ED)|UPDATED?|EXTEN(?:SION|DED)|CORRECT(?:ION|ED)"
                    + "|AMEND(?:MENT|ED)|AIRPORTS?|AT|DUE|TO|WEATHER|WX|THUNDERSTORMS|VOLUME|STAFFING");

    /** The airports that it is for may stand anywhere in it. */
    static Title of(List<String> words, Predicate<String> ownAirport) {
        List<String> others = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            // DAL is Love Field, but DAL AND SUBS is an airline.
            boolean airline = Codes.onlyAnAirline(word)
                    && String.join(" ", words.subList(i + 1, words.size())).matches("(?:AND SUBS|MAINLINE|ONLY).*");
            if (!CANCELS.matcher(word).matches()
                    && !PLAIN.matcher(word).matches()
                    && (airline || !ownAirport.test(word))) {
                others.add(word);
            }
        }
        return new Title(
                words.contains("PROPOSED"),
                words.stream().anyMatch(CANCELS.asMatchPredicate()),
                !Collections.disjoint(words, List.of("STOP", "STOPS", "GS")),
                !Collections.disjoint(words, List.of("PROGRAM", "GDP")),
                others);
    }
}
