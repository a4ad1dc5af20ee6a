package org.gatehold.files;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.scenario.SlotNames;

/** A table as plain text in aligned columns. Times are the UTC day, hour and minute, as in the FAA's slot lists. */
public final class TextTable {

    private static final Pattern BREAK = Pattern.compile("\\s");

    private TextTable() {}

    public static String of(String title, DataTable table) {
        List<List<String>> lines = Stream.concat(
                        Stream.of(table.header().stream()
                                .map(name -> name.toUpperCase(Locale.ROOT))
                                .toList()),
                        table.rows().stream()
                                .map(row -> row.stream().map(TextTable::cell).toList()))
                .toList();
        int[] widths = new int[table.header().size()];
        Arrays.setAll(
                widths,
                c -> lines.stream().mapToInt(line -> line.get(c).length()).max().orElse(0));
        return lines.stream()
                .map(line -> IntStream.range(0, widths.length)
                        .mapToObj(c ->
                                line.get(c) + " ".repeat(widths[c] - line.get(c).length()))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .collect(Collectors.joining("\n", title + "\n", "\n"));
    }

    private static String cell(Object value) {
        if (value instanceof Boolean yes) {
            return yes ? "Y" : "-";
        }
        String text = value instanceof Instant time ? SlotNames.stamp(time) : value.toString();
        return text.isEmpty() ? "-" : BREAK.matcher(text).replaceAll(" ");
    }
}
