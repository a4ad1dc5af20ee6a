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
import org.gatehold.program.CourseInputs;
import org.gatehold.program.CourseReport;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.method.SlotAllocation;
import org.gatehold.program.method.Stage;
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

/** A program's life: its steps, what each did to the EDCTs, and the fields that add steps and traffic. */
final class CourseView extends BorderPane {
    private static final int FORM_WIDTH = 285;

    private final ProgramModel model;
    private final CourseModel course;
    private final WindowServices services;

    CourseView(ProgramModel model, CourseModel course, ViewContext context) {
        this.model = model;
        this.course = course;
        services = context.services();
        Label sentence = Controls.wrapped("", "finding");
        sentence.setId("course-sentence");
        sentence.textProperty().bind(course.sentence);
        MenuButton export = Tables.exportMenu(
                "edct-changes", services, () -> course.report.get().map(report -> report::changes));
        ChartPane chart = new ChartPane(
                "course-life",
                services,
                Bindings.createObjectBinding(
                        () -> course.report.get().map(report -> {
                            int stage = Math.min(course.stage.get(), report.last());
                            return new ChartSource(canvas -> report.timeLine(canvas, stage), model.caption());
                        }),
                        course.report,
                        course.stage),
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
        Form form = new Form("course", context.workspace(), services, course::values, course::set);
        model.program.addListener((property, before, now) -> form.show());
        course.report.addListener((property, before, now) -> now.ifPresent(report -> form.suggest(
                CourseInputs.MODE, report.life().course().traffic().mode().name())));
        AdvisoryDialogs dialogs = new AdvisoryDialogs(course, services);
        form.getChildren()
                .add(Controls.line(
                        Controls.button("paste-advisory", "Paste…", Feather.CLIPBOARD, dialogs::paste),
                        Controls.button("write-advisory", "Advisory", Feather.FILE_TEXT, dialogs::write)));
        form.section("Steps, in UTC like 17:30");
        form.add(CourseInputs.REVISE_FROM);
        form.table(CourseInputs.REVISE_RATE, SmallTable.Shape.HOURLY_RATES);
        Stream.of(
                        CourseInputs.STOP_FROM,
                        CourseInputs.STOP_UNTIL,
                        ProgramInputs.EXTEND_UNTIL,
                        ProgramInputs.CANCEL,
                        ProgramInputs.REVISED_AT,
                        ProgramInputs.CANCEL_AT)
                .forEach(form::add);
        form.add(CourseInputs.RULE);
        form.section("Traffic that the schedule lacks");
        form.addRest(CourseInputs.ALL);
        return form;
    }

    private void clear() {
        try {
            course.clear();
        } catch (BadInputException refusal) {
            services.complain(String.valueOf(refusal.getMessage()));
        }
    }

    private TableView<Integer> steps() {
        TableView<Integer> table = Tables.table("course-steps", "There is no program.");
        table.getColumns()
                .addAll(List.of(
                        stepColumn("Step", 105, CourseReport::name),
                        stepColumn("At", 70, (report, index) -> Optional.ofNullable(
                                        report.stages().get(index).time())
                                .map(report.clock()::time)
                                .orElse("Early")),
                        figures(stepColumn("Max / avg", 90, (report, index) -> {
                            SlotAllocation slots = report.stages().get(index).slots();
                            return slots.maximumDelayMinutes() + " / " + Math.round(slots.averageDelayMinutes());
                        })),
                        figures(stepColumn("Advisory's", 90, (report, index) -> report.stated(index)
                                .map(own -> own.maximum() + " / " + own.average())
                                .orElse("")))));
        course.report.addListener((property, before, now) -> {
            int count = now.map(report -> report.stages().size()).orElse(0);
            table.getItems().setAll(IntStream.range(0, count).boxed().toList());
            table.refresh();
            table.getSelectionModel().selectLast();
        });
        table.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, before, now) -> course.show(now.intValue()));
        return table;
    }

    private TableColumn<Integer, Integer> stepColumn(
            String name, double width, BiFunction<CourseReport, Integer, String> text) {
        TableColumn<Integer, Integer> column = column(name, width, (Integer index) -> index, index -> course.report
                .get()
                .filter(report -> index <= report.last())
                .map(report -> text.apply(report, index))
                .orElse(""));
        column.setSortable(false);
        return column;
    }

    private TableView<Stage.Change> changes() {
        TableView<Stage.Change> table = Tables.table("course-changes", "This step moves no EDCT.");
        table.getColumns()
                .addAll(List.of(
                        column(
                                "Flight",
                                110,
                                (Stage.Change change) -> change.flight().id(),
                                Function.identity()),
                        column("Was", 70, Stage.Change::before, this::time),
                        column("EDCT", 70, Stage.Change::after, this::time),
                        figures(column(
                                "Min", 60, Stage.Change::minutes, minutes -> (minutes > 0 ? "+" : "") + minutes))));
        InvalidationListener fill = changed -> table.getItems()
                .setAll(course.report
                        .get()
                        .map(report -> report.stages()
                                .get(Math.min(course.stage.get(), report.last()))
                                .changes())
                        .orElse(List.of()));
        course.report.addListener(fill);
        course.stage.addListener(fill);
        return table;
    }

    private TextArea notes() {
        TextArea notes = new TextArea();
        notes.setId("course-notes");
        notes.setEditable(false);
        notes.setWrapText(true);

        notes.textProperty().bind(course.notes.map(all -> String.join("\n", all)));
        notes.visibleProperty().bind(notes.textProperty().isNotEmpty());
        notes.managedProperty().bind(notes.visibleProperty());
        return notes;
    }

    private String time(Instant time) {
        return model.clock().map(clock -> clock.time(time)).orElse("");
    }
}
