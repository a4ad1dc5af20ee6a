package org.gatehold.workbench.planner;

import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.gatehold.charts.Words;
import org.gatehold.holding.Result;
import org.gatehold.workbench.chart.Controls;
import org.gatehold.workbench.chart.Desk;
import org.gatehold.workbench.chart.Glossary;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The foot of the window: how far the run has come, its gap, and Stop. */
public final class StatusBar extends HBox {
    private final Workspace workspace;
    private final ProgressBar progress = new ProgressBar();
    private final Label status = new Label();

    public StatusBar(Workspace workspace, Desk desk) {
        this.workspace = workspace;
        getStyleClass().add("status-bar");
        status.setId("status");
        status.setTooltip(Controls.tip(Glossary.EPOCH + " " + Glossary.GAP));
        Label notice = Controls.label("", "muted");
        notice.textProperty().bind(desk.notice());
        Button stop = Controls.button("stop", "Stop", Feather.SQUARE, workspace.planning()::stop);
        stop.disableProperty().bind(workspace.planning().running().not());
        getChildren().addAll(progress, status, Controls.spring(), notice, stop);
        workspace.scene().addListener((property, before, scene) -> update());
        workspace.planning().running().addListener((property, before, running) -> update());
    }

    private void update() {
        workspace.scene().getValue().map(scene -> scene.comparison().result()).ifPresent(result -> {
            progress.setProgress(
                    (double) result.decided().size() / result.epochs().size());
            status.setText(describe(result, workspace.planning().running().get()));
        });
    }

    private static String describe(Result result, boolean running) {
        String epochs =
                "epoch " + result.decided().size() + " of " + result.epochs().size();
        return (running ? "Planning, " + epochs : result.stopped() ? "Stopped at " + epochs : "Planned")
                + String.format(Locale.US, " · %.1f s · ", result.seconds())
                + Words.quality(result);
    }
}
