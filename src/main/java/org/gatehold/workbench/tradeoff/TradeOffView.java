package org.gatehold.workbench.tradeoff;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.Canvas;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Pick;
import org.gatehold.charts.PowerRunCharts;
import org.gatehold.holding.PowerRun;
import org.gatehold.workbench.chart.Bench;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.chart.Choice;
import org.gatehold.workbench.chart.Controls;
import org.gatehold.workbench.chart.Layouts;
import org.gatehold.workbench.chart.Tables;
import org.gatehold.workbench.state.Workspace;

/** The trade-off frontier of a power run. A click on a point loads that plan. */
public final class TradeOffView extends BorderPane {
    private final Bench bench;
    private final PowerRunModel model;
    private final ObservableValue<Optional<PowerRunCharts>> charts;

    public TradeOffView(Bench bench) {
        this.bench = bench;
        Workspace workspace = bench.workspace();
        model = new PowerRunModel(workspace, Platform::runLater);
        model.wanted.bind(sceneProperty().isNotNull());
        charts = Bindings.createObjectBinding(
                () -> workspace.study().getValue().flatMap(study -> model.runner
                        .outcome
                        .get()
                        .map(run -> new PowerRunCharts(run, workspace.clock(study.scenario()), study.levers()))),
                model.runner.outcome,
                workspace.study(),
                workspace.localTime());
        Choice<PowerRun.Lever> lever = new Choice<>("power-lever", PowerRunCharts::name, model.lever::set);
        setTop(Controls.bar(
                new Label("Power run over"),
                lever.show(List.of(PowerRun.Lever.values()), model.lever.get()),
                PowerRunProgress.of("power", model, bench.desk()),
                Controls.spring(),
                Controls.label("Click a point to load its plan.", "muted"),
                Tables.exportMenu("power-run", bench.desk(), () -> {
                    String caption = caption();
                    return charts.getValue().map(shown -> () -> shown.table().noting(caption));
                })));
        setCenter(Layouts.across(
                pane("frontier", PowerRunCharts::frontier), pane("misconnections", PowerRunCharts::misconnections)));
    }

    private String caption() {
        return bench.workspace()
                .study()
                .getValue()
                .map(study -> study.scenario().about().caption())
                .orElse("");
    }

    private ChartPane pane(String id, BiFunction<PowerRunCharts, Canvas, Figure> chart) {
        return new ChartPane(
                id,
                bench.desk(),
                charts.map(run -> run.map(shown -> new ChartSource(canvas -> chart.apply(shown, canvas), caption()))),
                pick -> {
                    if (pick instanceof Pick.OfRun point) {
                        model.load(point.run());
                    }
                });
    }
}
