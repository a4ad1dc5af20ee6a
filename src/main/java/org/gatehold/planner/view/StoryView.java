package org.gatehold.planner.view;

import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.gatehold.charts.comparison.RunFigure;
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
    private final LatestTaskRunner explaining;

    StoryView(ViewContext context) {
        workspace = context.workspace();
        explaining = new LatestTaskRunner(workspace.tasks());
        ChartPane chart = context.chart("network", StoryChart::draw);
        reasons.setId("reasons");
        ScrollPane side = Layouts.side(reasons);
        side.setPrefWidth(WORDS_WIDTH);
        side.setMinWidth(WORDS_WIDTH);
        side.visibleProperty().bind(chart.heightProperty().lessThan(StoryChart.HEIGHT_FOR_WORDS + 2));
        side.managedProperty().bind(side.visibleProperty());
        setCenter(chart);
        setRight(side);
        // Once a flight is selected, its card takes the place of this.
        HBox hint = new HBox(
                new Label("This is the longest hold. Select another flight on the left, or in any chart or table."),
                Controls.spring(),
                FlightCard.slideButton("longest-slide", context));
        hint.getStyleClass().add("flight-card");
        hint.visibleProperty().bind(workspace.display().map(shown -> shown.filter(display ->
                        !display.focus().hasFlight() && RunFigure.HELD.of(display.run(), workspace.dollars()) > 0)
                .isPresent()));
        hint.managedProperty().bind(hint.visibleProperty());
        setBottom(hint);
        sceneProperty().addListener((property, before, now) -> explain());
        workspace.display().addListener((property, before, now) -> explain());
    }

    private void explain() {
        workspace
                .display()
                .getValue()
                .filter(shown -> getScene() != null)
                .ifPresent(display -> explaining.fetch(
                        () -> Story.shown(display)
                                .map(story -> String.join("\n\n", WhyLate.inFull(display, story.flight())))
                                .orElse("No flight is held. Select any flight to see where its time went."),
                        reasons::setText,
                        failure -> reasons.setText(failure.words())));
    }
}
