package org.gatehold.imports.bts;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.files.Cells;
import org.gatehold.files.FileErrors;
import org.gatehold.files.Row;
import org.gatehold.files.TimeReader;
import org.gatehold.imports.common.DateRange;
import org.gatehold.imports.common.Downloads;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.imports.common.Room;
import org.gatehold.scenario.BadInputException;

/**
 * The rows of some dates, from one pass over BTS on-time data. Downloads are not in order of date, so each date's rows
 * wait in a temporary file, and memory does not grow with the number of dates.
 */
final class BtsDays implements Closeable {
    private static final int MOST_DATES_NAMED = 5;
    /** Dates that carry a time of day would otherwise all be remembered. */
    private static final int MOST_SPELLINGS = 10_000;

    private final String file;
    private final DateRange wanted;
    private final ImportLog log;
    private final BtsLayout layout;
    private final TimeReader order;
    private final BtsTimes times;
    private final int[] datePlaces;
    private final Path folder;
    private final Map<LocalDate, CsvWriter> writers = new HashMap<>();
    private final Map<LocalDate, Long> counts = new HashMap<>();
    private final NavigableSet<LocalDate> dates = new TreeSet<>();
    /** The date cells of rows that were found to be of other dates. */
    private final Set<List<String>> unwanted = new HashSet<>();

    private long dated;

    BtsDays(Path source, DateRange wanted, String dateOrder, ImportLog log) throws IOException {
        file = String.valueOf(source.getFileName());
        this.wanted = wanted;
        this.log = log;
        layout = new BtsLayout(Downloads.open(source));
        order = new DateOrder(layout).toRead(wanted, dateOrder, log);
        times = new BtsTimes(layout);
        layout.account(log);
        Downloads.noteSheets(layout.table, log);
        datePlaces = layout.datePlaces();
        folder = Files.createTempDirectory("gatehold-days");
    }

    /** Makes the one pass. It refuses a file that has none of the dates. */
    void sort() throws IOException {
        layout.table.scan(
                new Cells.Skim(IntStream.of(datePlaces).max().orElseThrow() + 1, this::passesOver), this::take);
        for (CsvWriter writer : writers.values()) {
            writer.close();
        }
        writers.clear();
        if (counts.isEmpty()) {
            throw noFlights(wanted, log);
        }
    }

    private List<String> dateCells(List<String> cells) {
        List<String> date = new ArrayList<>(datePlaces.length);
        for (int place : datePlaces) {
            date.add(cells.get(place));
        }
        return date;
    }

    private boolean passesOver(List<String> firstCells) {
        if (!unwanted.contains(dateCells(firstCells))) {
            return false;
        }
        log.read();
        dated++;
        return true;
    }

    private boolean take(Row row) {
        log.read();
        LocalDate date;
        try {
            date = layout.date(row, order);
        } catch (BadInputException refusal) {
            log.drop(file, row, refusal);
            Room.requireForFlights(file, log.droppedCount(), "rows of that day or unreadable");
            return true;
        }
        dated++;
        dates.add(date);
        if (wanted.contains(date)) {
            Room.requireForFlights(file, counts.merge(date, 1L, Long::sum), "rows of that day or unreadable");
            List<String> record = new ArrayList<>(row.values());
            record.add(0, String.valueOf(row.line()));
            writers.computeIfAbsent(date, this::writer).writeRecord(record);
        } else if (unwanted.size() < MOST_SPELLINGS) {
            unwanted.add(dateCells(row.values()));
        }
        return true;
    }

    private Path fileOf(LocalDate date) {
        return folder.resolve(date.toString());
    }

    private CsvWriter writer(LocalDate date) {
        try {
            return CsvWriter.builder().build(fileOf(date));
        } catch (IOException failure) {
            throw FileErrors.writing(folder, failure);
        }
    }

    /** Several dates may be read at once. */
    Imported read(LocalDate date, ImportOptions options) {
        ImportLog own = log.copy();
        BtsRows reader = new BtsRows(layout, times);
        BtsImport day = new BtsImport(file, date, own);
        if (counts.containsKey(date)) {
            own.skip("another date", dated - counts.get(date));
            if (layout.mixesIdsAndCodes()) {
                scan(date, reader::learnCodes);
            }
            scan(date, row -> day.take(reader, row));
        }
        if (day.isEmpty()) {
            throw noFlights(DateRange.of(date), own);
        }
        reader.warn(own);
        return day.finish(options);
    }

    private void scan(LocalDate date, Consumer<Row> visitor) {
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(fileOf(date))) {
            for (CsvRecord record : records) {
                visitor.accept(layout.table.row(
                        Long.parseLong(record.getField(0)), record.getFields().subList(1, record.getFieldCount())));
            }
        } catch (IOException failure) {
            throw FileErrors.reading(fileOf(date), failure);
        }
    }

    private BadInputException noFlights(DateRange asked, ImportLog account) {
        return new BadInputException(
                file,
                "it has no readable flights on " + asked + account.firstDrop(),
                dates.isEmpty()
                        ? "Check that it is BTS on-time data"
                        : dates.size() <= MOST_DATES_NAMED
                                ? "Choose one of "
                                        + dates.stream()
                                                .map(LocalDate::toString)
                                                .collect(Collectors.joining(", "))
                                : "Choose a date from " + dates.first() + " to " + dates.last());
    }

    @Override
    public void close() throws IOException {
        for (CsvWriter writer : writers.values()) {
            writer.close();
        }
        for (LocalDate date : counts.keySet()) {
            Files.deleteIfExists(fileOf(date));
        }
        Files.delete(folder);
    }
}
