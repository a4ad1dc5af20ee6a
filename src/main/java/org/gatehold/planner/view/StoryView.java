package org.gatehold.planner.view;

import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import org.gatehold.planner.charts.Story;
import org.gatehold.planner.charts.StoryChart;
import org.gatehold.planner.charts.WhyLate;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;

/** One flight's story. Where the chart is too low to carry the reasons, they stand beside it. */
final class StoryView extends BorderPane {
    private static final int WORDS_WIDTH = 340;

    private final Workspace workspace;
    private final Label reasons = Controls.wrapped("", "bar");
    private final LatestTaskRunner explaining = new LatestTaskRunner(Platform::runLater);

    StoryView(ViewContext context) {
        workspace = context.workspace();
        ChartPane chart = context.chart("network", StoryChart::draw);
        reasons.setId("reasons");
        ScrollPane side = Layouts.side(reasons);
        side.setPrefWidth(WORDS_WIDTH);
        side.setMinWidth(WORDS_WIDTH);
        side.visibleProperty().bind(chart.heightProperty().lessThan(StoryChart.HEIGHT_FOR_WORDS + 2));
        side.managedProperty().bind(side.visibleProperty());
        setCenter(chart);
        setRight(side);
        sceneProperty().addListener((property, before, now) -> explain());
        workspace.display().addListener((property, before, now) -> explain());
    }

    private void explain() {
        workspace
                .display()
                .getValue()
                .filter(shown -> getScene() != null)
                .ifPresent(display -> explaining.start(
                        job -> {
                            String text = Story.shown(display)
                                    .map(story -> String.join("\n\n", WhyLate.inFull(display, story.flight())))
                                    .orElse("No flight is held. Select any flight to see where its time went.");
                            job.post(() -> reasons.setText(text));
                        },
                        failure -> reasons.setText(failure.words())));
    }
}
