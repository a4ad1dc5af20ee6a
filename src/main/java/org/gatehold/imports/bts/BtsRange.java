package org.gatehold.imports.bts;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.gatehold.files.FileErrors;
import org.gatehold.imports.common.DateRange;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.scenario.BadInputException;
import org.gatehold.solver.Threads;

/** Imports a range of dates, several at a time, and writes a folder for each in the order of the dates. */
public final class BtsRange {
    /** What a national day needs while its passengers are modelled, generously. */
    private static final long BYTES_PER_DAY = 400L << 20;

    private BtsRange() {}

    /** Returns a line for each date, and then a summary. A date that is refused is passed over, and Stop keeps what is written. */
    public static List<String> write(
            Path file, DateRange range, String dateOrder, ImportOptions given, Path out, ImportLog log) {
        try (BtsDays days = new BtsDays(file, range, dateOrder, log)) {
            days.sort();
            ImportOptions options = given.withDemandRead(log);
            long atOnce = Math.max(
                    1,
                    Math.min(
                            Runtime.getRuntime().availableProcessors(),
                            Runtime.getRuntime().maxMemory() / BYTES_PER_DAY));
            Iterator<LocalDate> waiting = range.dates().iterator();
            Queue<CompletableFuture<Imported>> running = new ArrayDeque<>();
            List<String> lines = new ArrayList<>();
            List<BadInputException> refusals = new ArrayList<>();
            try {
                for (LocalDate date : range.dates()) {
                    if (log.stopped()) {
                        break;
                    }
                    while (running.size() < atOnce && waiting.hasNext()) {
                        LocalDate next = waiting.next();
                        running.add(Threads.begin(() -> days.read(next, options)));
                    }
                    Imported day;
                    try {
                        day = Threads.await(running.remove());
                    } catch (BadInputException refusal) {
                        refusals.add(refusal);
                        lines.add(date + " was passed over: " + refusal.words());
                        continue;
                    }
                    day.write(out.resolve(date.toString()), file);
                    lines.add(String.format(
                            Locale.ROOT,
                            "%s: flights kept: %,d; rows that could not be used: %,d.",
                            date,
                            day.scenario().flights().size(),
                            day.dropped().rows().size()));
                    log.progress("Wrote " + date + ", day " + lines.size() + " of " + range.days());
                }
            } finally {
                // Their temporary files cannot be deleted while they are read.
                running.forEach(day -> day.handle((unwanted, failure) -> true).join());
            }
            if (refusals.size() == range.days()) {
                throw refusals.get(0);
            }
            lines.add((lines.size() < range.days() ? "Stopped. " : "") + "Wrote " + (lines.size() - refusals.size())
                    + " of " + range.days() + " days in " + out + ". Each folder has its import-report.txt.");
            return lines;
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }
}
