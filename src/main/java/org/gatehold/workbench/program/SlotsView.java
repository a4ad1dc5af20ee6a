package org.gatehold.workbench.program;

import static org.gatehold.workbench.chart.Tables.column;
import static org.gatehold.workbench.chart.Tables.figures;

import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.Canvas;
import org.gatehold.charts.Figure;
import org.gatehold.charts.ProgramCharts;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.ProgramFiles;
import org.gatehold.program.Assignment;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.chart.Controls;
import org.gatehold.workbench.chart.Desk;
import org.gatehold.workbench.chart.Layouts;
import org.gatehold.workbench.chart.Tables;
import org.kordamp.ikonli.feather.Feather;

/** A program's figures, slot time line, slot list and equity. */
final class SlotsView extends BorderPane {
    private final ProgramModel model;
    private final Desk desk;

    SlotsView(ProgramModel model, Desk desk) {
        this.model = model;
        this.desk = desk;
        Label sentence = Controls.wrapped("", "finding");
        sentence.setId("program-sentence");
        sentence.textProperty().bind(model.sentence);
        TableView<Assignment> table = Tables.table("slots", "No flight has a slot.");
        Function<String, String> asIs = Function.identity();
        table.getColumns()
                .addAll(List.of(
                        column("Flight", 110, (Assignment one) -> one.flight().id(), asIs),
                        column("EDCT", 85, Assignment::edct, this::time),
                        column("CTA", 85, Assignment::cta, this::time),
                        column("Slot", 110, Assignment::slotName, name -> name.isEmpty() ? "Released" : name),
                        figures(column(
                                "Delay",
                                75,
                                (Assignment one) -> one.exempt() ? -1 : one.delayMinutes(),
                                minutes -> minutes < 0 ? "Exempt" : minutes + " min"))));
        model.slots.addListener((property, before, now) -> table.getItems()
                .setAll(now.map(charts -> charts.slots().assignments()).orElse(List.of())));
        Button cancel = Controls.button(
                "cancel-flight",
                "Cancel flight",
                Feather.X_CIRCLE,
                () -> model.cancelled.set((model.cancelled.get() + " "
                                + table.getSelectionModel()
                                        .getSelectedItem()
                                        .flight()
                                        .id())
                        .strip()));
        cancel.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        MenuButton export = Tables.exportMenu(
                "slots", desk, () -> model.slots.get().map(charts -> () -> ProgramFiles.slots(charts.slots())));
        export.getItems().add(Controls.item("Slots, advisory and summary to a folder…", () -> model.slots
                .get()
                .ifPresent(charts -> model.scenario
                        .get()
                        .ifPresent(day -> desk.exportFolder(
                                "slots.csv",
                                folder ->
                                        AtomicFiles.writeAll(folder, ProgramFiles.of(charts.slots(), day.about())))))));
        setTop(Controls.bar(sentence, Controls.spring(), cancel, export));
        setCenter(Layouts.down(
                pane("time-line", ProgramCharts::timeLine),
                Layouts.across(table, pane("program-equity", ProgramCharts::equity))));
    }

    private String time(Instant time) {
        return model.clock().map(clock -> clock.time(time)).orElse("");
    }

    private ChartPane pane(String id, BiFunction<ProgramCharts, Canvas, Figure> chart) {
        return new ChartPane(
                id,
                desk,
                model.slots.map(slots ->
                        slots.map(charts -> new ChartSource(canvas -> chart.apply(charts, canvas), model.caption()))),
                pick -> {});
    }
}
