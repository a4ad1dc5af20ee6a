package org.gatehold.charts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.gatehold.decisions.LookAhead;
import org.gatehold.files.Decimals;
import org.gatehold.holding.Result;
import org.gatehold.scenario.Numbers;

/** Numbers as users read them. */
public final class Words {
    private Words() {}

    /** To the digits that a reader sees: a decimal only under 100. A figure for reading is rounded here, and only once. */
    public static double rounded(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(Math.abs(value) < 100 ? 1 : 0, RoundingMode.HALF_UP)
                        .doubleValue()
                : value;
    }

    /** With thousands separators, and a decimal only where it matters. */
    public static String number(double value) {
        double shown = rounded(value);
        return String.format(Locale.US, shown == Math.rint(shown) ? "%,.0f" : "%,.1f", shown)
                .replace('-', '−');
    }

    public static String dollars(double amount) {
        return (amount <= -0.5 ? "−$" : "$") + number(Math.abs(Math.rint(amount)));
    }

    public static String count(long count, String noun) {
        return number((double) count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String minutes(long minutes) {
        return minutes < 120
                ? minutes + " min"
                : minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
    }

    public static String percent(double share) {
        double size = Math.abs(share);
        return String.format(Locale.US, size >= 0.1 ? "%.0f%%" : size >= 0.01 ? "%.1f%%" : "%.2f%%", 100 * size);
    }

    /** A column's name in a file, as a heading. */
    public static String heading(String column) {
        String name = column.replace("circling", "airborne holding")
                .replaceFirst("_minutes$", " (min)")
                .replace('_', ' ');
        return name.isEmpty() ? name : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    /** A table's cell. Times are UTC. */
    public static String cell(Object value) {
        if (value instanceof Instant time) {
            return LocalTime.ofInstant(time, ZoneOffset.UTC).truncatedTo(ChronoUnit.MINUTES) + "Z";
        }
        if (value instanceof Number amount) {
            double size = amount.doubleValue();
            return Math.abs(size) < 10 ? Numbers.plain(Decimals.round(size, 3)).replace('-', '−') : number(size);
        }
        return value.toString();
    }

    public static String rho(double rho) {
        return Numbers.plain(rho);
    }

    public static String lookAhead(LookAhead lookAhead) {
        return lookAhead.wholeDay() ? "whole day" : lookAhead.minutes() == 60 ? "1 h" : minutes(lookAhead.minutes());
    }

    /** What has been proven about a plan. */
    public static String quality(Result result) {
        Double gap = result.gap();
        if (gap == null) {
            return "no bound proven";
        }
        return result.provenOptimal()
                ? "proven optimal"
                : "gap " + percent(Math.max(gap, 0.0001)) + " to the whole-day bound";
    }
}
