package org.gatehold.imports.view;

import static org.gatehold.workbench.controls.Tables.column;
import static org.gatehold.workbench.controls.Tables.figures;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.BorderPane;
import org.gatehold.files.TimeReader;
import org.gatehold.files.WriteGuard;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.DayChoice;
import org.gatehold.scenario.Flight;
import org.gatehold.workbench.Mode;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The import wizard: a source, its details, and a preview of the flights with the account of what was dropped or assumed. */
public final class ImportView extends BorderPane {
    private final ImportModel model;

    /** The planner is handed the imported day. */
    public ImportView(Workspace workspace, WindowServices services, Consumer<Project> planner) {
        model = new ImportModel(workspace.tasks());
        ScrollPane form = new ScrollPane(new ImportForm(model, workspace, services));
        form.getStyleClass().addAll("side", "form");
        form.setFitToWidth(true);
        setLeft(form);
        Button preview = Controls.button("import-preview", "Preview", Feather.EYE, model::refresh);
        preview.disableProperty().bind(model.source.map(Optional::isEmpty));
        Button stop = Controls.button("import-stop", "Stop", Feather.SQUARE, model::stop);
        stop.visibleProperty().bind(model.running);
        Button save = Controls.button("import-save", "Save as a folder…", Feather.SAVE, () -> save(services));
        BooleanBinding range = Bindings.createBooleanBinding(model::isRange, model.source, model.kind, model.answers);
        save.textProperty().bind(Bindings.when(range).then("Save each day…").otherwise("Save as a folder…"));
        save.disableProperty().bind(model.running.or(range.not().and(model.preview.isEqualTo(Optional.empty()))));
        Button plan = Controls.button("import-plan", "Plan this day", Feather.ARROW_RIGHT, () -> model.preview
                .get()
                .ifPresent(imported -> planner.accept(DayChoice.opening(Project.of(imported.scenario())))));
        plan.getStyleClass().add(Styles.ACCENT);
        plan.disableProperty().bind(model.preview.map(Optional::isEmpty));
        TextArea report = new TextArea();
        report.setId("import-report");
        report.setEditable(false);
        report.setWrapText(true);
        report.setPrefRowCount(12);
        report.textProperty().bind(model.report);
        setCenter(Layouts.under(
                Controls.bar(Controls.label("3. Check", "section"), preview, stop, Controls.spring(), save, plan),
                Layouts.under(report, flights())));
    }

    private void save(WindowServices services) {
        Path source = model.source.get().orElseThrow();
        List<Path> others = WriteGuard.pathsAmong(model.answers.get().texts().values().stream());
        BiConsumer<Path, Runnable> write = (folder, writing) -> services.write(
                folder,
                () -> {
                    others.forEach(WriteGuard::protect);
                    writing.run();
                },
                () -> model.report.set(model.report.get() + "\nSaved in " + folder + "."));
        if (model.isRange()) {
            services.files()
                    .folder("Choose a folder for the days' folders")
                    .ifPresent(folder -> write.accept(folder, model.savingRange(folder, Platform::runLater)));
        } else {
            model.preview.get().ifPresent(imported -> services.files()
                    .folder("Choose a folder for the scenario's files")
                    .filter(folder -> services.mayReplace(folder.resolve("flights.csv")))
                    .ifPresent(folder -> write.accept(folder, () -> imported.write(folder, source))));
        }
    }

    private TableView<Flight> flights() {
        TableView<Flight> table = Tables.table("import-flights", "The flights will appear here.");
        Function<String, String> asIs = Function.identity();
        table.getColumns()
                .addAll(List.of(
                        column("Flight", 120, Flight::id, asIs),
                        column("Carrier", 70, Flight::carrier, asIs),
                        column("Tail", 100, Flight::tail, asIs),
                        column("From", 60, Flight::origin, asIs),
                        column("To", 60, Flight::destination, asIs),
                        column("Departure", 160, Flight::departure, TimeReader::write),
                        column("Arrival", 160, Flight::arrival, TimeReader::write),
                        figures(column("Seats", 60, Flight::seats, String::valueOf))));
        model.preview.addListener((property, before, imported) -> table.getItems()
                .setAll(imported.map(day -> day.scenario().flights()).orElse(List.of())));
        return table;
    }

    public void choose(Path path) {
        model.choose(path);
    }

    public static void addTo(WindowFrame window) {
        ImportView wizard =
                new ImportView(window.context().workspace(), window.context().services(), project -> window.projects()
                        .openUnsaved(project, window::showHome));
        Runnable show = window.addView(Mode.SCENARIO, "Import", Feather.UPLOAD, () -> wizard);
        window.addImport("Import…", "Shortcut+I", show);
        window.addImport("Import called rates…", "Shortcut+Shift+I", () -> RatesDialog.open(window.context()));
        window.onOtherFile(path -> {
            show.run();
            wizard.choose(path);
        });
    }
}
