package org.gatehold.imports.weather;

import java.util.List;
import java.util.regex.Pattern;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.jspecify.annotations.Nullable;

/**
 * One METAR or TAF, cut into its groups.
 *
 * @param issued day, hour and minute; null for a TAF that gives none
 * @param body what follows the time of issue, without remarks. A TAF's begins with its validity
 */
record CodedReport(
        Word station, boolean forecast, boolean corrected, boolean amended, @Nullable Word issued, List<Word> body) {
    /** A group of a report, where it stands, and the date that the file gives it. */
    record Word(String text, String source, int line, @Nullable ReportDate date) {
        boolean is(Pattern pattern) {
            return pattern.matcher(text).matches();
        }

        /** The two digits at a place. */
        int pair(int at) {
            return Integer.parseInt(text, at, at + 2, 10);
        }

        BadInputException refusal(String problem, String remedy) {
            return new BadInputException(InputProblem.error(source, line, InputProblem.quote(text), problem, remedy));
        }
    }

    boolean says(String group) {
        return body.stream().anyMatch(word -> word.text.equals(group));
    }
}
