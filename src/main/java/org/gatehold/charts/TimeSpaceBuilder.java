package org.gatehold.charts;

import java.awt.Color;
import java.awt.Stroke;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;
import org.gatehold.scenario.TimeGrid;
import org.jfree.chart.axis.ValueAxis;
import org.jspecify.annotations.Nullable;

/** A time-space drawing: rows down the side, time across, and lines between them that explain themselves in the legend. */
public final class TimeSpaceBuilder {
    /** A kind of line. A blank name keeps it out of the legend. */
    public record Look(String name, Color colour, Stroke stroke) {}

    public final ChartBuilder builder;
    private final List<String> rows;

    /** The first row is at the top. */
    public TimeSpaceBuilder(ChartArea canvas, ValueAxis time, List<String> rows) {
        this.rows = rows;
        ValueAxis names = Axes.names("", rows);
        names.setInverted(true);
        builder = new ChartBuilder(canvas, time, names);
    }

    /** How many rows can be told apart. */
    public static int roomForRows(ChartArea canvas) {
        return Math.max(5, (int)
                ((canvas.height() - 130 * canvas.typeScale()) / ((canvas.cramped() ? 16 : 20) * canvas.typeScale())));
    }

    /** A time axis in UTC that spans some times, with room for a label after the last. */
    public static ValueAxis spanning(Stream<Instant> times) {
        LongSummaryStatistics seconds = times.mapToLong(Instant::getEpochSecond).summaryStatistics();
        TimeGrid grid = new TimeGrid(Instant.ofEpochSecond(seconds.getCount() == 0 ? 0 : seconds.getMin()), 15);
        return Axes.time(
                new DisplayClock(grid, ZoneOffset.UTC),
                -1,
                seconds.getCount() == 0 ? 1 : grid.period(Instant.ofEpochSecond(seconds.getMax())) * 9 / 8 + 2);
    }

    public static double x(Instant time) {
        return (double) time.toEpochMilli();
    }

    public int row(String name) {
        return rows.indexOf(name);
    }

    /** Leaves out a line to or from a row that is not shown. */
    public void add(Look look, Instant from, String fromRow, Instant until, String toRow, Mark mark) {
        if (row(fromRow) >= 0 && row(toRow) >= 0) {
            add(look, from, row(fromRow), until, row(toRow), mark);
        }
    }

    public void add(Look look, Instant from, double fromRow, Instant until, double toRow, @Nullable Mark mark) {
        builder.key(look.name, look.colour, look.stroke);
        builder.segment(x(from), fromRow, x(until), toRow, look.colour, look.stroke, mark);
    }
}
