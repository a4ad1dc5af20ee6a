package org.gatehold.charts;

import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.solver.Bounds;

/** A bound and the best answer, closing on each other step by step. */
public final class BoundsChart {
    private BoundsChart() {}

    public static Figure draw(
            List<Bounds> steps, String stepName, String valueName, ChartArea canvas, String subtitle) {
        List<Integer> places = IntStream.range(0, steps.size()).boxed().toList();
        return new LineChartBuilder(stepName, valueName)
                .add("Best answer", canvas.theme().planned(), places, place -> place, place -> steps.get(place)
                        .best())
                .add("Proven bound", Theme.VERMILION, places, place -> place, place -> steps.get(place)
                        .bound())
                .draw(canvas, "The bounds closing", subtitle);
    }
}
