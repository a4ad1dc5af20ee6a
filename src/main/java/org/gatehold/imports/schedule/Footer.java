package org.gatehold.imports.schedule;

import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Limits;

/** Finds where a timetable ends, since a vendor's extract may go on with totals, notes or the settings of its query. */
final class Footer {
    private static final Pattern NUMBER = Pattern.compile("(?i)([A-Z]{2,3}|[A-Z]\\d|\\d[A-Z])? ?\\d{1,4}[A-Z]?");
    private static final Pattern TIME = Pattern.compile(".*\\d[:.hH]?\\d\\d.*|\\d\\d?");

    private final ScheduleColumns columns;
    private long previous;
    private long last;
    /** Whether a blank row has come since the last row of the timetable. */
    private boolean apart;

    private Footer(ScheduleColumns columns) {
        this.columns = columns;
    }

    /** The last line of the timetable. If no row is like a flight, all are kept, so that their faults are named. */
    static long lastLine(Table table, ScheduleColumns columns, ImportLog log) throws IOException {
        Footer footer = new Footer(columns);
        ImportLog progress = log.forAnotherFile();
        long[] rows = {0};
        table.scan(row -> {
            progress.read();
            footer.take(row);
            return ++rows[0] <= Limits.FLIGHTS;
        });
        return footer.last == 0 || rows[0] > Limits.FLIGHTS ? Long.MAX_VALUE : footer.last;
    }

    private void take(Row row) {
        apart |= previous > 0 && row.line() > previous + 1;
        previous = row.line();
        if (belongs(row)) {
            last = row.line();
            apart = false;
        }
    }

    /** A half-filled flight must still be refused, so a row right under the flights needs less to belong than one set apart. */
    private boolean belongs(Row row) {
        try {
            long airports = Stream.of(ScheduleField.ORIGIN, ScheduleField.DESTINATION)
                    .filter(field -> !row.isBlank(columns.of(field)))
                    .count();
            long times = Stream.of(ScheduleField.DEPARTURE, ScheduleField.ARRIVAL)
                    .filter(field ->
                            TIME.matcher(row.optional(columns.of(field))).matches())
                    .count();
            boolean numbered = NUMBER.matcher(row.optional(columns.of(ScheduleField.FLIGHT)))
                    .matches();
            return apart
                    ? airports + times + (numbered ? 1 : 0) >= 3
                    : times > 0 || airports == 2 || (numbered && airports == 1);
        } catch (BadInputException unreadable) {
            return !apart;
        }
    }
}
