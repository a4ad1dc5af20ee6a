package org.gatehold.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.charts.ChartBuilder.Dot;
import org.gatehold.flying.FlownFigure;

/** Some runs as named points: passenger delay, in hours, against what it is traded for. */
public final class TradeOff {
    private static final String DELAY = FlownFigure.PASSENGER_DELAY.label();

    /** For a chart that adds to the points. */
    public final ChartBuilder builder;

    public final List<Dot> dots = new ArrayList<>();

    /** Takes what tells the runs apart, their names, and their figures by place. A click on a point picks its run. */
    public TradeOff(
            ChartArea canvas,
            String what,
            List<String> names,
            String across,
            IntToDoubleFunction x,
            IntToDoubleFunction delay) {
        for (int place = 0; place < names.size(); place++) {
            double traded = x.applyAsDouble(place);
            double hours = delay.applyAsDouble(place);
            String tip = what + ": " + names.get(place) + "\n" + DELAY + ": " + Words.number(hours) + "\n" + across
                    + ": " + Words.number(traded);
            dots.add(new Dot(traded, hours, 10, new Mark(tip, new Pick.OfRun(place))));
        }
        builder = new ChartBuilder(
                canvas,
                FlownRunCharts.around(across, dots.stream().mapToDouble(Dot::x)),
                FlownRunCharts.around(DELAY, dots.stream().mapToDouble(Dot::y)));
        IntStream.range(0, dots.size()).forEach(place -> builder.name(names.get(place), dots.get(place)));
        if (dots.isEmpty()) {
            builder.empty("No run has finished yet.");
        }
    }

    /** Draws the points. A blank name keeps them out of the legend. */
    public ChartBuilder plotted(String name) {
        builder.dots(name, builder.theme.planned(), ChartBuilder.Symbol.DISC, dots);
        return builder;
    }
}
