package org.gatehold.program.view;

import static org.gatehold.workbench.controls.Tables.column;
import static org.gatehold.workbench.controls.Tables.figures;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.BorderPane;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.RevisionInputs;
import org.gatehold.program.RevisionReport;
import org.gatehold.rationing.ProgramState;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.BadInputException;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.SmallTable;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.study.Form;
import org.kordamp.ikonli.feather.Feather;

/** A program's history: its steps, what each did to the EDCTs, and the fields that add steps and traffic. */
final class RevisionsView extends BorderPane {
    private static final int FORM_WIDTH = 285;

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
        ChartPane chart = new ChartPane(
                "course-life",
                services,
                Bindings.createObjectBinding(
                        () -> history.report.get().map(report -> {
                            int state = Math.min(history.state.get(), report.last());
                            return new ChartSource(canvas -> report.timeLine(canvas, state), model.caption());
                        }),
                        history.report,
                        history.state),
                pick -> {});

        BorderPane body =
                new BorderPane(Layouts.down(chart, Layouts.across(Layouts.down(steps(), notes()), changes())));
        body.setTop(Controls.bar(
                sentence,
                Controls.spring(),
                Controls.iconButton(
                        "course-clear", "Go back to the program as first issued", Feather.ROTATE_CCW, this::clear),
                export));

        body.setMinWidth(0);
        setCenter(body);
        ScrollPane side = Layouts.side(form(context));
        side.setMinWidth(FORM_WIDTH);
        side.setPrefWidth(FORM_WIDTH);
        setRight(side);
    }

    private Form form(ViewContext context) {
        Form form = new Form("course", context.workspace(), services, history::values, history::set);
        model.program.addListener((property, before, now) -> form.show());
        history.report.addListener((property, before, now) -> now.ifPresent(report -> form.suggest(
                RevisionInputs.MODE, report.advised().history().traffic().mode().name())));
        AdvisoryDialogs dialogs = new AdvisoryDialogs(history, services);
        form.getChildren()
                .add(Controls.line(
                        Controls.button("paste-advisory", "Paste…", Feather.CLIPBOARD, dialogs::paste),
                        Controls.button("write-advisory", "Advisory", Feather.FILE_TEXT, dialogs::write)));
        form.section("Steps, in UTC like 17:30");
        form.add(RevisionInputs.REVISE_FROM);
        form.table(RevisionInputs.REVISE_RATE, SmallTable.Shape.HOURLY_RATES);
        Stream.of(
                        RevisionInputs.STOP_FROM,
                        RevisionInputs.STOP_UNTIL,
                        ProgramInputs.EXTEND_UNTIL,
                        ProgramInputs.CANCEL,
                        ProgramInputs.REVISED_AT,
                        ProgramInputs.CANCEL_AT)
                .forEach(form::add);
        form.add(RevisionInputs.RULE);
        form.section("Traffic that the schedule lacks");
        form.addRest(RevisionInputs.ALL);
        return form;
    }

    private void clear() {
        try {
            history.clear();
        } catch (BadInputException refusal) {
            services.complain(refusal.words());
        }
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
