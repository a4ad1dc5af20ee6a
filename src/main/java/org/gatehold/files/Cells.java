package org.gatehold.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;

/** A grid of text, streamed line by line: a delimited file, or a sheet of a workbook. */
public interface Cells {

    /** Begins the text of a workbook's cell that has no value, such as a failed lookup. It is no character. */
    String ERROR = "\uFDD0";

    @FunctionalInterface
    interface Visitor {
        /** Returns whether to go on. */
        boolean visit(long line, List<String> cells);
    }

    String name();

    void scan(Visitor visitor) throws IOException;

    /** The ways to read a text file, one for each separator that people use. Guards against formulas come off. */
    static List<Cells> readingsOf(TextSource source) {
        return readingsOf(source, true);
    }

    /** In a file that is not guarded, every apostrophe is part of its text. */
    static List<Cells> readingsOf(TextSource source, boolean guarded) {
        return ",;\t|"
                .chars()
                .<Cells>mapToObj(separator -> new Delimited(source, (char) separator, guarded))
                .toList();
    }

    record Delimited(TextSource source, char separator, boolean guarded) implements Cells {
        @Override
        public String name() {
            return source.name();
        }

        private static List<String> unguarded(List<String> cells) {
            for (String cell : cells) {
                if (Csv.isGuarded(cell)) {
                    return cells.stream().map(Csv::unguarded).toList();
                }
            }
            return cells;
        }

        @Override
        public void scan(Visitor visitor) throws IOException {
            long line = 0;
            try (CsvReader<CsvRecord> reader = CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .allowExtraCharsAfterClosingQuote(true)
                    .trimWhitespacesAroundQuotes(false)
                    .maxBufferSize(1 << 20)
                    .ofCsvRecord(source.open())) {
                for (CsvRecord record : reader) {
                    line = record.getStartingLineNumber();
                    if (!visitor.visit(line, guarded ? unguarded(record.getFields()) : record.getFields())) {
                        return;
                    }
                }
            } catch (UncheckedIOException failure) {
                throw failure.getCause();
            } catch (CsvParseException failure) {
                if (failure.getCause() instanceof BadInputException refusal) {
                    throw refusal;
                }
                throw new BadInputException(InputProblem.error(
                        name(),
                        line + 1,
                        "",
                        "this row is far too long to be part of a table",
                        "Close any open quotation mark, and save the file as CSV"));
            }
        }
    }
}
