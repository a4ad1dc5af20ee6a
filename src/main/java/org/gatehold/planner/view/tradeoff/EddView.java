package org.gatehold.planner.view.tradeoff;

import static org.gatehold.workbench.controls.Layouts.across;
import static org.gatehold.workbench.controls.Layouts.down;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.flying.PowerRun;
import org.gatehold.holding.Result;
import org.gatehold.planner.charts.EddChart;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;

/** The distribution of EDD at the selected airport and its three drivers, for the plan or for several values of rho. */
public final class EddView extends BorderPane {
    private final ViewContext context;
    private final PowerRunModel model;

    public EddView(ViewContext context) {
        this.context = context;
        model = new PowerRunModel(context.workspace(), Platform::runLater, List.of(0.0, 0.001, 0.01, 0.1));
        CheckBox several = new CheckBox("Compare several values of rho");
        several.setId("several-rho");
        model.wanted.bind(several.selectedProperty().and(sceneProperty().isNotNull()));
        HBox progress = PowerRunProgress.of("edd", model, context.services());
        progress.visibleProperty().bind(several.selectedProperty());
        setTop(Controls.bar(several, progress));
        setCenter(down(
                across(context.chart("edd", EddChart::distribution), pane(EddChart.Driver.NONSTOP)),
                across(pane(EddChart.Driver.OUTGOING), pane(EddChart.Driver.INCOMING))));
    }

    private ChartPane pane(EddChart.Driver driver) {
        return context.chart(
                "edd-" + driver.name().toLowerCase(Locale.ROOT),
                Bindings.<BiFunction<PlanDisplay, ChartArea, Figure>>createObjectBinding(
                        () -> {
                            List<Result> runs = model.runner
                                    .outcome
                                    .get()
                                    .filter(run -> model.wanted.get())
                                    .map(PowerRun::results)
                                    .orElse(List.of());
                            return (display, canvas) -> runs.isEmpty()
                                    ? EddChart.draw(driver, display, canvas)
                                    : EddChart.draw(driver, display, runs, canvas);
                        },
                        model.runner.outcome,
                        model.wanted));
    }
}
