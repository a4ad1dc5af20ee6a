package org.gatehold.operations.classroom;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.files.project.Project;
import org.gatehold.flying.DelaySource;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.operations.desk.ExerciseFile;
import org.gatehold.operations.desk.Surprise;
import org.gatehold.operations.desk.SurpriseRows;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.controls.TimePicker;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.project.ProjectActions;
import org.gatehold.workbench.state.Workspace;
import org.gatehold.workbench.study.Form;
import org.kordamp.ikonli.feather.Feather;

/** Makes an exercise of the open project, with a briefing and surprises. */
final class ExerciseEditorView extends BorderPane {
    /** Room for two lines of news. */
    private static final int ROW_HEIGHT = 46;

    /** A surprise as the table tells it. */
    private record Line(List<String> cells, String time, String what, String news) {}

    private final Workspace workspace;
    private final WindowServices services;
    private final Form form;
    private final TextArea briefing = new TextArea();
    private final TableView<Line> table =
            Tables.table("exercise-surprises", "There are no surprises yet. Add one below.");
    private final SurpriseFormView adding = new SurpriseFormView(cells -> changeRows(rows -> rows.add(cells)));
    private final Label scenarioName;
    private String kept = "";

    ExerciseEditorView(ViewContext context, ProjectActions projects) {
        workspace = context.workspace();
        services = context.services();
        form = new Form(ExerciseDraft.FEATURE, workspace, services);
        form.getChildren().add(Controls.wrapped("Set an exercise", "scenario-name"));
        scenarioName = form.note("");
        form.text(ClassInputs.TITLE);
        form.choice(SamplingInputs.DELAYS, DelaySource::label);
        form.text(SamplingInputs.SEED);
        form.button("Save the exercise", "Writes one file for the class.", Feather.SAVE, this::save)
                .getStyleClass()
                .add(Styles.ACCENT);
        MenuButton start = new MenuButton("Start from");
        start.setId("exercise-start");
        start.setMaxWidth(Double.MAX_VALUE);
        Consumer<Supplier<Exercise>> open =
                read -> services.run(read, exercise -> projects.open(ExerciseDraft.projectOf(exercise), () -> {}));
        ExerciseFile.BUILT_IN.stream().map(ExerciseFile::builtIn).forEach(exercise -> start.getItems()
                .add(Controls.item(exercise.title(), () -> open.accept(() -> exercise))));
        start.getItems().add(Controls.item("A file…", () -> services.files()
                .open("Open an exercise", List.of("*." + ExerciseFile.EXTENSION))
                .ifPresent(file -> open.accept(() -> ExerciseFile.open(file)))));
        form.getChildren().add(start);
        form.note("Students open the file under Fly. All of them meet the same delays and surprises.");
        setLeft(Layouts.side(form));

        briefing.setId("exercise-briefing");
        briefing.setWrapText(true);
        briefing.setPrefRowCount(6);
        briefing.setPromptText("What is forecast, what the airport can land, and what to aim for.");
        briefing.focusedProperty().addListener((property, before, focused) -> keepBriefing());
        VBox top = Controls.stacked(ClassInputs.BRIEFING.label(), ClassInputs.BRIEFING.help(), briefing);
        top.setPadding(new Insets(10, 12, 4, 12));
        Function<String, String> asIs = Function.identity();
        TableColumn<Line, String> news = Tables.column("News", 560, Line::news, asIs);
        news.setCellFactory(column -> {
            TableCell<Line, String> cell = new TableCell<>();
            cell.textProperty().bind(cell.itemProperty());
            cell.setWrapText(true);
            return cell;
        });
        table.setFixedCellSize(ROW_HEIGHT);
        table.getColumns()
                .addAll(List.of(
                        Tables.column("Told at", 130, Line::time, asIs),
                        Tables.column("What happens", 230, Line::what, asIs),
                        news));
        table.getColumns().forEach(column -> column.setSortable(false));
        table.setPrefHeight(100);
        Button remove = Controls.button("surprise-remove", "Remove", Feather.TRASH_2, () -> {
            List<String> chosen = table.getSelectionModel().getSelectedItem().cells;
            changeRows(rows -> rows.remove(chosen));
        });
        remove.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        setCenter(new BorderPane(
                Layouts.under(Controls.bar(Controls.label("Surprises", "section"), Controls.spring(), remove), table),
                top,
                null,
                adding,
                null));
        workspace.project().addListener((property, before, now) -> show());
        workspace.localTime().addListener((property, before, now) -> show());
        show();
    }

    private void show() {
        workspace.project().getValue().ifPresent(project -> {
            ExerciseDraft draft = ExerciseDraft.of(project);
            form.suggest(
                    SamplingInputs.DELAYS,
                    DelaySource.usualFor(project.scenario()).toString());
            scenarioName.setText("It is made of the open scenario, “"
                    + project.scenario().about().name() + "”, with the weather and levers of Plan.");
            if (!draft.briefing().equals(kept)) {
                kept = draft.briefing();
                briefing.setText(kept);
            }
            DisplayClock clock = workspace.clock(project.scenario());
            Scenario inForce = inForce(project);
            table.getItems()
                    .setAll(draft.rows().stream()
                            .map(cells -> line(cells, inForce, clock))
                            .toList());
            adding.show(inForce, clock);
        });
    }

    /** Levers that do not fit the scenario are refused on saving. */
    private static Scenario inForce(Project project) {
        try {
            return project.levers().applyTo(project.scenario());
        } catch (BadInputException unfit) {
            return project.scenario();
        }
    }

    private static Line line(List<String> cells, Scenario scenario, DisplayClock clock) {
        String time = TimePicker.words(cells.get(0), clock);
        try {
            Surprise surprise = SurpriseRows.read("It no longer fits", cells, scenario);
            return new Line(cells, time, what(surprise, clock), surprise.news());
        } catch (BadInputException unfit) {
            return new Line(
                    cells,
                    time,
                    "It does not fit this scenario",
                    unfit.findings().get(0).problem());
        }
    }

    private static String what(Surprise surprise, DisplayClock clock) {
        if (surprise instanceof Surprise.Weather change) {
            return change.airport() + " has " + change.condition() + " until " + clock.time(change.until());
        } else if (surprise instanceof Surprise.Closure closure) {
            return closure.airport() + " keeps " + Math.round(100 * closure.shareLeft()) + "% until "
                    + clock.time(closure.until());
        }
        return Words.count(((Surprise.Cancellations) surprise).flights().size(), "flight") + " cancelled";
    }

    private void keepBriefing() {
        if (!briefing.getText().equals(kept)) {
            workspace
                    .project()
                    .getValue()
                    .ifPresent(project -> workspace.setInputs(
                            ExerciseDraft.FEATURE,
                            ExerciseDraft.of(project).values().typed(ClassInputs.BRIEFING, briefing.getText())));
        }
    }

    private void changeRows(Consumer<List<List<String>>> change) {
        workspace.project().getValue().map(ExerciseDraft::of).ifPresent(draft -> {
            List<List<String>> rows = new ArrayList<>(draft.rows());
            change.accept(rows);
            workspace.setInputs(ExerciseDraft.FEATURE, draft.withRows(rows));
        });
    }

    private void save() {
        keepBriefing();
        workspace
                .project()
                .getValue()
                .ifPresent(project -> services.run(
                        () -> ExerciseDraft.of(project).exercise(project),
                        exercise -> services.export(
                                exercise.title(), ExerciseFile.EXTENSION, file -> ExerciseFile.write(exercise, file))));
    }
}
