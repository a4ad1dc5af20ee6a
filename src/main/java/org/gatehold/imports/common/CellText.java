package org.gatehold.imports.common;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.gatehold.files.Cells;
import org.jspecify.annotations.Nullable;

/** A workbook's cell as the text that a person would have typed. Dates and times become ISO text with no zone. */
final class CellText {
    private static final int MINUTES_A_DAY = 24 * 60;

    /** A time of day may run on for this many days, as 30:55 does. A larger number is a date. */
    private static final int MOST_DAYS_ON = 3;

    private static final Pattern ERROR = Pattern.compile("#(?:N/A|[A-Z][A-Z_/0]+[!?])");

    private CellText() {}

    static String of(@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return "";
        }
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (cell.getType() == CellType.ERROR
                || (cell.getFormula() != null && ERROR.matcher(raw).matches())) {
            return Cells.ERROR + (raw.isEmpty() ? "an error" : raw);
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getFormula() != null && cell.getRawValue() == null
                    ? Cells.ERROR + "a formula that was never worked out"
                    : cell.getText();
        }
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\[([hms])+]", "$1")
                .replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|general|standard", "");
        boolean timed = format.matches(".*[hs].*") || (builtIn >= 32 && builtIn <= 35);
        boolean dated = format.matches(".*([dy]|mmm).*")
                || (!timed && ((builtIn >= 27 && builtIn <= 36) || (builtIn >= 50 && builtIn <= 58)));
        if ((!dated && !timed) || number.signum() < 0 || number.doubleValue() > 1e6) {
            return Math.abs(number.scale()) > 400
                    ? raw
                    : number.stripTrailingZeros().toPlainString();
        }
        long minutes = Math.round(number.doubleValue() * MINUTES_A_DAY);
        if (minutes < MOST_DAYS_ON * MINUTES_A_DAY) {
            return clock(minutes);
        }
        return text(
                (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                        .atStartOfDay()
                        .plusMinutes(minutes),
                timed);
    }

    /** For a cell that holds its date as ISO text. Spreadsheets have no zones, so a final Z means nothing. */
    static String ofIso(String iso) {
        String plain = iso.strip().replaceFirst("Z$", "");
        try {
            if (plain.startsWith("P")) {
                return clock(Duration.parse(plain).plusSeconds(30).toMinutes());
            }
            if (plain.matches("(1899-12-3.|1904-01-01)?T?\\d\\d:.*")) {
                return clock((LocalTime.parse(plain.substring(plain.indexOf('T') + 1))
                                        .toSecondOfDay()
                                + 30)
                        / 60);
            }
            return plain.contains("T")
                    ? text(LocalDateTime.parse(plain).plusSeconds(30).truncatedTo(ChronoUnit.MINUTES), true)
                    : plain;
        } catch (DateTimeException | ArithmeticException unreadable) {
            return plain;
        }
    }

    private static String clock(long minutes) {
        return LocalTime.MIDNIGHT.plusMinutes(minutes) + (minutes < MINUTES_A_DAY ? "" : "+" + minutes / MINUTES_A_DAY);
    }

    private static String text(LocalDateTime time, boolean timed) {
        return timed || !time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toString()
                : time.toLocalDate().toString();
    }
}
