package org.gatehold.imports.weather;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gatehold.imports.weather.CodedReport.Word;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;

/** What an import dropped, guessed or filled in. It keeps the first few of each kind, and counts the rest. */
final class Warnings {
    private static final int MOST_LISTED = 12;
    private static final int MOST_PLACES = 3;

    private static final class Kind {
        final List<String> first = new ArrayList<>();
        int count;

        void add(String example, int most) {
            if (count++ < most) {
                first.add(example);
            }
        }
    }

    private final Kind leftOut = new Kind();
    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private final Set<String> sentences = new LinkedHashSet<>();

    void add(String sentence) {
        sentences.add(sentence);
    }

    void leftOut(BadInputException reason) {
        leftOut.add("Left out: " + reason.words(), MOST_LISTED);
    }

    /** One more of a kind, of which the first groups are named. */
    void count(String kind, Word word) {
        kinds.computeIfAbsent(kind, unseen -> new Kind())
                .add(
                        InputProblem.quote(word.text(), 20) + " in " + word.source() + ", line " + word.line(),
                        MOST_LISTED);
    }

    /** One more of a kind that a sound download has many of. */
    void count(String kind, String source, int line) {
        kinds.computeIfAbsent(kind, unseen -> new Kind()).add(source + ", line " + line, MOST_PLACES);
    }

    /** For the end of a refusal's problem: why a report was left out, if one was. */
    String firstReason() {
        return leftOut.first.stream()
                .findFirst()
                .map(reason -> ". " + reason.substring(0, reason.length() - 1))
                .orElse("");
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(leftOut.first);
        if (leftOut.count > MOST_LISTED) {
            lines.add("Further reports left out: " + (leftOut.count - MOST_LISTED) + ".");
        }
        kinds.forEach((name, kind) -> lines.add(name + ": " + String.join("; ", kind.first)
                + (kind.count > kind.first.size() ? "; and " + (kind.count - kind.first.size()) + " more." : ".")));
        lines.addAll(sentences);
        return lines.stream().map(line -> "Warning: " + line).toList();
    }
}
