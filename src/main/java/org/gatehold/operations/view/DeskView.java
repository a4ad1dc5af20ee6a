package org.gatehold.operations.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Words;
import org.gatehold.flying.DayFigures;
import org.gatehold.operations.desk.AirportStanding;
import org.gatehold.operations.desk.Surprise;
import org.gatehold.planner.charts.EddChart;
import org.gatehold.planner.charts.EnvelopeChart;
import org.gatehold.planner.charts.TimeSpaceChart;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.Pages;
import org.kordamp.ikonli.feather.Feather;

/** The desk: the clock above, the actions on the left, and the airport as it stands. An exercise's briefing comes first. */
final class DeskView extends BorderPane {
    private final DeskModel model;
    private final ViewContext context;
    private final ObservableValue<Boolean> local;
    private final Label banner = Controls.wrapped("", "sentence");
    private final HBox bannerBar = Controls.bar(banner);
    private final HBox tiles = new HBox(6);
    private final DropDown<String> airport;
    private final BorderPane desk;

    /** Takes the control that chooses the day, and what ends the day and turns to its debrief. */
    DeskView(DeskModel model, ViewContext context, Node days, Runnable debrief) {
        this.model = model;
        this.context = context;
        local = context.workspace().localTime();
        banner.setId("desk-banner");
        airport = new DropDown<>("desk-airport", code -> code, model::lookAt);
        airport.setAccessibleText("Airport");
        airport.setMinWidth(USE_PREF_SIZE);
        ActionsView actions = new ActionsView(model, local);
        DeskLists lists = new DeskLists(model, local, actions.forms::waitFor);
        Region charts = charts(actions.forms);
        VBox.setVgrow(charts, Priority.ALWAYS);
        charts.setPrefHeight(100);
        VBox middle = new VBox(bannerBar, Controls.bar(airport, tiles), charts, lists);
        HBox.setHgrow(tiles, Priority.ALWAYS);
        middle.setMinSize(0, 0);
        lists.prefHeightProperty().bind(heightProperty().multiply(0.28));
        lists.setMinHeight(USE_PREF_SIZE);
        desk = new BorderPane(middle, null, null, null, Layouts.side(actions));

        Button briefing = Controls.button("desk-briefing", "Briefing", Feather.FILE_TEXT, this::showBriefing);
        Button stop = Controls.button("desk-stop", "Stop", Feather.SQUARE, model::stop);
        stop.visibleProperty().bind(model.busy.and(model.playing.not()));
        ClockBar clock = new ClockBar(model, local, debrief);
        clock.setMinWidth(USE_PREF_SIZE);
        clock.visibleProperty().bind(centerProperty().isEqualTo(desk));
        setTop(Controls.bar(days, briefing, Controls.spring(), stop, clock));
        context.services().onStop(model::stop);

        model.exercise.subscribe(day -> {
            boolean briefed = day.filter(one -> !one.briefing().isBlank()).isPresent();
            briefing.setVisible(briefed);
            setCenter(desk);
            if (briefed) {
                showBriefing();
            }
        });
        Stream.<ObservableValue<?>>of(model.frame, model.failure, local)
                .forEach(watched -> watched.addListener((property, before, now) -> show()));
        sceneProperty().addListener((property, before, scene) -> model.playing.set(false));
        show();
    }

    private void showBriefing() {
        model.playing.set(false);
        model.exercise.get().ifPresent(day -> {
            Button begin = Controls.button("desk-begin", "Take the desk", Feather.ARROW_RIGHT, () -> setCenter(desk));
            begin.getStyleClass().add(Styles.ACCENT);
            Label text = Controls.wrapped(day.briefing(), "briefing");
            text.setId("desk-briefing-text");
            VBox page = new VBox(16, Controls.wrapped(day.title(), "lesson-heading"), text, begin);
            page.setMaxWidth(760);
            page.setPadding(new Insets(32));
            ScrollPane scroll = new ScrollPane(new StackPane(page));
            scroll.setFitToWidth(true);
            setCenter(scroll);
        });
    }

    private Region charts(ActionForms actions) {
        DropDown<Integer> bin = new DropDown<>("desk-bin", minutes -> minutes + " min bars", chosen -> {});
        bin.show(List.of(15, 60), 15).setAccessibleText("Width of a bar");
        ChartPane arrivals = pane(
                "desk-arrivals",
                bin.valueProperty()
                        .flatMap(minutes -> model.draft.weighed.flatMap(
                                draft -> source((frame, zoned) -> canvas -> ArrivalsChart.draw(
                                        frame, draft.map(DeskDraft.Weighed::frame), minutes, zoned, canvas)))));
        ChartPane envelope = pane(
                "desk-envelope", source((frame, zoned) -> canvas -> EnvelopeChart.draw(frame.display(zoned), canvas)));
        BorderPane runways = new BorderPane(arrivals, null, envelope, null, null);
        envelope.prefWidthProperty().bind(runways.widthProperty().multiply(0.38));
        Pages pages = new Pages()
                .add("Runways", "Demand against the rate, with a line for now, and the capacity envelope.", runways)
                .add(
                        "Flights",
                        "The airport's flights, with their EDCTs and slots.",
                        new DeskFlightsView(model, local, actions, context.services()))
                .add(
                        "Network",
                        "Flights and their connections around now, and how long they wait once they are ready.",
                        Layouts.across(
                                pane(
                                        "desk-network",
                                        source((frame, zoned) ->
                                                canvas -> TimeSpaceChart.draw(frame.display(zoned), canvas))),
                                pane(
                                        "desk-waits",
                                        source((frame, zoned) ->
                                                canvas -> EddChart.distribution(frame.display(zoned), canvas)))));
        // It stands in the free end of the row of tabs.
        StackPane.setAlignment(bin, Pos.TOP_RIGHT);
        StackPane.setMargin(bin, new Insets(0, 8, 0, 0));
        bin.getStyleClass().add(Styles.SMALL);
        bin.visibleProperty()
                .bind(pages.getSelectionModel().selectedIndexProperty().isEqualTo(0));
        return new StackPane(pages, bin);
    }

    private ChartPane pane(String id, ObservableValue<Optional<ChartSource>> source) {
        return new ChartPane(id, context.services(), source, pick -> {});
    }

    private ObservableValue<Optional<ChartSource>> source(
            BiFunction<DeskFrame, Boolean, Function<ChartArea, Figure>> chart) {
        return local.flatMap(zoned -> model.frame.map(shown -> shown.map(frame -> new ChartSource(
                chart.apply(frame, zoned),
                frame.periods()
                        .scenario()
                        .about()
                        .caption("As expected at " + frame.clock(zoned).time(frame.time())
                                + ", if nothing more goes wrong.")))));
    }

    private void show() {
        List<Surprise> news = model.news();
        Optional<DeskFrame> shown = model.frame.get();
        List<Surprise> fresh = news.stream()
                .filter(told -> shown.filter(
                                frame -> told.time().plusSeconds(3600).isAfter(frame.time()))
                        .isPresent())
                .toList();
        bannerBar.getStyleClass().setAll(model.failure.get().isEmpty() && fresh.isEmpty() ? "flight-card" : "refusal");
        banner.setText(
                !model.failure.get().isEmpty()
                        ? model.failure.get()
                        : !fresh.isEmpty()
                                ? "News: " + fresh.stream().map(Surprise::news).collect(Collectors.joining(" "))
                                : shown.map(this::hint).orElse("Getting the day ready…"));
        tiles.getChildren().clear();
        shown.ifPresent(frame -> {
            AirportStanding standing = frame.standing();
            DayFigures day = frame.moment().expected().figures();
            String byEnd = frame.over()
                    ? ""
                    : " It is expected by the day's end, if nothing more goes wrong and you decide nothing more.";
            airport.show(model.airports(), frame.airport());
            tile(
                    "weather",
                    "Weather",
                    DeskWords.weather(frame, frame.clock(local.getValue())),
                    "As far as it is known. VMC is fair weather, and IMC is low cloud or fog.");
            tile("landed", "Landed", standing.landed() + " of " + standing.arrivals(), "Of the day's arrivals here.");
            tile(
                    "stack",
                    "Holding in the air",
                    String.valueOf(standing.stack()),
                    "The stack: aircraft that are due here and wait to land.");
            tile(
                    "queue",
                    "Departure queue",
                    String.valueOf(standing.departureQueue()),
                    "Flights that have been let go, and wait for the runway here.");
            tile(
                    "passengers",
                    frame.over() ? "Passenger delay" : "Expected passenger delay",
                    Words.number(day.passengerHours()) + " h",
                    "Hours lost by all passengers, at every airport." + byEnd);
            tile(
                    "circling",
                    frame.over() ? "Airborne holding" : "Expected holding",
                    Words.number(day.circlingHours()) + " h",
                    "Hours that all flights wait to land, at every airport." + byEnd);
        });
    }

    private String hint(DeskFrame frame) {
        if (frame.over()) {
            return "The last flight has landed. The debrief sets your day beside other ways of running it.";
        }
        return model.decisions.get().isEmpty()
                ? "Keep airborne holding and passenger delay low: issue a program or ask the planner, then move the clock on."
                        + (frame.periods().scenario().constrainedAirports().size() > 1
                                ? " Each airport has its own program; choose one below."
                                : "")
                : "Move the clock on with Step or Play. You can change your orders at any time, or go back and try something else.";
    }

    private void tile(String id, String name, String value, String meaning) {
        Label figure = Controls.label(value, "scenario-name");
        figure.setId("desk-" + id);
        VBox tile = new VBox(Controls.term(name, "muted", meaning, figure), figure);
        tile.getStyleClass().add("tile");
        HBox.setHgrow(tile, Priority.ALWAYS);
        tiles.getChildren().add(tile);
    }
}
