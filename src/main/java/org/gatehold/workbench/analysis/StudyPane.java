package org.gatehold.workbench.analysis;

import java.util.Locale;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.gatehold.charts.Document;
import org.gatehold.charts.Findings;
import org.gatehold.files.Failures;
import org.gatehold.files.Study;
import org.gatehold.scenario.BadInputException;
import org.gatehold.workbench.chart.Bench;
import org.gatehold.workbench.chart.Controls;
import org.gatehold.workbench.chart.Desk;
import org.gatehold.workbench.chart.Layouts;
import org.gatehold.workbench.chart.RunButtons;
import org.gatehold.workbench.state.Runner;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The frame of every study: its inputs on the left, its findings in the middle, and progress, Stop and export below. */
abstract class StudyPane extends BorderPane {
    final Bench bench;
    final Form form;
    final Runner<Findings> runner = new Runner<>(Platform::runLater);

    /** Takes a sentence on what the study answers. */
    StudyPane(String id, String title, String question, Bench bench) {
        this.bench = bench;
        form = new Form(id, bench.desk(), this::refresh);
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
                                .map(Findings::sentence)
                                .orElse(
                                        runner.running.get()
                                                ? "Working it out…"
                                                : runner.failure.get().isEmpty()
                                                        ? "It was stopped before it had an answer."
                                                        : runner.failure.get()),
                        runner.outcome,
                        runner.running,
                        runner.failure));
        HBox headline = Controls.bar(sentence);
        runner.failure.subscribe(reason -> headline.getStyleClass().setAll(reason.isEmpty() ? "bar" : "failure"));
        setLeft(Layouts.side(form));
        setCenter(new BorderPane(new FindingsView(id, runner.outcome, bench.desk()), headline, null, null, null));
        setBottom(statusBar(id, bench.desk()));
        sceneProperty().addListener((property, before, window) -> refresh());
        bench.workspace().study().addListener((property, before, study) -> refresh());
    }

    /** Brings the form up to date with the open study, and says what to work out. It may throw a refusal. */
    abstract Runner.Request<Findings> request(Study study);

    /** Does nothing while the pane is out of sight. */
    final void refresh() {
        bench.workspace().study().getValue().filter(study -> getScene() != null).ifPresent(study -> {
            try {
                runner.ask(request(study));
            } catch (BadInputException refusal) {
                runner.drop(Failures.describe(refusal));
            }
        });
    }

    private HBox statusBar(String id, Desk desk) {
        ProgressBar progress = new ProgressBar();
        progress.setPrefWidth(235);
        progress.setMinWidth(USE_PREF_SIZE);
        progress.progressProperty().bind(runner.done);
        Label status = new Label();
        status.setId(id + "-status");
        status.textProperty().bind(runner.status);
        Label notice = Controls.label("", "muted");
        notice.textProperty().bind(desk.notice());
        MenuButton export = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD));
        export.setId(id + "-export");
        export.setMinWidth(USE_PREF_SIZE);
        export.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> runner.running.get() || runner.outcome.get().isEmpty(), runner.running, runner.outcome));
        export.getItems().add(Controls.item("Results to a folder…", () -> runner.outcome
                .get()
                .ifPresent(found -> desk.run(found.files(), desk::exportFolder))));
        for (String extension : Document.EXTENSIONS) {
            export.getItems()
                    .add(Controls.item("Report as " + extension.toUpperCase(Locale.ROOT) + "…", () -> runner.outcome
                            .get()
                            .ifPresent(found -> desk.export(
                                    id, extension, file -> found.document().write(file)))));
        }
        HBox bar = new HBox(progress, status, Controls.spring(), notice, RunButtons.of(id, runner, desk), export);
        bar.getStyleClass().add("status-bar");
        return bar;
    }
}
