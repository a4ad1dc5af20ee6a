package org.gatehold.workbench.analysis;

import java.util.Locale;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.gatehold.charts.Document;
import org.gatehold.charts.Findings;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.Failures;
import org.gatehold.files.Study;
import org.gatehold.scenario.BadInputException;
import org.gatehold.workbench.chart.Bench;
import org.gatehold.workbench.chart.Controls;
import org.gatehold.workbench.chart.Desk;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The frame of every study: its inputs on the left, its findings in the middle, and progress, Stop and export below. */
abstract class StudyPane extends BorderPane {
    final Bench bench;
    final Form form;
    final StudyModel model = new StudyModel(Platform::runLater);

    /** Takes a sentence on what the study answers. */
    StudyPane(String id, String title, String question, Bench bench) {
        this.bench = bench;
        form = new Form(id, bench.desk(), this::refresh);
        form.getChildren()
                .addAll(
                        Controls.wrapped(title, "scenario-name"),
                        Controls.wrapped(question, "sentence"),
                        new Separator());
        ScrollPane side = new ScrollPane(form);
        side.getStyleClass().add("side");
        side.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        side.setFitToWidth(true);
        Label sentence = Controls.wrapped("", "finding");
        sentence.setId(id + "-sentence");
        sentence.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> model.findings
                                .get()
                                .map(Findings::sentence)
                                .orElse(
                                        model.running.get()
                                                ? "Working it out…"
                                                : model.failure.get().isEmpty()
                                                        ? "It was stopped before it had an answer."
                                                        : model.failure.get()),
                        model.findings,
                        model.running,
                        model.failure));
        HBox headline = Controls.bar(sentence);
        model.failure.subscribe(reason -> headline.getStyleClass().setAll(reason.isEmpty() ? "bar" : "failure"));
        setLeft(side);
        setCenter(new BorderPane(new FindingsView(id, model.findings, bench.desk()), headline, null, null, null));
        setBottom(statusBar(id, bench.desk()));
        sceneProperty().addListener((property, before, window) -> refresh());
        bench.workspace().study().addListener((property, before, study) -> refresh());
        bench.desk().onStop(model::stop);
    }

    /** Brings the form up to date with the open study, and says what to work out. It may throw a refusal. */
    abstract StudyModel.Request request(Study study);

    /** Does nothing while the pane is out of sight. */
    final void refresh() {
        bench.workspace().study().getValue().filter(study -> getScene() != null).ifPresent(study -> {
            try {
                model.ask(request(study));
            } catch (BadInputException refusal) {
                model.refuse(Failures.describe(refusal));
            }
        });
    }

    private HBox statusBar(String id, Desk desk) {
        ProgressBar progress = new ProgressBar();
        progress.setPrefWidth(235);
        progress.setMinWidth(USE_PREF_SIZE);
        progress.progressProperty().bind(model.done);
        Label status = new Label();
        status.setId(id + "-status");
        status.textProperty().bind(model.status);
        Label notice = Controls.label("", "muted");
        notice.textProperty().bind(desk.notice());
        Button stop = Controls.button(id + "-stop", "Stop", Feather.SQUARE, model::stop);
        stop.disableProperty().bind(model.running.not());
        Button again = Controls.iconButton(id + "-again", "Run it again", Feather.REFRESH_CW, model::again);
        again.disableProperty().bind(model.running);
        MenuButton export = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD));
        export.setId(id + "-export");
        export.setMinWidth(USE_PREF_SIZE);
        export.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> model.running.get() || model.findings.get().isEmpty(), model.running, model.findings));
        export.getItems().add(Controls.item("Results to a folder…", () -> model.findings
                .get()
                .ifPresent(found -> desk.exportFolder(
                        "summary.json",
                        folder -> AtomicFiles.writeAll(folder, found.files().get())))));
        for (String extension : Document.EXTENSIONS) {
            export.getItems()
                    .add(Controls.item("Report as " + extension.toUpperCase(Locale.ROOT) + "…", () -> model.findings
                            .get()
                            .ifPresent(found -> desk.export(
                                    id, extension, file -> found.document().write(file)))));
        }
        HBox bar = new HBox(progress, status, Controls.spring(), notice, stop, again, export);
        bar.getStyleClass().add("status-bar");
        return bar;
    }
}
