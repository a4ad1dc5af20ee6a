package org.gatehold.planner.view;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.Pick;
import org.gatehold.planner.charts.Story;
import org.gatehold.planner.charts.StoryChart;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/** One flight's story, beside a list of the longest holds. */
final class StoryView extends BorderPane {
    private static final int LIST_WIDTH = 215;

    private record Entry(int flight, String text) {}

    private final Workspace workspace;
    private final ListView<Entry> stories = new ListView<>();
    private final LatestTaskRunner listing = new LatestTaskRunner(Platform::runLater);
    private boolean showing;

    StoryView(ViewContext context) {
        workspace = context.workspace();
        setCenter(context.chart("network", StoryChart::draw));
        setRight(storyList());
        stories.sceneProperty().addListener((property, before, now) -> list());
        workspace.display().addListener((property, before, now) -> list());
    }

    private Node storyList() {
        stories.setId("stories");
        stories.getStyleClass().add("stories");
        stories.setPrefWidth(LIST_WIDTH);
        stories.setPlaceholder(Controls.wrapped("No flight is held.", "bar"));
        stories.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Entry entry, boolean empty) {
                super.updateItem(entry, empty);
                setText(entry == null || empty ? "" : entry.text);
                setWrapText(true);
                setPrefWidth(0);
            }
        });
        stories.getSelectionModel().selectedItemProperty().addListener((property, before, entry) -> {
            if (!showing && entry != null) {
                workspace.select(new Pick.OfFlight(entry.flight));
            }
        });
        return Layouts.under(
                Controls.bar(Controls.term(
                        "Longest holds",
                        "section",
                        "The flights that orders keep longest at their gates, at any airport. The gain or loss is that of everyone booked on the flight, to the end of their trips.",
                        stories)),
                stories);
    }

    private void list() {
        workspace
                .display()
                .getValue()
                .filter(shown -> stories.getScene() != null)
                .ifPresent(display -> listing.start(
                        job -> {
                            List<Entry> entries = Story.longest(display).stream()
                                    .map(story -> new Entry(story.flight(), story.action() + "\n" + story.outcome()))
                                    .toList();
                            job.post(() -> {
                                showing = true;
                                if (!entries.equals(stories.getItems())) {
                                    stories.getItems().setAll(entries);
                                }
                                stories.getSelectionModel().clearSelection();
                                entries.stream()
                                        .filter(entry -> !display.focus().hasFlight()
                                                || entry.flight
                                                        == display.focus().flight())
                                        .findFirst()
                                        .ifPresent(stories.getSelectionModel()::select);
                                showing = false;
                            });
                        },
                        reason -> stories.getItems().clear()));
    }
}
