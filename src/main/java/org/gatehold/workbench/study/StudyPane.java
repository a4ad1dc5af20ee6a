package org.gatehold.workbench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.gatehold.charts.Pick;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.scenario.BadInputException;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.RunButtons;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.state.PlanningService;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The frame of every study: its inputs on the left, its findings in the middle, and progress, Stop and export below. Leaving it stops its work. */
public abstract class StudyPane extends BorderPane {
    private static final long POLL_NANOS = 20_000_000;

    protected final ViewContext context;
    protected final Form form;
    protected final BackgroundResult<StudyReport> runner = new BackgroundResult<>(Platform::runLater);

    /** Takes a sentence on what the study answers. */
    protected StudyPane(String id, String title, String question, ViewContext context) {
        this(id, id, title, question, context);
    }

    /** For a study that shares its inputs with others, under their feature's name. */
    protected StudyPane(String id, String feature, String title, String question, ViewContext context) {
        this.context = context;
        form = new Form(feature, context.workspace(), context.services());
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
                                .orElse(
                                        runner.running.get()
                                                ? "Working it out…"
                                                : runner.failure.get().isEmpty()
                                                        ? "It was stopped before it had an answer."
                                                        : runner.failure.get()),
                        runner.outcome,
                        runner.running,
                        runner.failure));
        Label notes = Controls.wrapped("", "muted");
        notes.setId(id + "-notes");
        notes.textProperty().bind(runner.outcome.map(found -> found.map(report -> String.join(" ", report.notes()))
                .orElse("")));
        notes.managedProperty().bind(notes.textProperty().isNotEmpty());
        HBox headline = Controls.bar(new VBox(2, sentence, notes));
        runner.failure.subscribe(reason -> headline.getStyleClass().setAll(reason.isEmpty() ? "bar" : "failure"));
        setLeft(Layouts.side(form));
        setCenter(new BorderPane(
                new StudyReportView(id, runner.outcome, context.services(), this::picked, this::prepare),
                headline,
                null,
                null,
                null));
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

    /** Brings the form up to date with the open project, and says what to work out. It may throw a refusal. */
    protected abstract BackgroundResult.Request<StudyReport> request(Project project);

    /** The command line that repeats the study, with SCENARIO for the saved project. */
    protected abstract String command(Project project);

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
                        runner.ask(request(project));
                    } catch (BadInputException refusal) {
                        runner.drop(refusal.words());
                    }
                });
    }

    /** For a study that starts from the window's plan: asks again whenever that changes. */
    protected final void followPlan() {
        PlanningService planning = context.workspace().planning();
        Stream.of(context.workspace().latest(), planning.running(), planning.failure())
                .forEach(watched -> watched.addListener((property, before, now) -> refresh()));
    }

    /** The study's request once the plan is finished. Until then, one that keeps the pane busy. */
    protected final BackgroundResult.Request<StudyReport> fromPlan(
            Function<Comparison, BackgroundResult.Request<StudyReport>> study) {
        PlanningService planning = context.workspace().planning();
        if (planning.running().get()) {
            return waitingFor("the plan");
        }
        return study.apply(context.workspace()
                .latest()
                .getValue()
                .filter(shown -> planning.failure().get().isEmpty())
                .orElseThrow(() ->
                        new BadInputException("This view", "there is no plan to start from", "Make one under Plan")));
    }

    /** Keeps the pane busy until it is asked for something else. */
    protected static BackgroundResult.Request<StudyReport> waitingFor(String what) {
        return new BackgroundResult.Request<>(List.of(), (stop, progress, partial) -> {
            progress.at(0, "Waiting for " + what);
            while (true) {
                stop.throwIfStopped();
                LockSupport.parkNanos(POLL_NANOS);
            }
        });
    }

    /** The start of a command line, which writes the window's plan to the folder "plan". */
    protected static String planCommand(Project project) {
        List<String> flags = new ArrayList<>(LeverInputs.of(project.levers()).flags(LeverInputs.PLAN));
        flags.addAll(List.of("--baseline", "--out", "plan"));
        return CommandText.of("plan", List.of(CommandText.SCENARIO), flags) + " && ";
    }

    private HBox statusBar(String id, WindowServices services) {
        ProgressBar progress = new ProgressBar();
        progress.setPrefWidth(235);
        progress.setMinWidth(USE_PREF_SIZE);
        progress.progressProperty().bind(runner.done);
        Label status = new Label();
        status.setId(id + "-status");
        status.textProperty().bind(runner.status);
        Label notice = Controls.label("", "muted");
        notice.textProperty().bind(services.notice());
        MenuButton export = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD));
        export.setId(id + "-export");
        export.setMinWidth(USE_PREF_SIZE);
        export.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> runner.running.get() || runner.outcome.get().isEmpty(), runner.running, runner.outcome));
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
                                    .map(this::command)
                                    .orElse("")))
                            .ifPresent(found -> services.export(
                                    id, extension, file -> found.document().write(file)))));
        }
        HBox bar = new HBox(progress, status, Controls.spring(), notice, RunButtons.of(id, runner, services), export);
        bar.getStyleClass().add("status-bar");
        return bar;
    }
}
