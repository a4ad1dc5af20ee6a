package org.gatehold.files;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.UnreadableException;

/** Learns from a table's figures whether its decimals follow a point or a comma, and so what 1.000 or 1,500 means in it. */
public final class DecimalMark {
    /** Thousands that can be nothing else: with decimals after them, or in several groups. */
    private static final Pattern GROUPED =
            Pattern.compile("\\+?[1-9]\\d{0,2}([.,])\\d{3}(?:(?:\\1\\d{3}){0,5}(?!\\1)[.,]\\d+|(?:\\1\\d{3}){1,5})");

    private final Table table;
    private final Consumer<String> warnings;
    private final Set<String> marks = new HashSet<>();
    private boolean warned;

    public DecimalMark(Table table, Consumer<String> warnings) {
        this.table = table;
        this.warnings = warnings;
    }

    /** Show it every figure before any is read. */
    public void see(String cell, double most) {
        String text = Numbers.trim(cell);
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            marks.add(grouped.group(1).equals(".") ? "," : ".");
        } else if (Numbers.withPoint(text) != null && !ambiguous(text, most)) {
            Stream.of(".", ",").filter(text::contains).forEach(marks::add);
        }
    }

    /** A number from 0 up. */
    public double number(Row row, String column, double most) {
        return row.parsed(column, text -> {
            Matcher grouped = GROUPED.matcher(text);
            String digits = text;
            if (grouped.matches()) {
                digits = text.replace(grouped.group(1), "");
            } else if (ambiguous(text, most) && !text.contains(settled(row, column, text))) {
                digits = unmarked(text);
            }
            return Numbers.number(Numbers.withPoint(digits) == null ? text : digits.replace(',', '.'), 0, most);
        });
    }

    private String settled(Row row, String column, String text) {
        if (marks.size() == 1) {
            return marks.iterator().next();
        }
        String problem = InputProblem.quote(text) + " could be " + unmarked(text) + " or a decimal";
        String remedy = "Write it with no thousands separator, or with a fourth decimal place";
        // Where commas part the cells, a point nearly always begins decimals.
        if (!marks.isEmpty()
                || text.contains(",")
                || !(table.cells() instanceof Cells.Delimited file && file.separator() == ',')) {
            throw new UnreadableException(problem, remedy);
        }
        if (!warned) {
            warned = true;
            warnings.accept(InputProblem.warning(
                            table.name(),
                            row.line(),
                            column,
                            problem + ". It and any like it were read as decimals",
                            remedy)
                    .describe());
        }
        return ".";
    }

    private static boolean ambiguous(String text, double most) {
        return Numbers.couldBeThousands(text, true) && Double.parseDouble(unmarked(text)) <= most;
    }

    private static String unmarked(String text) {
        return text.replaceAll("[.,]", "").replace('−', '-');
    }
}
