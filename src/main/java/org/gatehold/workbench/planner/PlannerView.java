package org.gatehold.workbench.planner;

import java.util.function.BiFunction;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.gatehold.charts.Canvas;
import org.gatehold.charts.EddChart;
import org.gatehold.charts.EnvelopeChart;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Scene;
import org.gatehold.charts.TimeSpaceChart;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.chart.Controls;
import org.gatehold.workbench.chart.Desk;
import org.gatehold.workbench.state.Workspace;

/** The headline and the charts of the current plan. */
public final class PlannerView extends StackPane {
    private final Workspace workspace;
    private final Desk desk;

    public PlannerView(Workspace workspace, Desk desk) {
        this.workspace = workspace;
        this.desk = desk;
        HBox top = new HBox(chart("envelope", EnvelopeChart::draw), chart("network", TimeSpaceChart::draw));
        HBox bottom = new HBox();
        for (EddChart.Driver driver : EddChart.Driver.values()) {
            bottom.getChildren().add(chart("edd-" + driver, (scene, canvas) -> EddChart.draw(driver, scene, canvas)));
        }
        VBox.setVgrow(top, Priority.ALWAYS);
        VBox.setVgrow(bottom, Priority.ALWAYS);
        VBox views = new VBox(new HeadlineView(workspace), top, bottom);
        Label failure = Controls.wrapped("", "failure");
        failure.textProperty().bind(workspace.planning().failure());
        views.visibleProperty().bind(failure.textProperty().isEmpty());
        failure.visibleProperty().bind(views.visibleProperty().not());
        getChildren().addAll(views, failure);
    }

    private ChartPane chart(String id, BiFunction<Scene, Canvas, Figure> chart) {
        ChartPane pane = new ChartPane(
                id,
                desk,
                workspace
                        .scene()
                        .map(shown -> shown.map(
                                scene -> new ChartSource(canvas -> chart.apply(scene, canvas), scene.caption()))),
                workspace::select);
        HBox.setHgrow(pane, Priority.ALWAYS);
        return pane;
    }
}
