package org.gatehold.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Alert;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.VBox;
import org.gatehold.charts.Theme;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.RunFiles;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.files.plan.PlanFiles;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.Samples;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Glossary;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.project.KeptRuns;
import org.gatehold.workbench.project.ProjectActions;
import org.gatehold.workbench.project.RememberedState;
import org.gatehold.workbench.state.Workspace;

/** The menu bar, and with it the keyboard's shortcuts. */
final class Menus {
    private final Workspace workspace;
    private final WindowServices services;
    private final ProjectActions projects;

    Menus(ViewContext context, ProjectActions projects) {
        workspace = context.workspace();
        services = context.services();
        this.projects = projects;
    }

    MenuBar bar(
            RememberedState memory,
            List<MenuItem> modes,
            List<MenuItem> imports,
            List<MenuItem> exports,
            Runnable tour,
            Runnable quit) {
        return new MenuBar(
                file(memory, imports, exports, quit),
                edit(),
                view(modes),
                new Menu(
                        "_Help",
                        null,
                        item("Glossary and keys", "F1", this::showGlossary),
                        Controls.item("Take the tour", tour)));
    }

    static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Controls.item(text, action);
        item.setAccelerator(KeyCombination.keyCombination(keys));
        return item;
    }

    private Menu file(RememberedState memory, List<MenuItem> imports, List<MenuItem> exports, Runnable quit) {
        Menu samples = new Menu("Open sample");
        Samples.ALL.forEach(
                sample -> samples.getItems().add(Controls.item(sample.title(), () -> projects.open(sample))));
        Menu recent = new Menu("Open recent");
        memory.recent().subscribe((List<Path> paths) -> {
            recent.getItems()
                    .setAll(paths.stream()
                            .map(path -> Controls.item(path.toString(), () -> projects.open(path)))
                            .toList());
            recent.setDisable(paths.isEmpty());
        });
        Menu file = new Menu(
                "_File",
                null,
                item("Open project…", "Shortcut+O", () -> services.files()
                        .open("Open a project", List.of("*." + ProjectFile.EXTENSION, "scenario.json"))
                        .ifPresent(projects::open)),
                item("Open scenario folder…", "Shortcut+Shift+O", () -> services.files()
                        .folder("Open a scenario")
                        .ifPresent(projects::open)),
                samples,
                recent);
        file.getItems().addAll(imports);
        file.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("Save", "Shortcut+S", projects::save),
                        item("Save as…", "Shortcut+Shift+S", projects::saveAs),
                        new SeparatorMenuItem());
        file.getItems().addAll(exports);
        file.getItems()
                .addAll(
                        Controls.item("Export the run on show…", () -> withRuns(this::exportRun)),
                        Controls.item("Export its EDCTs…", () -> withRuns(this::exportEdcts)),
                        Controls.item("Export scenario folder…", projects::exportScenario),
                        new SeparatorMenuItem(),
                        item("Quit", "Shortcut+Q", quit));
        return file;
    }

    private void withRuns(Consumer<RunPair> export) {
        workspace.finished().ifPresentOrElse(export, () -> services.notice().set("There is no finished run to export"));
    }

    private void exportRun(RunPair runs) {
        Comparison paper = runs.paper();
        if (paper != null) {
            services.exportFolder("plan.csv", folder -> PlanFiles.write(paper.result(), paper.baseline(), folder));
        } else {
            services.run(() -> RunFiles.of(runs.run()), services::exportFolder);
        }
    }

    private void exportEdcts(RunPair runs) {
        services.export("EDCTs, " + runs.run().name(), "xlsx", file -> RunFiles.edcts(runs.run())
                .write(file));
    }

    private Menu edit() {
        MenuItem undo = item("Undo", "Shortcut+Z", workspace::undo);
        MenuItem redo = item("Redo", "Shortcut+Shift+Z", workspace::redo);
        workspace.project().subscribe(project -> {
            undo.setDisable(!workspace.canUndo());
            redo.setDisable(!workspace.canRedo());
        });
        return new Menu(
                "_Edit",
                null,
                undo,
                redo,
                new SeparatorMenuItem(),
                item("Keep run", "Shortcut+K", () -> services.notice().set(KeptRuns.keep(workspace))),
                item("Stop", "Esc", services::stop));
    }

    private Menu view(List<MenuItem> modes) {
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.setAccelerator(KeyCombination.keyCombination("Shortcut+D"));
        dark.setSelected(services.theme().get() == Theme.DARK);
        dark.selectedProperty()
                .addListener((property, before, on) -> services.theme().set(on ? Theme.DARK : Theme.LIGHT));
        CheckMenuItem local = new CheckMenuItem("Local time at the selected airport");
        local.setAccelerator(KeyCombination.keyCombination("Shortcut+L"));
        local.selectedProperty().bindBidirectional(workspace.localTime());
        Menu view = new Menu("_View");
        view.getItems().addAll(modes);
        view.getItems().addAll(new SeparatorMenuItem(), dark, local);
        return view;
    }

    private void showGlossary() {
        VBox entries = new VBox(10);
        Glossary.ALL.forEach(entry -> entries.getChildren().add(Controls.wrapped(entry, "sentence")));
        ScrollPane scroller = new ScrollPane(entries);
        scroller.setFitToWidth(true);
        scroller.setPrefSize(720, 480);
        Alert glossary = services.own(new Alert(Alert.AlertType.INFORMATION));
        glossary.setHeaderText("Glossary and keys");
        glossary.getDialogPane().setContent(scroller);
        glossary.show();
    }
}
