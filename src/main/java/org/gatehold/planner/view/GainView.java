package org.gatehold.planner.view;

import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.FreeGain;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.planner.charts.GainCharts;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;

/** The waterfall beside the moved flights. The cost-free part is worked out only while this is on show, after the plan. */
final class GainView extends BorderPane {
    private final ObjectProperty<BiFunction<PlanDisplay, ChartArea, Figure>> waterfall =
            new SimpleObjectProperty<>((display, canvas) -> GainCharts.waterfall(display, null, canvas));
    private final Workspace workspace;
    private final LatestTaskRunner tasks = new LatestTaskRunner(Platform::runLater);
    private final FreeGain freeGain = new FreeGain();

    GainView(ViewContext context) {
        workspace = context.workspace();
        setCenter(Layouts.across(context.chart("gain", waterfall), context.chart("moved", GainCharts::flights)));
        sceneProperty().addListener((property, before, now) -> refresh());
        workspace.planning().running().addListener((property, before, now) -> refresh());
    }

    private void refresh() {
        tasks.cancel();
        Comparison run = workspace.latest().getValue().orElse(null);
        if (run == null
                || run.result().stopped()
                || getScene() == null
                || workspace.planning().running().get()) {
            return;
        }
        tasks.start(
                job -> {
                    long minutes = freeGain.minutes(run, job.signal());
                    job.post(() -> waterfall.set((display, canvas) ->
                            GainCharts.waterfall(display, display.comparison().equals(run) ? minutes : null, canvas)));
                },
                reason -> {});
    }
}
