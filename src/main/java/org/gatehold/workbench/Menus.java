package org.gatehold.workbench;

import java.nio.file.Path;
import java.util.List;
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
import org.gatehold.files.PlanFiles;
import org.gatehold.files.Samples;
import org.gatehold.files.StudyFile;
import org.gatehold.workbench.chart.Bench;
import org.gatehold.workbench.chart.Controls;
import org.gatehold.workbench.chart.Desk;
import org.gatehold.workbench.chart.Glossary;
import org.gatehold.workbench.compare.CompareModel;
import org.gatehold.workbench.state.Workspace;
import org.gatehold.workbench.study.Documents;
import org.gatehold.workbench.study.Memory;

/** The menu bar, and with it the keyboard's shortcuts. */
final class Menus {
    private final Workspace workspace;
    private final Desk desk;
    private final Documents documents;

    Menus(Bench bench, Documents documents) {
        workspace = bench.workspace();
        desk = bench.desk();
        this.documents = documents;
    }

    MenuBar bar(Memory memory, List<MenuItem> modes, Runnable quit) {
        return new MenuBar(
                file(memory, quit),
                edit(),
                view(modes),
                new Menu("_Help", null, item("Glossary and keys", "F1", this::showGlossary)));
    }

    static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Controls.item(text, action);
        item.setAccelerator(KeyCombination.keyCombination(keys));
        return item;
    }

    private Menu file(Memory memory, Runnable quit) {
        Menu samples = new Menu("Open sample");
        Samples.ALL.forEach(
                sample -> samples.getItems().add(Controls.item(sample.title(), () -> documents.open(sample))));
        Menu recent = new Menu("Open recent");
        memory.recent().subscribe((List<Path> paths) -> {
            recent.getItems()
                    .setAll(paths.stream()
                            .map(path -> Controls.item(path.toString(), () -> documents.open(path)))
                            .toList());
            recent.setDisable(paths.isEmpty());
        });
        return new Menu(
                "_File",
                null,
                item("Open study…", "Shortcut+O", () -> desk.files()
                        .open("Open a study", List.of("*." + StudyFile.EXTENSION, "scenario.json"))
                        .ifPresent(documents::open)),
                item("Open scenario folder…", "Shortcut+Shift+O", () -> desk.files()
                        .folder("Open a scenario")
                        .ifPresent(documents::open)),
                samples,
                recent,
                new SeparatorMenuItem(),
                item("Save", "Shortcut+S", documents::save),
                item("Save as…", "Shortcut+Shift+S", documents::saveAs),
                new SeparatorMenuItem(),
                item("Report as PDF…", "Shortcut+R", () -> documents.report("pdf")),
                item("Report as HTML…", "Shortcut+Shift+R", () -> documents.report("html")),
                Controls.item("Export plan and summary…", this::exportPlan),
                Controls.item("Export scenario folder…", documents::exportScenario),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", quit));
    }

    private void exportPlan() {
        workspace
                .latest()
                .getValue()
                .ifPresent(run ->
                        desk.exportFolder("plan.csv", folder -> PlanFiles.write(run.result(), run.baseline(), folder)));
    }

    private Menu edit() {
        MenuItem undo = item("Undo", "Shortcut+Z", workspace::undo);
        MenuItem redo = item("Redo", "Shortcut+Shift+Z", workspace::redo);
        workspace.study().subscribe(study -> {
            undo.setDisable(!workspace.canUndo());
            redo.setDisable(!workspace.canRedo());
        });
        return new Menu(
                "_Edit",
                null,
                undo,
                redo,
                new SeparatorMenuItem(),
                item("Keep run", "Shortcut+K", () -> desk.notice().set(CompareModel.keep(workspace))),
                item("Stop", "Esc", desk::stop));
    }

    private Menu view(List<MenuItem> modes) {
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.setAccelerator(KeyCombination.keyCombination("Shortcut+D"));
        dark.setSelected(desk.theme().get() == Theme.DARK);
        dark.selectedProperty()
                .addListener((property, before, on) -> desk.theme().set(on ? Theme.DARK : Theme.LIGHT));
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
        Alert glossary = desk.own(new Alert(Alert.AlertType.INFORMATION));
        glossary.setHeaderText("Glossary and keys");
        glossary.getDialogPane().setContent(scroller);
        glossary.show();
    }
}
