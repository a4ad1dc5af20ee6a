package org.gatehold.workbench.chart;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Pick;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Edits;
import org.gatehold.workbench.state.Workspace;

/** What the views of a run are built from. */
public record ViewContext(Workspace workspace, Edits edits, WindowServices services) {

    /** A pane that follows the run on show and the selection, and selects what is clicked. */
    public ChartPane chart(String id, BiFunction<PlanDisplay, ChartArea, Figure> chart) {
        return chart(id, new SimpleObjectProperty<>(chart));
    }

    /** As above, for a chart that its view's own controls change. */
    public ChartPane chart(String id, ObservableValue<BiFunction<PlanDisplay, ChartArea, Figure>> chart) {
        return chart(id, chart, workspace::select);
    }

    /** As above, for a chart whose view hears of the clicks itself. */
    public ChartPane chart(
            String id, ObservableValue<BiFunction<PlanDisplay, ChartArea, Figure>> chart, Consumer<Pick> onPick) {
        return new ChartPane(
                id,
                services,
                chart.flatMap(draw -> workspace
                        .display()
                        .map(shown -> shown.map(display -> new ChartSource(
                                canvas -> display.marked(draw.apply(display, canvas)), display.caption())))),
                onPick);
    }
}
