package org.gatehold.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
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

    /** Tells the rows that need no reading from their first cells, which are all that is made of them. */
    record Skim(int width, Predicate<List<String>> passesOver) {
        public static final Skim NONE = new Skim(0, cells -> false);
    }

    String name();

    void scan(Visitor visitor) throws IOException;

    default void scan(Skim skim, Visitor visitor) throws IOException {
        scan((line, cells) -> (cells.size() >= skim.width && skim.passesOver.test(cells.subList(0, skim.width)))
                || visitor.visit(line, cells));
    }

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
            scan(Skim.NONE, visitor);
        }

        @Override
        public void scan(Skim skim, Visitor visitor) throws IOException {
            long line = 0;
            SkimmedRecords records = new SkimmedRecords(skim);
            try (CsvReader<List<String>> reader = CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .allowExtraCharsAfterClosingQuote(true)
                    .trimWhitespacesAroundQuotes(false)
                    .maxBufferSize(1 << 20)
                    .build(records, source.open())) {
                for (List<String> cells : reader) {
                    line = records.line();
                    if (!cells.isEmpty() && !visitor.visit(line, guarded ? unguarded(cells) : cells)) {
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
