package org.gatehold.imports.common;

import java.io.IOException;
import java.util.Iterator;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.gatehold.files.Cells;
import org.gatehold.scenario.BadInputException;

/**
 * One sheet of an xlsx workbook as text.
 *
 * @param only whether the workbook has no other, so that messages need not name it
 */
record WorkbookSheet(Workbook workbook, int index, String title, boolean hidden, boolean only) implements Cells {
    @Override
    public String name() {
        return only ? workbook.name : workbook.name + ", sheet " + title;
    }

    @Override
    public void scan(Visitor visitor) throws IOException {
        try (ReadableWorkbook open = workbook.open();
                Stream<Row> rows = open.getSheet(index).orElseThrow().openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                if (!visitor.visit(
                        row.getRowNum(),
                        row.stream()
                                .map(cell -> CellText.of(cell, open.isDate1904()))
                                .toList())) {
                    return;
                }
            }
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (RuntimeException damaged) {
            throw workbook.damaged();
        }
    }
}
