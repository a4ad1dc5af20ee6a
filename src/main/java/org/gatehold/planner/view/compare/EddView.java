package org.gatehold.planner.view.compare;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import javafx.beans.binding.Bindings;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.Run;
import org.gatehold.planner.charts.EddChart;
import org.gatehold.planner.charts.SideBySide;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.StopButton;

/** The distribution of EDD at the selected airport and its three drivers, for the two runs or for several values of rho. */
public final class EddView extends BorderPane {
    private final ViewContext context;
    private final CompareModel model;

    public EddView(ViewContext context) {
        this.context = context;
        model = new CompareModel(context.workspace(), CompareModel.Subject.FEW_RHOS);
        CheckBox several = new CheckBox("Compare several values of rho");
        several.setId("several-rho");
        model.wanted.bind(several.selectedProperty().and(sceneProperty().isNotNull()));
        Label status = Controls.label("", "muted");
        status.textProperty()
                .bind(model.runner.status.concat(model.runner.waiting).concat(model.runner.failure));
        HBox progress = Controls.line(StopButton.of("edd", model.runner, context.services()), status);
        progress.visibleProperty().bind(several.selectedProperty());
        setTop(Controls.bar(several, progress));
        setCenter(Layouts.down(
                Layouts.across(context.chart("edd", EddChart::distribution), pane(EddChart.Driver.NONSTOP)),
                Layouts.across(pane(EddChart.Driver.OUTGOING), pane(EddChart.Driver.INCOMING))));
    }

    private ChartPane pane(EddChart.Driver driver) {
        return context.chart(
                "edd-" + driver.name().toLowerCase(Locale.ROOT),
                Bindings.<BiFunction<PlanDisplay, ChartArea, Figure>>createObjectBinding(
                        () -> {
                            List<Run> runs = model.runner
                                    .outcome
                                    .get()
                                    .filter(table -> model.wanted.get())
                                    .map(SideBySide::runs)
                                    .orElse(List.of());
                            return (display, canvas) -> runs.isEmpty()
                                    ? EddChart.draw(driver, display, canvas)
                                    : EddChart.draw(driver, display, runs, canvas);
                        },
                        model.runner.outcome,
                        model.wanted));
    }
}
