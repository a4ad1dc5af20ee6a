package org.gatehold.program.view;

import static org.gatehold.workbench.controls.Tables.column;
import static org.gatehold.workbench.controls.Tables.figures;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.files.AtomicFiles;
import org.gatehold.program.ProgramCharts;
import org.gatehold.program.ProgramFiles;
import org.gatehold.program.method.SlotAssignment;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.controls.WindowServices;

/** A program's figures, slot time line, slot list and equity. */
final class SlotsView extends BorderPane {
    private final ProgramModel model;
    private final WindowServices services;
    private final ObservableValue<Optional<ProgramCharts>> slots;

    SlotsView(ProgramModel model, CourseModel course, WindowServices services) {
        slots = course.slots.map(
                now -> now.flatMap(given -> model.clock().map(clock -> new ProgramCharts(given, clock))));
        this.model = model;
        this.services = services;
        Label sentence = Controls.wrapped("", "finding");
        sentence.setId("program-sentence");
        sentence.textProperty()
                .bind(slots.map(now -> now.map(ProgramCharts::sentence).orElse("")));
        TableView<SlotAssignment> table = Tables.table("slots", "No flight has a slot.");
        Function<String, String> asIs = Function.identity();
        table.getColumns()
                .addAll(List.of(
                        column(
                                "Flight",
                                110,
                                (SlotAssignment one) -> one.flight().id(),
                                asIs),
                        column("EDCT", 85, SlotAssignment::edct, this::time),
                        column("CTA", 85, SlotAssignment::cta, this::time),
                        column("Slot", 110, SlotAssignment::slotName, name -> name.isEmpty() ? "Released" : name),
                        figures(column(
                                "Delay",
                                75,
                                (SlotAssignment one) -> one.exempt() ? -1 : one.delayMinutes(),
                                minutes -> minutes < 0 ? "Exempt" : minutes + " min"))));
        slots.addListener((property, before, now) -> table.getItems()
                .setAll(now.map(charts -> charts.slots().assignments()).orElse(List.of())));

        MenuButton export = Tables.exportMenu(
                "slots", services, () -> slots.getValue().map(charts -> () -> ProgramFiles.slots(charts.slots())));
        export.getItems().add(Controls.item("Slots, advisory and summary to a folder…", () -> slots.getValue()
                .ifPresent(charts -> model.scenario
                        .get()
                        .ifPresent(day -> services.exportFolder(
                                "slots.csv",
                                folder ->
                                        AtomicFiles.writeAll(folder, ProgramFiles.of(charts.slots(), day.about())))))));
        setTop(Controls.bar(sentence, Controls.spring(), export));
        setCenter(Layouts.down(
                pane("time-line", ProgramCharts::timeLine),
                Layouts.across(table, pane("program-equity", ProgramCharts::equity))));
    }

    private String time(Instant time) {
        return model.clock().map(clock -> clock.time(time)).orElse("");
    }

    private ChartPane pane(String id, BiFunction<ProgramCharts, ChartArea, Figure> chart) {
        return new ChartPane(
                id,
                services,
                slots.map(now ->
                        now.map(charts -> new ChartSource(canvas -> chart.apply(charts, canvas), model.caption()))),
                pick -> {});
    }
}
