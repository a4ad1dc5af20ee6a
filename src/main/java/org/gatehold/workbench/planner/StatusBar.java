package org.gatehold.workbench.planner;

import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.gatehold.charts.Scene;
import org.gatehold.charts.Words;
import org.gatehold.holding.Epoch;
import org.gatehold.holding.Result;
import org.gatehold.workbench.chart.Bench;
import org.gatehold.workbench.chart.Controls;
import org.gatehold.workbench.chart.Glossary;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The foot of the planner: the epochs, how far the run has come, its gap, Stop, and keeping and reporting it. */
public final class StatusBar extends HBox {
    private final Workspace workspace;
    private final Label status = new Label();

    public StatusBar(Bench bench, Runnable keep, Runnable report) {
        workspace = bench.workspace();
        getStyleClass().add("status-bar");
        status.setId("status");
        status.setTooltip(Controls.tip(Glossary.GAP));
        status.setMinWidth(USE_PREF_SIZE);
        Label notice = Controls.label("", "muted");
        notice.setId("notice");
        notice.textProperty().bind(bench.desk().notice());
        Button stop = Controls.button("stop", "Stop", Feather.SQUARE, workspace.planning()::stop);
        stop.disableProperty().bind(workspace.planning().running().not());
        stop.setTooltip(Controls.tip("Stops the solver and keeps its best plan (Esc)"));
        Button keepRun = Controls.button("keep", "Keep run", Feather.BOOKMARK, keep);
        keepRun.setTooltip(Controls.tip("Keeps this plan in the study, to compare with others"));
        Button makeReport = Controls.button("report", "Report", Feather.FILE_TEXT, report);
        makeReport.setTooltip(
                Controls.tip("Writes a PDF with the inputs, findings and charts. The File menu also has HTML."));
        for (Button button : new Button[] {keepRun, makeReport}) {
            button.disableProperty()
                    .bind(workspace
                            .planning()
                            .running()
                            .or(workspace.planning().failure().isNotEmpty()));
        }
        getChildren().addAll(new EpochStrip(workspace), status, Controls.spring(), notice, stop, keepRun, makeReport);
        workspace.scene().addListener((property, before, scene) -> update());
        workspace.planning().running().addListener((property, before, running) -> update());
    }

    private void update() {
        boolean running = workspace.planning().running().get();
        status.setText(workspace
                .scene()
                .getValue()
                .map(scene -> describe(scene, running))
                .orElse(running ? "Planning…" : "No plan"));
    }

    private String describe(Scene scene, boolean running) {
        Result result = scene.comparison().result();
        Epoch epoch = scene.epoch();
        String place = epoch == null
                ? ""
                : " epoch " + epoch.number() + " of " + result.epochs().size() + ", "
                        + scene.clock().time(epoch.now());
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
