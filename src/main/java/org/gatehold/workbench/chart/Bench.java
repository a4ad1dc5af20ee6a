package org.gatehold.workbench.chart;

import java.util.function.BiFunction;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.gatehold.charts.Canvas;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Scene;
import org.gatehold.workbench.state.Edits;
import org.gatehold.workbench.state.Workspace;

/** What the views of a plan are built from. */
public record Bench(Workspace workspace, Edits edits, Desk desk) {

    /** A pane that follows the plan and the selection, and selects what is clicked. */
    public ChartPane chart(String id, BiFunction<Scene, Canvas, Figure> chart) {
        return chart(id, new SimpleObjectProperty<>(chart));
    }

    /** As above, for a chart that its view's own controls change. */
    public ChartPane chart(String id, ObservableValue<BiFunction<Scene, Canvas, Figure>> chart) {
        return new ChartPane(
                id,
                desk,
                chart.flatMap(draw -> workspace
                        .scene()
                        .map(shown -> shown.map(
                                scene -> new ChartSource(canvas -> draw.apply(scene, canvas), scene.caption())))),
                workspace::select);
    }
}
