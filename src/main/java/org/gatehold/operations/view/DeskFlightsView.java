package org.gatehold.operations.view;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.Words;
import org.gatehold.files.DataTable;
import org.gatehold.operations.desk.DeskFlight;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.controls.WindowServices;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The airport's flights with their EDCTs, as they stand or as the decision in hand would leave them. */
final class DeskFlightsView extends BorderPane {
    private final DeskModel model;
    private final ObservableValue<Boolean> local;
    private final TableView<DeskFlight> table = Tables.table("desk-flights", "No flight matches.");
    private final TextField search = new TextField();
    private final Label count = Controls.label("", "muted");
    private final ObservableList<DeskFlight> listed;

    DeskFlightsView(DeskModel model, ObservableValue<Boolean> local, ActionForms actions, WindowServices services) {
        this.model = model;
        this.local = local;
        search.setId("desk-search");
        search.setPromptText("Search by flight, carrier, airport or status");
        search.setPrefColumnCount(22);
        table.getColumns()
                .addAll(List.of(
                        text("Flight", 110, one -> one.flight().id()),
                        text("From", 60, one -> one.flight().origin()),
                        text("To", 60, one -> one.flight().destination()),
                        time("Scheduled take-off", 130, DeskFlight::takeOff),
                        time("EDCT", 75, DeskFlight::edct),
                        time("CTA", 75, DeskFlight::cta),
                        Tables.figures(Tables.<DeskFlight, Long>column(
                                "Delay (min)",
                                90,
                                one -> Objects.requireNonNullElse(one.delayMinutes(), -1L),
                                minutes -> minutes < 0 ? "" : minutes.toString())),
                        text("Slot", 110, DeskFlight::slot),
                        text("Status", 135, one -> one.status().label())));
        listed = Tables.filtered(table);
        setTop(Controls.bar(
                search,
                count,
                Controls.spring(),
                action(
                        "hold",
                        "Hold…",
                        Feather.PAUSE_CIRCLE,
                        (frame, one) -> !frame.moment().known().released(one.place()) && one.atGate(),
                        actions::hold),
                action(
                        "substitute",
                        "Substitute…",
                        Feather.REPEAT,
                        (frame, one) -> !frame.partners(one.place()).isEmpty(),
                        actions::substitute),
                Tables.exportMenu("desk-flights", services, () -> {
                    List<DeskFlight> rows = List.copyOf(table.getItems());
                    return Optional.of(() -> data(rows));
                })));
        setCenter(table);
        // A running clock would replace a row between the press and the release.
        table.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> model.holdClock());
        Stream.<ObservableValue<?>>of(model.frame, model.draft.weighed, local, search.textProperty())
                .forEach(watched -> watched.addListener((property, before, now) -> show()));
    }

    private Button action(
            String id, String name, Ikon icon, BiPredicate<DeskFrame, DeskFlight> possible, IntConsumer form) {
        ObservableValue<DeskFlight> chosen = table.getSelectionModel().selectedItemProperty();
        Button button = Controls.button(
                "desk-flight-" + id,
                name,
                icon,
                () -> form.accept(chosen.getValue().place()));
        button.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> chosen.getValue() == null
                                || model.frame
                                        .get()
                                        .filter(frame -> possible.test(frame, chosen.getValue()))
                                        .isEmpty(),
                        chosen,
                        model.frame));
        return button;
    }

    private static TableColumn<DeskFlight, String> text(String name, double width, Function<DeskFlight, String> value) {
        return Tables.column(name, width, value, text -> text);
    }

    /** Flights without the time sort last. */
    private TableColumn<DeskFlight, Instant> time(
            String name, double width, Function<DeskFlight, @Nullable Instant> value) {
        return Tables.column(
                name, width, one -> Objects.requireNonNullElse(value.apply(one), Instant.MAX), time -> model.frame
                        .get()
                        .filter(frame -> !time.equals(Instant.MAX))
                        .map(frame -> frame.clock(local.getValue()).time(time))
                        .orElse(""));
    }

    private void show() {
        DeskFlight chosen = table.getSelectionModel().getSelectedItem();
        List<DeskFlight> all = model.prospect().map(DeskFrame::flights).orElse(List.of());
        listed.setAll(all.stream().filter(one -> one.matches(search.getText())).toList());
        listed.stream()
                .filter(one -> chosen != null && one.place() == chosen.place())
                .forEach(table.getSelectionModel()::select);
        table.refresh();
        count.setText(Words.count(listed.size(), "flight")
                + (model.draft.weighed.get().isPresent() ? ", if you give this" : ""));
    }

    private static DataTable data(List<DeskFlight> rows) {
        return DataTable.of(rows)
                .column("flight", one -> one.flight().id())
                .column("origin", one -> one.flight().origin())
                .column("destination", one -> one.flight().destination())
                .column("scheduled_take_off", DeskFlight::takeOff)
                .column("edct", DeskFlight::edct)
                .column("cta", DeskFlight::cta)
                .column("delay_minutes", DeskFlight::delayMinutes)
                .column("slot", DeskFlight::slot)
                .column("status", one -> one.status().label())
                .table();
    }
}
