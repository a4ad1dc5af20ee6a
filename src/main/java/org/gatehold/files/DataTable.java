package org.gatehold.files;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Rows of text, numbers and times for a user to take away. */
public final class DataTable {
    public static final List<String> EXTENSIONS = List.of("csv", "xlsx");

    private final List<String> header;
    private final List<List<?>> rows;

    /** Only {@link TableBuilder} makes one, so that no heading can part from its cells. */
    DataTable(List<String> header, List<List<?>> rows) {
        this.header = header;
        this.rows = rows;
    }

    public List<String> header() {
        return header;
    }

    public List<List<?>> rows() {
        return rows;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DataTable table && header.equals(table.header) && rows.equals(table.rows);
    }

    @Override
    public int hashCode() {
        return Objects.hash(header, rows);
    }

    /** Starts a table with a row for each item. */
    public static <T> TableBuilder<T> of(Collection<T> items) {
        return new TableBuilder<>(List.copyOf(items));
    }

    /** An item, with the group that it was listed under. */
    public record Grouped<G, T>(G group, T item) {}

    /** Starts a table with a row for each item of each group. */
    public static <G, T> TableBuilder<Grouped<G, T>> grouped(Collection<G> groups, Function<G, Collection<T>> items) {
        return of(groups.stream()
                .flatMap(group -> items.apply(group).stream().map(item -> new Grouped<>(group, item)))
                .toList());
    }

    /** Starts a table with a row for each index, from 0. */
    public static TableBuilder<Integer> indexed(int rows) {
        return of(IntStream.range(0, rows).boxed().toList());
    }

    /** Continues this table with more columns, whose values are given the row's index. */
    public TableBuilder<Integer> widened() {
        return indexed(rows.size())
                .columns(IntStream.range(0, header.size()).boxed().toList(), header::get, (c, row) -> rows.get(row)
                        .get(c));
    }

    /** Adds a last column that repeats a note, such as what is modelled, so that it survives sorting and pasting. */
    public DataTable noting(String note) {
        return note.isEmpty() ? this : widened().column("note", row -> note).table();
    }

    /** Writes CSV or xlsx, as the file's name says. */
    public void write(Path file) {
        AtomicFiles.write(file, FileNames.extension(file, EXTENSIONS).equals("csv") ? csv() : xlsx());
    }

    /**
     * A table with any letter outside ASCII starts with
     * a byte-order mark, without which Excel on Windows garbles it.
     */
    public AtomicFiles.Content csv() {
        AtomicFiles.Content table = Csv.table(header, rows::stream);
        return out -> {
            if (!ascii(header) || !rows.stream().allMatch(DataTable::ascii)) {
                AtomicFiles.Content.of("\uFEFF").writeTo(out);
            }
            table.writeTo(out);
        };
    }

    private static boolean ascii(List<?> cells) {
        return cells.stream()
                .allMatch(cell -> cell instanceof Number
                        || cell instanceof Instant
                        || Csv.cell(cell).chars().allMatch(letter -> letter < 0x80));
    }

    /** Times are written as ISO text, since a spreadsheet's own dates have no zone. */
    public AtomicFiles.Content xlsx() {
        return out -> {
            try (Workbook workbook = new Workbook(out, "Gatehold", null)) {
                Worksheet sheet = workbook.newWorksheet("Data");
                for (int c = 0; c < header.size(); c++) {
                    sheet.value(0, c, header.get(c));
                }
                sheet.range(0, 0, 0, header.size() - 1).style().bold().set();
                sheet.freezePane(0, 1);
                for (int r = 0; r < rows.size(); r++) {
                    for (int c = 0; c < header.size(); c++) {
                        Object cell = rows.get(r).get(c);
                        if (cell instanceof Number number) {
                            sheet.value(r + 1, c, number);
                        } else {
                            sheet.value(r + 1, c, Csv.cell(cell));
                        }
                    }
                }
            }
        };
    }
}
