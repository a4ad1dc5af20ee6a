package org.gatehold.flying;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.solver.Statistics;

/**
 * One policy flown through some days.
 *
 * @param first the first of them in full
 */
public record FlownDays(FlownDay first, List<DayFigures> days) {
    public static FlownDays of(FlownDay only) {
        return new FlownDays(only, List.of(only.figures()));
    }

    public double mean(ToDoubleFunction<DayFigures> figure) {
        return Statistics.mean(each(figure));
    }

    public double[] each(ToDoubleFunction<DayFigures> figure) {
        return days.stream().mapToDouble(figure).toArray();
    }

    /** By how much the figure lies below another policy's, on each day that both have flown. */
    public double[] below(FlownDays other, ToDoubleFunction<DayFigures> figure) {
        return IntStream.range(0, Math.min(days.size(), other.days.size()))
                .mapToDouble(day -> figure.applyAsDouble(other.days.get(day)) - figure.applyAsDouble(days.get(day)))
                .toArray();
    }

    public FlownDays followedBy(FlownDays later) {
        return new FlownDays(
                first, Stream.concat(days.stream(), later.days.stream()).toList());
    }

    /** Only so many of the first days. */
    public FlownDays limit(int count) {
        return new FlownDays(first, days.subList(0, Math.min(count, days.size())));
    }
}
