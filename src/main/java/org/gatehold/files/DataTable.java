package org.gatehold.files;

import java.util.List;

/** Rows of text and numbers for a user to take away. */
public record DataTable(List<String> header, List<List<?>> rows) {

    /** Text that a spreadsheet would run as a formula is marked as text. */
    public AtomicFiles.Content csv() {
        return Csv.table(
                header.stream().map(Csv::inert).toList(), () -> rows.stream().map(row -> row.stream()
                        .map(cell -> cell instanceof String text ? Csv.inert(text) : cell)
                        .toList()));
    }
}
