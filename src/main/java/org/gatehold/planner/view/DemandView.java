package org.gatehold.planner.view;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.planner.charts.DemandChart;
import org.gatehold.queueing.QueueForecast;
import org.gatehold.queueing.WeatherChain;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;

/** Arrivals over departures beside the envelope, with the queue forecast and the handles of the program. */
final class DemandView extends BorderPane {
    private final Workspace workspace;

    private final DropDown<Integer> bin = new DropDown<>("bin", minutes -> minutes + " min", chosen -> {});
    private final CheckBox overlay = new CheckBox("Queue forecast");
    private final ObjectProperty<Optional<QueueForecast>> queue = new SimpleObjectProperty<>(Optional.empty());
    private final LatestTaskRunner tasks;
    private List<?> forecastFor = List.of();

    DemandView(ViewContext context, ChartPane envelope) {
        tasks = new LatestTaskRunner(context.workspace().tasks());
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
                chart(context, "demand", DemandChart.Flow.ARRIVALS).onDemandDrag(new DemandDragging(context)),
                chart(context, "demand-departures", DemandChart.Flow.DEPARTURES)));
        overlay.selectedProperty().addListener((property, before, on) -> forecast(context.services()));
        workspace.display().addListener((property, before, display) -> forecast(context.services()));
    }

    private ChartPane chart(ViewContext context, String id, DemandChart.Flow flow) {
        return context.chart(id, Bindings.createObjectBinding(() -> drawing(flow), bin.valueProperty(), queue));
    }

    private BiFunction<PlanDisplay, ChartArea, Figure> drawing(DemandChart.Flow flow) {
        DemandChart chart = new DemandChart(flow, bin.getValue()).draggable();
        QueueForecast shown = queue.get().orElse(null);
        return (display, canvas) ->
                shown != null && shown.airport().equals(display.focus().airport())
                        ? chart.draw(display, shown, canvas)
                        : chart.draw(display, canvas);
    }

    private void forecast(WindowServices services) {
        PlanDisplay display = workspace
                .display()
                .getValue()
                .filter(shown -> overlay.isSelected())
                .orElse(null);
        List<?> wanted = display == null
                ? List.of()
                : List.of(display.day().scenario(), display.focus().airport());
        if (wanted.equals(forecastFor)) {
            return;
        }
        forecastFor = wanted;
        tasks.cancel();
        queue.set(Optional.empty());
        if (display != null) {
            tasks.start(
                    job -> {
                        QueueForecast made = new QueueForecast(
                                display.day().scenario(),
                                display.focus().airport(),
                                WeatherChain.USUAL,
                                1,
                                job.signal());
                        job.post(() -> queue.set(Optional.of(made)));
                    },
                    failure -> services.notice().set(failure.words()));
        }
    }
}
