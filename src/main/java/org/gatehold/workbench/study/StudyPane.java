package org.gatehold.workbench.study;

import java.text.BreakIterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.gatehold.charts.Pick;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.CommandText;
import org.gatehold.scenario.BadInputException;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.StopButton;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.BackgroundResult;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The frame of every study: its inputs on the left, its findings in the middle, and progress, Stop and export below. Leaving it stops its work. */
public abstract class StudyPane extends BorderPane {

    private static final int SHORTEST_LEAD = 30;

    protected final ViewContext context;
    protected final Form form;
    private final StudyReportView findings;
    protected final BackgroundResult<StudyReport> runner;

    /** Takes a sentence on what the study answers. */
    protected StudyPane(String id, String title, String question, ViewContext context) {
        this(id, title, question, context, new Form(id, context.workspace(), context.services()));
    }

    /** For a study whose form keeps its inputs outside the project. */
    protected StudyPane(String id, String title, String question, ViewContext context, Form form) {
        this.form = form;
        this.context = context;
        runner = new BackgroundResult<>(context.workspace().tasks());
        form.getChildren()
                .addAll(
                        Controls.wrapped(title, "scenario-name"),
                        Controls.wrapped(question, "sentence"),
                        new Separator());

        Label sentence = Controls.wrapped("", "finding");
        sentence.setId(id + "-sentence");
        sentence.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> runner.outcome
                                .get()
                                .map(StudyReport::sentence)
                                .map(text -> text.substring(0, leadOf(text)).strip())
                                .orElseGet(this::whyNone),
                        runner.outcome,
                        runner.running,
                        runner.stopped,
                        runner.waiting,
                        runner.failure));
        Label rest = Controls.wrapped("", "sentence");
        rest.setId(id + "-rest");
        rest.textProperty().bind(runner.outcome.map(found -> found.map(StudyReport::sentence)
                .map(text -> text.substring(leadOf(text)))
                .orElse("")));
        rest.managedProperty().bind(rest.textProperty().isNotEmpty());
        Label notes = Controls.wrapped("", "muted");
        notes.setId(id + "-notes");
        notes.textProperty().bind(runner.outcome.map(found -> found.map(report -> String.join(" ", report.notes()))
                .orElse("")));
        notes.managedProperty().bind(notes.textProperty().isNotEmpty());
        HBox headline = Controls.bar(new VBox(2, sentence, rest, notes));
        runner.failure.subscribe(reason -> headline.getStyleClass().setAll(reason.isEmpty() ? "bar" : "failure"));
        findings = new StudyReportView(id, runner.outcome, context.services(), this::picked, this::prepare);
        setLeft(Layouts.side(form));
        setCenter(new BorderPane(findings, headline, null, null, null));
        setBottom(statusBar(id, context.services()));
        sceneProperty().addListener((property, before, window) -> {
            if (window == null) {
                runner.abandon();
            } else {
                refresh();
            }
        });
        context.workspace().project().addListener((property, before, project) -> refresh());
    }

    private String whyNone() {
        return runner.running.get()
                ? "Working it out…"
                : runner.stopped.get()
                        ? "It was stopped before it had an answer."
                        : runner.waiting.get() + runner.failure.get();
    }

    /** Where the bold part of an answer ends: after its first sentence, or the next if that is very short. */
    private static int leadOf(String answer) {
        BreakIterator sentences = BreakIterator.getSentenceInstance(Locale.US);
        sentences.setText(answer);
        return answer.length() <= SHORTEST_LEAD ? answer.length() : sentences.following(SHORTEST_LEAD);
    }

    /** Brings the form up to date with the open project, and says what to work out. It may throw a refusal. */
    protected abstract BackgroundResult.Request<StudyReport> request(Project project);

    /** What must happen before there is anything to work out; blank if nothing must. */
    protected String waitingFor() {
        return "";
    }

    /** The command line that repeats the study, with SCENARIO for the saved project. */
    protected abstract String command(Project project);

    /** The project as the study takes it, which is usually under the chosen capacity. */
    protected Project studied(Project project) {
        return context.workspace().onChosenDay(project);
    }

    /** Hears of a click on one of its charts. */
    protected void picked(Pick pick) {}

    /** Lets a study add gestures to the chart of this name. */
    protected void prepare(String chart, ChartPane pane) {}

    /** Does nothing while the pane is out of sight. */
    protected final void refresh() {
        context.workspace()
                .project()
                .getValue()
                .filter(project -> getScene() != null)
                .ifPresent(project -> {
                    try {
                        String wait = waitingFor();
                        if (wait.isEmpty()) {
                            runner.ask(request(studied(project)));
                        } else {
                            runner.waitFor(wait);
                        }
                    } catch (BadInputException refusal) {
                        runner.drop(refusal.words());
                    }
                });
    }

    /** Under the observed capacity, the study reads the scenario that a first command writes. */
    private String repeating(Project project) {
        Project studied = studied(project);
        String command = command(studied);
        return !studied.scenario().equals(project.scenario()) && command.contains(CommandText.SCENARIO)
                ? "gatehold compare " + CommandText.SCENARIO + " --capacity observed --policies none --out day && "
                        + command.replace(CommandText.SCENARIO, "day/observed")
                : command;
    }

    private HBox statusBar(String id, WindowServices services) {
        ProgressBar progress = new ProgressBar();
        progress.setPrefWidth(235);
        progress.setMinWidth(USE_PREF_SIZE);
        progress.progressProperty().bind(runner.done);
        Label status = new Label();
        status.setId(id + "-status");
        status.textProperty().bind(runner.status);
        progress.visibleProperty().bind(runner.waiting.isEmpty());
        Label notice = Controls.label("", "muted");
        notice.textProperty().bind(services.notice());
        MenuButton export = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD));
        export.setId(id + "-export");
        export.setMinWidth(USE_PREF_SIZE);
        export.disableProperty().bind(runner.running.or(runner.outcome.isEqualTo(Optional.empty())));
        export.getItems().add(Controls.item("Results to a folder…", () -> runner.outcome
                .get()
                .ifPresent(found -> services.run(found.files(), services::exportFolder))));
        for (String extension : Document.EXTENSIONS) {
            export.getItems()
                    .add(Controls.item("Report as " + extension.toUpperCase(Locale.ROOT) + "…", () -> runner.outcome
                            .get()
                            .map(found -> found.repeatedBy(context.workspace()
                                    .project()
                                    .getValue()
                                    .map(this::repeating)
                                    .orElse("")))
                            .ifPresent(found -> services.export(
                                    id, extension, file -> found.document().write(file)))));
        }
        List<MenuItem> ofTable = Tables.exportItems("This page's table", () -> id, services, () -> runner.outcome
                .get()
                .flatMap(found -> findings.table().map(rows -> () -> rows.noting(found.caption()))));
        export.getItems().addAll(ofTable);
        export.setOnShowing(event ->
                ofTable.forEach(item -> item.setDisable(findings.table().isEmpty())));
        Button stop = StopButton.of(id, runner, services);
        // The same inputs give the same findings, unless a file that they name has changed.
        stop.visibleProperty().bind(runner.running.or(runner.stopped).or(form.namesFile));
        HBox bar = new HBox(progress, status, Controls.spring(), notice, stop, export);
        bar.getStyleClass().add("status-bar");
        return bar;
    }
}
