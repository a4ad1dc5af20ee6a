package org.gatehold.imports.common;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.gatehold.files.TimeReader;
import org.gatehold.scenario.UnreadableException;

/** Dates from the first to the last, both included. */
public record DateRange(LocalDate first, LocalDate last) {
    private static final int MOST_DAYS = 366;

    public static DateRange of(LocalDate date) {
        return new DateRange(date, date);
    }

    /** Reads one date, or two like 2008-04-07..2008-04-18. */
    public static DateRange parse(String text) {
        String[] ends = text.split("\\.{2,3}|…", 2);
        DateRange range = new DateRange(
                TimeReader.STRICT.date(ends[0].strip()), TimeReader.STRICT.date(ends[ends.length - 1].strip()));
        if (range.days() < 1) {
            throw new UnreadableException("the dates end before they begin", "Write the earlier one first");
        } else if (range.days() > MOST_DAYS) {
            throw new UnreadableException(
                    "these are more than the limit of " + MOST_DAYS + " days", "Import a year at a time");
        }
        return range;
    }

    /** Whether it was written as a range, even of one day. */
    public static boolean isRange(String text) {
        return text.contains("..") || text.contains("…");
    }

    public long days() {
        return ChronoUnit.DAYS.between(first, last) + 1;
    }

    public List<LocalDate> dates() {
        return first.datesUntil(last.plusDays(1)).toList();
    }

    public boolean contains(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    @Override
    public String toString() {
        return first.equals(last) ? first.toString() : first + ".." + last;
    }
}
