package org.gatehold.workbench.tradeoff;

import static org.gatehold.workbench.chart.Layouts.across;
import static org.gatehold.workbench.chart.Layouts.down;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.gatehold.charts.Canvas;
import org.gatehold.charts.EddChart;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Scene;
import org.gatehold.holding.PowerRun;
import org.gatehold.holding.Result;
import org.gatehold.workbench.chart.Bench;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.Controls;

/** The distribution of EDD at the selected airport and its three drivers, for the plan or for several values of rho. */
public final class EddView extends BorderPane {
    private final Bench bench;
    private final PowerRunModel model;

    public EddView(Bench bench) {
        this.bench = bench;
        model = new PowerRunModel(bench.workspace(), Platform::runLater, List.of(0.0, 0.001, 0.01, 0.1));
        CheckBox several = new CheckBox("Compare several values of rho");
        several.setId("several-rho");
        model.wanted.bind(several.selectedProperty().and(sceneProperty().isNotNull()));
        HBox progress = PowerRunProgress.of("edd", model, bench.desk());
        progress.visibleProperty().bind(several.selectedProperty());
        setTop(Controls.bar(several, progress));
        setCenter(down(
                across(bench.chart("edd", EddChart::distribution), pane(EddChart.Driver.NONSTOP)),
                across(pane(EddChart.Driver.OUTGOING), pane(EddChart.Driver.INCOMING))));
    }

    private ChartPane pane(EddChart.Driver driver) {
        return bench.chart(
                "edd-" + driver.name().toLowerCase(Locale.ROOT),
                Bindings.<BiFunction<Scene, Canvas, Figure>>createObjectBinding(
                        () -> {
                            List<Result> runs = model.runner
                                    .outcome
                                    .get()
                                    .filter(run -> model.wanted.get())
                                    .map(PowerRun::results)
                                    .orElse(List.of());
                            return (scene, canvas) -> runs.isEmpty()
                                    ? EddChart.draw(driver, scene, canvas)
                                    : EddChart.draw(driver, scene, runs, canvas);
                        },
                        model.runner.outcome,
                        model.wanted));
    }
}
