package org.gatehold.workbench.planner;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.Canvas;
import org.gatehold.charts.DemandChart;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Scene;
import org.gatehold.queueing.QueueForecast;
import org.gatehold.queueing.WeatherChain;
import org.gatehold.workbench.chart.Bench;
import org.gatehold.workbench.chart.Choice;
import org.gatehold.workbench.chart.Controls;
import org.gatehold.workbench.chart.Desk;
import org.gatehold.workbench.state.Lane;
import org.gatehold.workbench.state.Workspace;

/** The demand chart with its flow, its bins and the queue forecast over it. */
final class DemandView extends BorderPane {
    private final Workspace workspace;
    private final Choice<DemandChart.Flow> flow = new Choice<>("flow", DemandChart.Flow::label, chosen -> {});
    private final Choice<Integer> bin = new Choice<>("bin", minutes -> minutes + " min", chosen -> {});
    private final CheckBox overlay = new CheckBox("Queue forecast");
    private final ObjectProperty<Optional<QueueForecast>> queue = new SimpleObjectProperty<>(Optional.empty());
    private final Lane lane = new Lane(Platform::runLater);
    private List<?> forecastFor = List.of();

    DemandView(Bench bench) {
        workspace = bench.workspace();
        overlay.setId("queue-forecast");
        overlay.setTooltip(
                Controls.tip(
                        "The aircraft that would wait for the runways if no flight were held: the mean, in bands that hold half and four fifths of sampled days"));
        setTop(Controls.bar(
                flow.show(List.of(DemandChart.Flow.values()), DemandChart.Flow.OPERATIONS),
                new Label("in bins of"),
                bin.show(List.of(15, 30, 60), 30),
                overlay));
        setCenter(bench.chart(
                "demand",
                Bindings.createObjectBinding(this::drawing, flow.valueProperty(), bin.valueProperty(), queue)));
        overlay.selectedProperty().addListener((property, before, on) -> forecast(bench.desk()));
        workspace.scene().addListener((property, before, scene) -> forecast(bench.desk()));
    }

    private BiFunction<Scene, Canvas, Figure> drawing() {
        DemandChart chart = new DemandChart(flow.getValue(), bin.getValue());
        QueueForecast shown = queue.get().orElse(null);
        return (scene, canvas) ->
                shown != null && shown.airport().equals(scene.focus().airport())
                        ? chart.draw(scene, shown, canvas)
                        : chart.draw(scene, canvas);
    }

    private void forecast(Desk desk) {
        Scene scene = workspace
                .scene()
                .getValue()
                .filter(shown -> overlay.isSelected())
                .orElse(null);
        List<?> wanted = scene == null
                ? List.of()
                : List.of(scene.day().scenario(), scene.focus().airport());
        if (wanted.equals(forecastFor)) {
            return;
        }
        forecastFor = wanted;
        lane.cancel();
        queue.set(Optional.empty());
        if (scene != null) {
            lane.start(
                    job -> {
                        QueueForecast made = new QueueForecast(
                                scene.day().scenario(), scene.focus().airport(), WeatherChain.USUAL, 1, job.signal());
                        job.post(() -> queue.set(Optional.of(made)));
                    },
                    desk.notice()::set);
        }
    }
}
