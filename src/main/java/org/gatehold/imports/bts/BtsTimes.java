package org.gatehold.imports.bts;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatehold.imports.common.Fields;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.UnreadableException;

/** Reads scheduled times. BTS writes 805 for 08:05, but a file that was saved again can have 805.00 or 8.05. */
final class BtsTimes {
    private static final int ROWS_SURVEYED = 10_000;
    private static final Pattern DOTTED = Pattern.compile("(\\d\\d?)[.,](\\d\\d)");
    private static final Pattern DECIMAL = Pattern.compile("\\d{3,4}[.,]00");
    private static final Pattern PACKED = Pattern.compile("\\d{3,4}([.,]0*)?");
    private static final Pattern SHORT = Pattern.compile("(0?[1-9]|1\\d|2[0-4])([.,]0?)?");

    private boolean decimal;
    private boolean packed;
    private boolean dotted;
    private int rows;

    BtsTimes(BtsLayout layout) throws IOException {
        List<String> columns =
                List.of(layout.column(BtsLayout.Field.DEPARTURE), layout.column(BtsLayout.Field.ARRIVAL));
        layout.table.scan(row -> {
            try {
                for (String column : columns) {
                    String text = row.optional(column);
                    decimal |= DECIMAL.matcher(text).matches();
                    packed |= PACKED.matcher(text).matches();
                    dotted |= DOTTED.matcher(text).matches() && !text.endsWith("00");
                }
            } catch (BadInputException unreadable) {
                // The import lists the row.
                return ++rows < ROWS_SURVEYED;
            }
            return !decimal && ++rows < ROWS_SURVEYED;
        });
    }

    Duration read(String text, Runnable onGuess) {
        Matcher parts = DOTTED.matcher(text);
        if (parts.matches() && !(text.endsWith("00") && (decimal || Integer.parseInt(parts.group(1)) > 24))) {
            if (text.endsWith("00") && (packed || !dotted)) {
                onGuess.run();
            }
            return Fields.clock(parts.group(1) + ":" + parts.group(2));
        } else if (dotted && !packed && SHORT.matcher(text).matches()) {
            throw new UnreadableException(
                    InputProblem.quote(text) + " is ambiguous: it could be an hour, or minutes after midnight",
                    "Write it like 08:00 or 0800");
        }
        return Fields.clock(text);
    }
}
