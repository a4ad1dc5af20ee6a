package org.gatehold.imports.roadef;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gatehold.files.FileErrors;
import org.gatehold.files.TextSource;
import org.gatehold.files.TimeReader;
import org.gatehold.imports.common.Fields;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.UnreadableException;

/** The lexical rules of a ROADEF 2009 file: words between spaces, % for a comment, and # at the start of a line for the end. */
final class RoadefFile {
    private static final TimeReader DATES = TimeReader.STRICT.withOrder("day-first");

    /** One record. Its accessors throw {@link UnreadableException}. */
    record Line(long number, List<String> words) {
        String word(int place) {
            if (place >= words.size()) {
                throw new UnreadableException(
                        "the record has only " + words.size() + " fields", "Compare it with the challenge's format");
            }
            return words.get(place);
        }

        int whole(int place) {
            return wholeIn(word(place));
        }

        LocalDate date(int place) {
            return DATES.date(word(place));
        }

        /** A date and the time after it. */
        Instant instant(int place) {
            return on(date(place), place + 1);
        }

        Instant on(LocalDate date, int place) {
            return date.atStartOfDay().plus(Fields.clock(word(place))).toInstant(ZoneOffset.UTC);
        }
    }

    private RoadefFile() {}

    static int wholeIn(String word) {
        if (!word.matches("-1|\\d{1,4}")) {
            throw new UnreadableException(InputProblem.quote(word) + " is not a whole number", "Write one below 10000");
        }
        return Integer.parseInt(word);
    }

    static void read(Path folder, String name, Consumer<Line> reader) {
        List<InputProblem> findings = new ArrayList<>();
        try (BufferedReader text = TextSource.of(folder.resolve(name)).open()) {
            long number = 0;
            for (String line = text.readLine();
                    line != null && !line.startsWith("#") && findings.size() < 100;
                    line = text.readLine()) {
                if (++number > Limits.FLIGHTS) {
                    throw new BadInputException(
                            name,
                            "it has more than the limit of " + Limits.FLIGHTS + " lines",
                            "Use a smaller instance");
                }
                try {
                    if (!line.isBlank() && !line.startsWith("%")) {
                        reader.accept(new Line(number, List.of(line.strip().split("\\s+", -1))));
                    }
                } catch (UnreadableException unreadable) {
                    findings.add(InputProblem.error(name, number, "", unreadable.problem(), unreadable.remedy()));
                }
            }
        } catch (IOException failure) {
            throw FileErrors.reading(folder.resolve(name), failure);
        }
        BadInputException.throwAny(findings);
    }
}
