package org.gatehold.planner.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.planner.charts.MapChart;
import org.gatehold.planner.charts.RotationChart;
import org.gatehold.planner.charts.Story;
import org.gatehold.planner.charts.StoryChart;
import org.gatehold.planner.charts.TimeSpaceChart;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/** The plan's flights, four ways: one story, every aircraft's rotation, the whole time-space network, and a map. */
final class NetworkView extends BorderPane {
    private static final int LIST_WIDTH = 215;

    private record Entry(int flight, String text) {}

    private final Workspace workspace;
    private final ListView<Entry> stories = new ListView<>();
    private final LatestTaskRunner listing = new LatestTaskRunner(Platform::runLater);
    private boolean showing;

    NetworkView(ViewContext context) {
        workspace = context.workspace();
        Map<String, Node> pictures = new LinkedHashMap<>();
        pictures.put(
                "One flight's story",
                new BorderPane(context.chart("network", StoryChart::draw), null, storyList(), null, null));
        pictures.put("Aircraft rotations", rotations(context));
        pictures.put("The airport's network", context.chart("whole-network", TimeSpaceChart::draw));
        pictures.put("Map", context.chart("map", MapChart::draw));
        HBox bar = new HBox();
        bar.getStyleClass().add("view-bar");
        pictures.forEach((name, picture) -> {
            ToggleButton button = new ToggleButton(name);
            button.setOnAction(event -> {
                bar.getChildren().forEach(other -> ((ToggleButton) other).setSelected(other.equals(button)));
                setCenter(picture);
            });
            bar.getChildren().add(button);
        });
        setTop(bar);
        ((ToggleButton) bar.getChildren().get(0)).fire();
        stories.sceneProperty().addListener((property, before, now) -> list());
        workspace.display().addListener((property, before, now) -> list());
    }

    private Node storyList() {
        stories.setId("stories");
        stories.getStyleClass().add("stories");
        stories.setPrefWidth(LIST_WIDTH);
        stories.setPlaceholder(
                Controls.wrapped("The plan holds or advances no flight here to its passengers' gain.", "bar"));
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
                workspace.focus(focus -> focus.withFlight(entry.flight));
            }
        });
        return Layouts.under(
                Controls.bar(Controls.term(
                        "Stories that gain most",
                        "section",
                        "Flights that the plan holds for passengers, or sends sooner than the baseline does. The gain is that of everyone booked on the flight, to the end of their trips. A connecting passenger counts in two stories.",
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
                            List<Entry> entries = Story.best(display).stream()
                                    .map(story -> new Entry(
                                            story.flight(),
                                            story.action(display.comparison()) + "\n" + story.outcome()))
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

    private static Node rotations(ViewContext context) {
        ScrollBar scroll = new ScrollBar();
        scroll.setOrientation(Orientation.VERTICAL);
        scroll.setAccessibleText("Scroll through the aircraft");
        scroll.setMax(1);
        scroll.setVisibleAmount(0.1);
        scroll.setUnitIncrement(0.01);
        scroll.setBlockIncrement(0.05);
        ChartPane chart = context.chart(
                "rotations",
                scroll.valueProperty()
                        .<BiFunction<PlanDisplay, ChartArea, Figure>>map(share ->
                                (display, canvas) -> RotationChart.draw(display, share.doubleValue(), canvas)));
        return new BorderPane(chart, null, scroll, null, null);
    }
}
