package org.gatehold.charts;

import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.DateTickUnit;
import org.jfree.chart.axis.DateTickUnitType;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;

/** The kinds of axis that charts use, each with its whole range. */
public final class Axes {
    private Axes() {}

    public static NumberAxis numbers(String label, double from, double to) {
        NumberAxis axis = new NumberAxis(label);
        axis.setRange(from, to > from ? to : from + 1);
        NumberFormat format = NumberFormat.getNumberInstance(Locale.US);
        format.setMaximumFractionDigits(4);
        axis.setNumberFormatOverride(format);
        return axis;
    }

    public static NumberAxis shares(String label) {
        NumberAxis axis = numbers(label, 0, 1.01);
        axis.setTickUnit(new NumberTickUnit(0.2));
        return axis;
    }

    /** From zero to a little over the greatest value. */
    public static NumberAxis amounts(String label, double greatest) {
        NumberAxis axis = numbers(label, 0, Math.max(1, greatest * 1.1));
        if (greatest >= 3) {
            axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.US));
        }
        return axis;
    }

    /** One name at each whole number from zero. */
    public static ValueAxis names(String label, List<String> names) {
        SymbolAxis axis = new SymbolAxis(label.isEmpty() ? null : label, names.toArray(String[]::new));
        axis.setGridBandsVisible(false);
        axis.setRange(-0.5, Math.max(1, names.size()) - 0.5);
        return axis;
    }

    public static ValueAxis time(DisplayClock clock, int fromPeriod, int untilPeriod) {
        TimeZone zone = TimeZone.getTimeZone(clock.zone());
        DateAxis axis = new DateAxis("Time (" + clock.zoneName() + ")", zone, Locale.US);
        TickUnits units = new TickUnits();
        for (int minutes : List.of(5, 15, 30, 60, 120, 180, 240, 360, 720, 1440)) {
            SimpleDateFormat format = new SimpleDateFormat(minutes < 720 ? "HH:mm" : "d MMM HH:mm", Locale.US);
            format.setTimeZone(zone);
            units.add(
                    minutes < 60
                            ? new DateTickUnit(DateTickUnitType.MINUTE, minutes, format)
                            : new DateTickUnit(DateTickUnitType.HOUR, minutes / 60, format));
        }
        axis.setStandardTickUnits(units);
        axis.setRange(clock.x(fromPeriod), clock.x(Math.max(fromPeriod + 1, untilPeriod)));
        return axis;
    }
}
