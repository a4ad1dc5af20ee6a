package org.gatehold.operations.view;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.gatehold.charts.Words;
import org.gatehold.operations.desk.ConnectionAtRisk;
import org.gatehold.operations.desk.DecisionWords;
import org.gatehold.policies.desk.Decision;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.controls.Tables;
import org.jspecify.annotations.Nullable;

/** What lies under the desk's charts: the connections at risk, the planner's orders, and the time line. */
final class DeskLists extends HBox {
    /** Its decision is a place among those made, or negative for news. */
    private record Event(Instant time, String text, int decision) {}

    private final DeskModel model;
    private final TableView<ConnectionAtRisk> risks =
            Tables.table("desk-risks", "No connection is at risk in the next hour.");
    private final ListView<String> orders = new ListView<>();
    private final ListView<Event> events = new ListView<>();

    DeskLists(DeskModel model, ObservableValue<Boolean> local, Consumer<ConnectionAtRisk> waitFor) {
        this.model = model;
        addColumns(waitFor);
        orders.setId("desk-orders");
        orders.setPlaceholder(new Label("There are none. “Ask the planner” shows what it would do."));
        orders.setCellFactory(list -> cell(line -> Controls.wrapped(line, "sentence")));
        orders.getStyleClass().add("stories");
        events.setId("desk-events");
        events.setPlaceholder(new Label("Your decisions and any news appear here."));
        events.setCellFactory(list -> cell(this::row));
        events.getStyleClass().add("stories");
        Pages lists = new Pages()
                .add(
                        "Connections at risk",
                        "Passengers who are expected to miss a flight that leaves in the next hour, with the passenger hours lost if they miss it and if it is held for them.",
                        risks)
                .add("Advice", "The planner's orders for flights that are still at their gates, and why.", orders);
        Pages timeLine = new Pages().add("Time line", "What you have decided and been told, the latest first.", events);
        lists.setPrefWidth(720);
        timeLine.setPrefWidth(300);
        getChildren().addAll(lists, timeLine);
        HBox.setHgrow(lists, Priority.ALWAYS);
        HBox.setHgrow(timeLine, Priority.ALWAYS);
        // A running clock would replace a row between the press and the release.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> model.holdClock());
        model.frame.subscribe(shown -> show(local.getValue()));
        local.subscribe(this::show);
        model.draft.weighed.addListener((property, before, draft) -> {
            showOrders(local.getValue());
            draft.filter(one -> one.decision() instanceof Decision.Advice)
                    .ifPresent(one -> lists.getSelectionModel().select(1));
        });
    }

    private void addColumns(Consumer<ConnectionAtRisk> waitFor) {
        risks.getColumns()
                .add(Tables.column(
                        "Connection",
                        250,
                        risk -> risk.first().id() + " to " + risk.second().id() + " at "
                                + risk.second().origin(),
                        text -> text));
        addFigure("Passengers", 95, ConnectionAtRisk::passengers);
        addFigure("Wait (min)", 88, ConnectionAtRisk::waitMinutes);
        addFigure("If missed (h)", 102, ConnectionAtRisk::missingHours);
        addFigure("If held (h)", 88, ConnectionAtRisk::waitingHours);
        TableColumn<ConnectionAtRisk, ConnectionAtRisk> hold = Tables.column("", 65, risk -> risk, risk -> "");
        hold.setSortable(false);
        hold.setCellFactory(column -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable ConnectionAtRisk risk, boolean empty) {
                super.updateItem(risk, empty);
                setGraphic(empty || risk == null ? null : link("Hold…", () -> waitFor.accept(risk)));
            }
        });
        risks.getColumns().add(hold);
    }

    private void addFigure(String name, double width, ToDoubleFunction<ConnectionAtRisk> figure) {
        risks.getColumns()
                .add(Tables.figures(
                        Tables.<ConnectionAtRisk, Double>column(name, width, figure::applyAsDouble, Words::number)));
    }

    private static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMinWidth(USE_PREF_SIZE);
        link.setOnAction(event -> action.run());
        return link;
    }

    private Region row(Event event) {
        Label text = Controls.wrapped(event.text, "sentence");
        return event.decision < 0
                ? text
                : Controls.line(text, Controls.spring(), link("Go back", () -> model.undoFrom(event.decision)));
    }

    private static <T> ListCell<T> cell(Function<T, Region> content) {
        return new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                Region shown = empty || item == null ? null : content.apply(item);
                if (shown != null) {
                    shown.prefWidthProperty().bind(getListView().widthProperty().subtract(34));
                }
                setPrefWidth(0);
                setGraphic(shown);
            }

            @Override
            protected double computePrefHeight(double width) {
                return getGraphic() instanceof Region shown ? shown.prefHeight(shown.getPrefWidth()) + 8 : 24;
            }
        };
    }

    private void show(boolean local) {
        risks.getItems().setAll(model.frame.get().map(DeskFrame::risks).orElse(List.of()));
        showOrders(local);
        List<Event> all = new ArrayList<>();
        model.frame.get().map(frame -> frame.clock(local)).ifPresent(clock -> {
            model.news()
                    .forEach(told ->
                            all.add(new Event(told.time(), clock.time(told.time()) + "  News: " + told.news(), -1)));
            List<Decision> made = model.decisions.get();
            for (int place = 0; place < made.size(); place++) {
                Decision one = made.get(place);
                all.add(new Event(
                        one.time(), clock.time(one.time()) + "  " + DecisionWords.of(made, place, clock), place));
            }
        });
        all.sort(Comparator.comparing(Event::time)
                .thenComparingInt(Event::decision)
                .reversed());
        events.getItems().setAll(all);
    }

    private void showOrders(boolean local) {
        orders.getItems()
                .setAll(model.prospect()
                        .map(frame -> DeskWords.advice(frame.moment(), frame.clock(local)))
                        .orElse(List.of()));
    }
}
