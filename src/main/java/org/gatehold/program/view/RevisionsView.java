package org.gatehold.program.view;

import static org.gatehold.workbench.controls.Tables.column;
import static org.gatehold.workbench.controls.Tables.figures;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.gatehold.program.RevisionInputs;
import org.gatehold.program.RevisionReport;
import org.gatehold.program.TimedAction;
import org.gatehold.rationing.ProgramState;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.study.Form;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A program's history: its steps, what each did to the EDCTs, and the actions that add steps on its time line. */
final class RevisionsView extends BorderPane {

    private final ProgramModel model;
    private final RevisionsModel history;
    private final WindowServices services;

    RevisionsView(ProgramModel model, RevisionsModel history, ViewContext context) {
        this.model = model;
        this.history = history;
        services = context.services();
        Label sentence = Controls.wrapped("", "finding");
        sentence.setId("course-sentence");
        sentence.textProperty().bind(history.sentence);
        MenuButton export = Tables.exportMenu(
                "edct-changes", services, () -> history.report.get().map(report -> report::changes));
        ActionBar actions = new ActionBar(model, history);
        ChartPane chart = new ChartPane(
                        "course-life",
                        services,
                        Bindings.createObjectBinding(
                                () -> history.report.get().map(report -> {
                                    int state = Math.min(history.state.get(), report.last());
                                    Instant next = actions.time.get().orElse(null);
                                    return new ChartSource(
                                            canvas -> report.timeLine(canvas, state, next), model.caption());
                                }),
                                history.report,
                                history.state,
                                actions.time),
                        pick -> {})
                .onPlace((end, x, y) -> actions.moveTo(x));

        Button remove = Controls.button(
                "course-remove",
                "Remove step",
                Feather.TRASH_2,
                () -> history.change(before -> TimedAction.without(
                        Math.min(history.state.get(), before.steps().size()), before)));
        remove.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> history.state.get() == 0
                                || model.history()
                                        .filter(now -> !now.steps().isEmpty())
                                        .isEmpty(),
                        history.state,
                        model.changes));
        AdvisoryDialogs dialogs = new AdvisoryDialogs(history, services);
        setTop(new VBox(Controls.bar(sentence), actions, Controls.refusal("course", history.refusal)));
        setCenter(Layouts.down(chart, Layouts.across(Layouts.down(steps(), notes()), changes())));
        setBottom(Controls.bar(
                remove,
                Controls.iconButton(
                        "course-clear", "Go back to the program as first issued", Feather.ROTATE_CCW, history::clear),
                Controls.spring(),
                Controls.button("paste-advisory", "Paste advisories…", Feather.CLIPBOARD, dialogs::paste),
                Controls.button("write-advisory", "Advisory", Feather.FILE_TEXT, dialogs::write),
                traffic(context),
                export));
    }

    /** Unfolds the settings that are seldom changed. */
    private ToggleButton traffic(ViewContext context) {
        Form form = new Form("course", context.workspace(), services, history::settings, history::set);
        model.program.addListener((property, before, now) -> form.show());
        history.report.addListener((property, before, now) -> now.ifPresent(report -> form.suggest(
                RevisionInputs.MODE, report.advised().history().popUps().mode().name())));
        form.add(RevisionInputs.RULE);
        form.section("Traffic that the schedule lacks");
        form.addRest(RevisionInputs.SETTINGS);
        ScrollPane side = Layouts.side(form);
        ToggleButton unfold = new ToggleButton("Traffic", new FontIcon(Feather.SLIDERS));
        unfold.setId("course-traffic");
        unfold.setTooltip(Controls.tip("The order of rationing, and the flights that the schedule lacks."));
        unfold.selectedProperty().subscribe(open -> setRight(open ? side : null));
        return unfold;
    }

    private TableView<Integer> steps() {
        TableView<Integer> table = Tables.table("course-steps", "There is no program.");
        table.getColumns()
                .addAll(List.of(
                        stepColumn("Step", 105, RevisionReport::name),
                        stepColumn("At", 70, (report, index) -> Optional.ofNullable(
                                        report.states().get(index).time())
                                .map(report.clock()::time)
                                .orElse("Early")),
                        figures(stepColumn("Max / avg", 90, (report, index) -> {
                            SlotAllocation slots = report.states().get(index).slots();
                            return slots.maximumDelayMinutes() + " / " + Math.round(slots.averageDelayMinutes());
                        })),
                        figures(stepColumn("Advisory's", 90, (report, index) -> report.stated(index)
                                .map(own -> own.maximum() + " / " + own.average())
                                .orElse("")))));
        history.report.addListener((property, before, now) -> {
            int count = now.map(report -> report.states().size()).orElse(0);
            table.getItems().setAll(IntStream.range(0, count).boxed().toList());
            table.refresh();
            table.getSelectionModel().clearSelection();
            table.getSelectionModel().selectLast();
        });
        table.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, before, now) -> history.show(now.intValue()));
        return table;
    }

    private TableColumn<Integer, Integer> stepColumn(
            String name, double width, BiFunction<RevisionReport, Integer, String> text) {
        TableColumn<Integer, Integer> column = column(name, width, (Integer index) -> index, index -> history.report
                .get()
                .filter(report -> index <= report.last())
                .map(report -> text.apply(report, index))
                .orElse(""));
        column.setSortable(false);
        return column;
    }

    private TableView<ProgramState.Change> changes() {
        TableView<ProgramState.Change> table = Tables.table("course-changes", "This step moves no EDCT.");
        table.getColumns()
                .addAll(List.of(
                        column(
                                "Flight",
                                110,
                                (ProgramState.Change change) -> change.flight().id(),
                                Function.identity()),
                        column("Was", 70, ProgramState.Change::before, this::time),
                        column("EDCT", 70, ProgramState.Change::after, this::time),
                        figures(column(
                                "Min",
                                60,
                                ProgramState.Change::minutes,
                                minutes -> (minutes > 0 ? "+" : "") + minutes))));
        InvalidationListener fill = changed -> table.getItems()
                .setAll(history.report
                        .get()
                        .map(report -> report.states()
                                .get(Math.min(history.state.get(), report.last()))
                                .changes())
                        .orElse(List.of()));
        history.report.addListener(fill);
        history.state.addListener(fill);
        return table;
    }

    private TextArea notes() {
        TextArea notes = new TextArea();
        notes.setId("course-notes");
        notes.setEditable(false);
        notes.setWrapText(true);

        notes.textProperty().bind(history.notes.map(all -> String.join("\n", all)));
        notes.visibleProperty().bind(notes.textProperty().isNotEmpty());
        notes.managedProperty().bind(notes.visibleProperty());
        return notes;
    }

    private String time(Instant time) {
        return model.clock().map(clock -> clock.time(time)).orElse("");
    }
}
