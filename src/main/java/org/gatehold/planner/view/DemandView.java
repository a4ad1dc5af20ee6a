package org.gatehold.planner.view;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.binding.Bindings;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.planner.charts.DemandChart;
import org.gatehold.queueing.QueueForecast;
import org.gatehold.queueing.WeatherChain;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.state.Workspace;

/** Arrivals over departures beside the envelope, with the queue forecast and the handles of the program. */
final class DemandView extends BorderPane {
    private final Workspace workspace;

    private final DropDown<Integer> bin = new DropDown<>("bin", minutes -> minutes + " min", chosen -> {});
    private final CheckBox overlay = new CheckBox("Queue forecast");
    private final BackgroundResult<QueueForecast> queue;

    DemandView(ViewContext context, ChartPane envelope) {
        queue = new BackgroundResult<>(context.workspace().tasks());
        queue.failure.addListener(
                (property, before, reason) -> context.services().notice().set(reason));
        workspace = context.workspace();
        overlay.setId("queue-forecast");
        overlay.setTooltip(
                Controls.tip(
                        "The aircraft that would wait for the runways if no flight were held: the mean, in bands that hold half and four fifths of sampled days"));
        setTop(Controls.bar(
                new Label("Count flights every"),
                bin.show(List.of(15, 30, 60), 60),
                overlay,
                Controls.spring(),
                Controls.label("Drag a square to change the acceptance rate, the program or the envelope.", "muted")));
        setRight(envelope);
        envelope.prefWidthProperty().bind(widthProperty().multiply(0.42));
        setCenter(Layouts.down(
                DemandDragging.on(chart(context, "demand", DemandChart.Flow.ARRIVALS), workspace),
                chart(context, "demand-departures", DemandChart.Flow.DEPARTURES)));
        overlay.selectedProperty().addListener((property, before, on) -> forecast());
        workspace.display().addListener((property, before, display) -> forecast());
    }

    private ChartPane chart(ViewContext context, String id, DemandChart.Flow flow) {
        return context.chart(id, Bindings.createObjectBinding(() -> drawing(flow), bin.valueProperty(), queue.outcome));
    }

    private BiFunction<PlanDisplay, ChartArea, Figure> drawing(DemandChart.Flow flow) {
        DemandChart chart = new DemandChart(flow, bin.getValue()).draggable();
        Optional<QueueForecast> shown = queue.outcome.get();
        return (display, canvas) -> chart.draw(
                display,
                display.day().capacities(),
                shown.filter(made -> made.airport().equals(display.focus().airport()))
                        .orElse(null),
                canvas);
    }

    private void forecast() {
        PlanDisplay display = workspace.display().getValue().orElse(null);
        if (display == null || !overlay.isSelected()) {
            queue.drop("");
            return;
        }
        Scenario scenario = display.day().scenario();
        String airport = display.focus().airport();
        queue.ask(new BackgroundResult.Request<>(
                List.of(scenario, airport),
                (stop, progress, partial) -> new QueueForecast(scenario, airport, WeatherChain.USUAL, 1, stop)));
    }
}
