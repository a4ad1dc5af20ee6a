package org.gatehold.planner.view;

import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.holding.Epoch;
import org.gatehold.holding.Result;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Glossary;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The foot of the planner: the epochs, how far the run has come, its gap, Stop, and keeping and reporting it. */
public final class StatusBar extends HBox {
    private final Workspace workspace;
    private final Label status = new Label();

    public StatusBar(ViewContext context, Runnable keep, Runnable report) {
        workspace = context.workspace();
        getStyleClass().add("status-bar");
        status.setId("status");
        status.setTooltip(Controls.tip(Glossary.GAP));
        status.setMinWidth(0);
        Label notice = Controls.label("", "muted");
        notice.setId("notice");
        notice.textProperty().bind(context.services().notice());
        Button stop = Controls.button("stop", "Stop", Feather.SQUARE, workspace.planning()::stop);
        stop.disableProperty().bind(workspace.planning().running().not());
        stop.setTooltip(Controls.tip("Stops the solver and keeps its best plan (Esc)"));
        Button keepRun = Controls.button("keep", "Keep run", Feather.BOOKMARK, keep);
        keepRun.setTooltip(Controls.tip("Keeps this plan in the project, to compare with others"));
        Button makeReport = Controls.button("report", "Report", Feather.FILE_TEXT, report);
        makeReport.setTooltip(Controls.tip("Writes a one-page brief, followed by the charts that you choose"));
        for (Button button : new Button[] {keepRun, makeReport}) {
            button.disableProperty()
                    .bind(workspace
                            .planning()
                            .running()
                            .or(workspace.planning().failure().isNotEmpty()));
        }
        getChildren().addAll(new EpochStrip(workspace), status, Controls.spring(), notice, stop, keepRun, makeReport);
        workspace.display().addListener((property, before, display) -> update());
        workspace.planning().running().addListener((property, before, running) -> update());
    }

    private void update() {
        boolean running = workspace.planning().running().get();
        status.setText(workspace
                .display()
                .getValue()
                .map(display -> describe(display, running))
                .orElse(running ? "Planning…" : "No plan"));
    }

    private String describe(PlanDisplay display, boolean running) {
        Result result = display.comparison().result();
        Epoch epoch = display.epoch();
        String place = epoch == null
                ? ""
                : " epoch " + epoch.number() + " of " + result.epochs().size() + ", "
                        + display.clock().time(epoch.now());
        if (!running
                && workspace
                        .latest()
                        .getValue()
                        .filter(run ->
                                run.result().decided().size() > result.decided().size())
                        .isPresent()) {
            return "Replaying" + place;
        }
        return (running
                        ? "Planning" + place
                        : result.stopped() ? "Stopped" + (place.isEmpty() ? "" : " at" + place) : "Planned")
                + String.format(Locale.US, " · %.1f s · ", result.seconds())
                + Words.quality(result);
    }
}
