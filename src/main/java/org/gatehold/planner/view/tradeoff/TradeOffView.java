package org.gatehold.planner.view.tradeoff;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Pick;
import org.gatehold.holding.SweptLever;
import org.gatehold.planner.charts.PowerRunCharts;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.state.Workspace;

/** The trade-off frontier of a power run. A click on a point loads that plan. */
public final class TradeOffView extends BorderPane {
    private final ViewContext context;
    private final PowerRunModel model;
    private final ObservableValue<Optional<PowerRunCharts>> charts;

    public TradeOffView(ViewContext context) {
        this.context = context;
        Workspace workspace = context.workspace();
        model = new PowerRunModel(workspace, Platform::runLater);
        model.wanted.bind(sceneProperty().isNotNull());
        charts = Bindings.createObjectBinding(
                () -> workspace.project().getValue().flatMap(project -> model.runner
                        .outcome
                        .get()
                        .map(run -> new PowerRunCharts(
                                model.lever.get(), run, workspace.clock(project.scenario()), project.levers()))),
                model.runner.outcome,
                workspace.project(),
                workspace.localTime());
        DropDown<SweptLever> lever = new DropDown<>("power-lever", PowerRunCharts::name, model.lever::set);
        setTop(Controls.bar(
                new Label("Vary"),
                lever.show(List.of(SweptLever.values()), model.lever.get()),
                PowerRunProgress.of("power", model, context.services()),
                Controls.spring(),
                Controls.label("Click a point to load its plan.", "muted"),
                Tables.exportMenu("power-run", context.services(), () -> {
                    String caption = caption();
                    return charts.getValue().map(shown -> () -> shown.table(caption));
                })));
        setCenter(Layouts.across(
                pane("flown-runs", (shown, canvas) -> shown.flown().tradeOff(canvas)),
                Layouts.down(
                        pane("frontier", PowerRunCharts::frontier),
                        pane("misconnections", PowerRunCharts::misconnections))));
    }

    private String caption() {
        return context.workspace()
                .project()
                .getValue()
                .map(project -> project.scenario().about().caption())
                .orElse("");
    }

    private ChartPane pane(String id, BiFunction<PowerRunCharts, ChartArea, Figure> chart) {
        return new ChartPane(
                id,
                context.services(),
                charts.map(run -> run.map(shown -> new ChartSource(canvas -> chart.apply(shown, canvas), caption()))),
                pick -> {
                    if (pick instanceof Pick.OfRun point) {
                        model.load(point.run());
                    }
                });
    }
}
