package org.gatehold.imports.ssim;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;

/** One record of 200 characters. Columns count from 1, as the manual's do. */
record SsimRecord(String file, long line, String text) {
    static final int LENGTH = 200;

    private static final List<String> MONTHS =
            List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");
    private static final Pattern DATE = Pattern.compile("\\d\\d[A-Z]{3}\\d\\d");
    private static final Pattern TIME = Pattern.compile("([01]\\d|2[0-3])[0-5]\\d|2400");
    private static final Pattern OFFSET = Pattern.compile("[+-](0\\d|1[0-4])[0-5]\\d");

    /** A blank where an editor has trimmed the line. */
    char at(int column) {
        return column <= text.length() ? text.charAt(column - 1) : ' ';
    }

    String field(int first, int last) {
        return text.substring(Math.min(first - 1, text.length()), Math.min(last, text.length()))
                .strip();
    }

    String matching(int first, int last, String name, Pattern form, String example) {
        String value = field(first, last);
        if (!form.matcher(value).matches()) {
            throw refuse(first, last, name, example);
        }
        return value;
    }

    /** Takes 00XXX00, which leaves a period open, as the given date. */
    LocalDate date(int first, String name, LocalDate open) {
        String value = matching(first, first + 6, name, DATE, "28MAR25");
        try {
            return value.equals("00XXX00")
                    ? open
                    : LocalDate.of(
                            2000 + Integer.parseInt(value.substring(5)),
                            MONTHS.indexOf(value.substring(2, 5)) + 1,
                            Integer.parseInt(value.substring(0, 2)));
        } catch (DateTimeException impossible) {
            throw refuse(first, first + 6, name, "28MAR25");
        }
    }

    /** Since midnight. The passengers' time stands in where the aircraft's is blank. */
    Duration time(int aircraft, int passengers, String name) {
        int first = field(aircraft, aircraft + 3).isEmpty() ? passengers : aircraft;
        int packed = Integer.parseInt(matching(first, first + 3, name, TIME, "1405"));
        return Duration.ofHours(packed / 100).plusMinutes(packed % 100);
    }

    ZoneOffset offset(int first, String name) {
        return ZoneOffset.of(matching(first, first + 4, name, OFFSET, "-0500"));
    }

    BadInputException refuse(int first, int last, String name, String example) {
        return new BadInputException(InputProblem.error(
                file,
                line,
                name,
                (first == last ? "column " + first + " holds " : "columns " + first + " to " + last + " hold ")
                        + InputProblem.quote(field(first, last)) + ", not something like " + example,
                "Export the file again"));
    }
}
