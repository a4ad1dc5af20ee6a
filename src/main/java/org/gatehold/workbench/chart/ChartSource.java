package org.gatehold.workbench.chart;

import java.util.function.Function;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;

/**
 * A chart that can be drawn at any size, on any thread.
 *
 * @param caption the line that goes under it when it is exported
 */
public record ChartSource(Function<ChartArea, Figure> chart, String caption) {

    Figure forExport(ChartArea canvas) {
        return chart.apply(canvas).captioned(caption);
    }
}
