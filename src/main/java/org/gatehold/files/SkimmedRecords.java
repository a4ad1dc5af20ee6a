package org.gatehold.files;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.ArrayList;
import java.util.List;

/** Makes the cells of each CSV record. A record that the skim passes over comes out with none. */
final class SkimmedRecords extends CsvCallbackHandler<List<String>> {
    private static final int MOST_CELLS = 16_384;

    private final Cells.Skim skim;
    private final List<String> cells = new ArrayList<>();
    private RecordType type = RecordType.DATA;
    private boolean passedOver;
    private long line;

    SkimmedRecords(Cells.Skim skim) {
        this.skim = skim;
    }

    /** The line on which the last record began. */
    long line() {
        return line;
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = startingLine;
        type = RecordType.DATA;
        passedOver = false;
        cells.clear();
    }

    @Override
    protected void addField(char[] text, int offset, int length, boolean quoted) {
        if (cells.size() == MOST_CELLS) {
            throw new CsvParseException("Too many cells");
        } else if (!passedOver) {
            cells.add(new String(text, offset, length));
            passedOver = cells.size() == skim.width() && skim.passesOver().test(cells);
        }
    }

    @Override
    protected void setComment(char[] text, int offset, int length) {
        type = RecordType.COMMENT;
    }

    @Override
    protected void setEmpty() {
        type = RecordType.EMPTY;
    }

    @Override
    protected RecordType getRecordType() {
        return type;
    }

    @Override
    protected int getFieldCount() {
        return cells.size();
    }

    @Override
    protected List<String> buildRecord() {
        return passedOver ? List.of() : List.copyOf(cells);
    }
}
