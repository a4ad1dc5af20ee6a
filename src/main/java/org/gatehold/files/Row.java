package org.gatehold.files;

import static org.gatehold.scenario.InputProblem.quote;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.UnreadableException;

/** One line of a table. Its accessors throw a {@link BadInputException} that names the file, line and field. */
public final class Row {
    private final Table table;
    private final long line;
    private final List<String> values;
    private final boolean typed;

    Row(Table table, long line, List<String> values) {
        this(table, line, values, false);
    }

    private Row(Table table, long line, List<String> values, boolean typed) {
        this.typed = typed;
        this.table = table;
        this.line = line;
        this.values = values;
    }

    /** The same cells as typed in the window, where a number like 1,200 is refused whatever its column allows. */
    public Row asTyped() {
        return new Row(table, line, values, true);
    }

    public long line() {
        return line;
    }

    public List<String> values() {
        return values;
    }

    /** Blank when the cell is empty or the table has no such column. */
    public String optional(String column) {
        int place = table.placeOf(column);
        String value = Numbers.trim(cell(place));
        if (value.startsWith(Cells.ERROR)) {
            throw refuse(
                    column,
                    "the cell holds " + value.substring(1),
                    "Mend its formula or empty it, and save the workbook from a spreadsheet program");
        }
        if (value.indexOf('\n') >= 0 || value.indexOf('\r') >= 0) {
            throw refuse(
                    column,
                    quote(value) + " runs over more than one line",
                    "Close its quotation marks, or remove the line break");
        }
        if (value.length() > 1
                && value.endsWith("\"")
                && (value.startsWith("=\"") || values.get(place).startsWith(" \""))) {
            return value.substring(value.indexOf('"') + 1, Math.max(value.indexOf('"') + 1, value.length() - 1));
        }
        return value;
    }

    private String cell(int place) {
        return place < 0 || place >= values.size() ? "" : values.get(place);
    }

    /** One cell as a row of its own, for columns whose names differ only in punctuation, like 3.5 and 35. */
    public Row only(int place) {
        return Table.row(table.name(), List.of(table.header().get(place)), line, List.of(cell(place)));
    }

    public boolean isBlankAt(int place) {
        return cell(place).isBlank();
    }

    public boolean isBlank(String column) {
        return optional(column).isEmpty();
    }

    public String text(String column) {
        String value = optional(column);
        if (value.isEmpty()) {
            throw refuse(column, "it is blank", "Fill it in");
        }
        return value;
    }

    /** An airport code or a condition, in capitals. */
    public String code(String column) {
        return text(column).toUpperCase(Locale.ROOT);
    }

    public int whole(String column, int least, int most) {
        double value = number(column, least, most, true);
        if (value != Math.rint(value)) {
            throw refuse(column, quote(text(column)) + " is not a whole number", "Round it");
        }
        return (int) value;
    }

    public double number(String column, double least, double most) {
        return number(column, least, most, false);
    }

    private double number(String column, double least, double most, boolean whole) {
        if (typed) {
            return parsed(
                    column,
                    text -> whole ? Numbers.whole(text, (int) least, (int) most) : Numbers.number(text, least, most));
        }
        String text = text(column);
        int plain = plainWhole(text);
        if (plain >= 0 && plain >= least && plain <= most) {
            return plain;
        }
        String digits = Numbers.withPoint(text);
        if (digits == null) {
            throw refuse(column, quote(text) + " is not a number", "Write a number " + Numbers.range(least, most));
        }
        if (Numbers.couldBeThousands(text, whole)) {
            String thousands = digits.replace(".", "");
            double larger = Double.parseDouble(thousands);
            if (Character.isDigit(digits.charAt(0)) && larger <= most) {
                throw refuse(
                        column,
                        quote(text) + " is ambiguous: it could be " + thousands + " or a decimal",
                        "Write it with no thousands separator");
            }
        }
        double value = Double.parseDouble(digits);
        if (value < least || value > most) {
            throw refuse(column, quote(text) + " is out of range", "Write a number " + Numbers.range(least, most));
        }
        return value;
    }

    /** Most cells are a few digits and nothing else, and need no pattern. Negative for any other. */
    private static int plainWhole(String text) {
        int value = text.length() > 9 ? -1 : 0;
        for (int i = 0; i < text.length() && value >= 0; i++) {
            char digit = text.charAt(i);
            value = digit >= '0' && digit <= '9' ? 10 * value + digit - '0' : -1;
        }
        return value;
    }

    /** Reads a cell with a parser that throws {@link UnreadableException}. */
    public <T> T parsed(String column, Function<String, T> parser) {
        try {
            return parser.apply(text(column));
        } catch (UnreadableException unreadable) {
            throw refuse(column, unreadable.problem(), unreadable.remedy());
        }
    }

    public BadInputException refuse(String column, String problem, String remedy) {
        return new BadInputException(InputProblem.error(table.name(), line, column, problem, remedy));
    }

    /** A value past the last column means the others may have shifted. */
    public void requireNoSpill() {
        for (int i = table.header().size(); i < values.size(); i++) {
            if (!Numbers.trim(values.get(i)).isEmpty()) {
                throw refuse(
                        "",
                        "the row has more values than the header has columns",
                        "Put quotation marks round any value that holds the separator, such as a decimal comma");
            }
        }
    }
}
