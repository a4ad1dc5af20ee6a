package org.gatehold.planner.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.holding.Result;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Glossary;
import org.gatehold.workbench.controls.StopButton;
import org.gatehold.workbench.state.PlanningService;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The foot of the planner: the epochs, how far the run has come, Stop, and keeping and reporting it. */
public final class StatusBar extends HBox {
    private final Workspace workspace;
    private final Label status = new Label();
    private final Button stop;
    private final List<Button> ofFinished;

    public StatusBar(ViewContext context, Runnable keep, Runnable report) {
        workspace = context.workspace();
        PlanningService planning = workspace.planning();
        getStyleClass().add("status-bar");
        status.setId("status");
        status.setMinWidth(0);
        Label notice = Controls.label("", "muted");
        notice.setId("notice");
        notice.textProperty().bind(context.services().notice());
        stop = StopButton.of("stop", planning.running(), planning::stop, planning::again);
        stop.setTooltip(Controls.tip("Stops with what there is so far (Esc), or starts a stopped run again"));
        Button keepRun = Controls.button("keep", "Keep run", Feather.BOOKMARK, keep);
        keepRun.setTooltip(Controls.tip("Keeps this run in the project, to set beside others under Compare"));
        Button makeReport = Controls.button("report", "Report", Feather.FILE_TEXT, report);
        makeReport.setTooltip(Controls.tip("Writes a one-page brief, followed by the charts that you choose"));
        ofFinished = List.of(keepRun, makeReport);
        getChildren().addAll(new EpochStrip(workspace), status, Controls.spring(), notice, stop, keepRun, makeReport);
        Stream.of(workspace.display(), planning.running(), planning.doing())
                .forEach(source -> source.addListener((property, before, now) -> update()));
        update();
    }

    private void update() {
        boolean running = workspace.planning().running().get();
        boolean stopped = workspace.planning().stopped().get();

        stop.setVisible(running || stopped);
        ofFinished.forEach(button -> button.setDisable(workspace.finished().isEmpty()));
        Optional<PlanDisplay> display = workspace.display().getValue();
        String place = display.filter(shown -> !shown.run().over())
                .map(shown -> " · epoch " + shown.run().epochsPassed() + " of "
                        + shown.run().epochs() + ", " + shown.nowInWords())
                .orElse("");
        Optional<Result> paper = display.flatMap(shown -> shown.run().paper());
        boolean replaying =
                !display.map(PlanDisplay::runs).equals(workspace.latest().getValue());
        String state = running
                ? workspace.planning().doing().get()
                : display.isEmpty()
                        ? "No run"
                        : replaying
                                ? "Replaying"
                                : stopped ? "Stopped" : paper.isPresent() ? "Planned" : "Flown to the end";
        status.setText(state
                + place
                + paper.map(result -> " · " + Words.quality(result)).orElse(""));
        status.setTooltip(paper.isPresent() ? Controls.tip(Glossary.GAP) : null);
    }
}
