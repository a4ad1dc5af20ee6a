package org.gatehold.workbench;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Separator;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.gatehold.charts.Theme;
import org.gatehold.files.ScenarioJson;
import org.gatehold.files.StudyFile;
import org.gatehold.lesson.Lesson;
import org.gatehold.workbench.analysis.Studies;
import org.gatehold.workbench.chart.Bench;
import org.gatehold.workbench.chart.Desk;
import org.gatehold.workbench.chart.FileDialogs;
import org.gatehold.workbench.chart.Layouts;
import org.gatehold.workbench.chart.Pages;
import org.gatehold.workbench.compare.CompareModel;
import org.gatehold.workbench.edit.EditorPages;
import org.gatehold.workbench.imports.ImportView;
import org.gatehold.workbench.lesson.HoldOrGoView;
import org.gatehold.workbench.lesson.LessonView;
import org.gatehold.workbench.levers.LeversView;
import org.gatehold.workbench.levers.SelectionView;
import org.gatehold.workbench.planner.PlanFrame;
import org.gatehold.workbench.planner.PlannerPages;
import org.gatehold.workbench.planner.StatusBar;
import org.gatehold.workbench.program.ProgramView;
import org.gatehold.workbench.state.Edits;
import org.gatehold.workbench.state.Workspace;
import org.gatehold.workbench.study.Documents;
import org.gatehold.workbench.study.Memory;
import org.kordamp.ikonli.feather.Feather;

/** Puts the window together. */
final class MainWindow {
    final Workspace workspace = new Workspace(Platform::runLater);

    private final Stage stage;
    private final Bench bench;
    private final Memory memory;
    private final Documents documents;
    private final BorderPane root = new BorderPane();

    /** Opens a study or a scenario, and hands anything else to the import wizard. */
    Consumer<Path> onDrop = path -> {};

    MainWindow(Stage stage, FileDialogs dialogs, Path home) {
        this.stage = stage;
        Desk desk = new Desk(stage, dialogs);
        bench = new Bench(workspace, new Edits(workspace, Platform::runLater), desk);
        desk.onStop(workspace.planning()::stop);
        memory = new Memory(home, workspace, desk);
        documents = new Documents(workspace, desk, memory);
    }

    void show(Optional<Path> path) {
        documents.start(path);
        bench.desk()
                .theme()
                .subscribe((Theme theme) -> Application.setUserAgentStylesheet(
                        (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
        Rail rail = modes();
        root.setLeft(rail);
        root.setTop(new Menus(bench, documents).bar(memory, rail.menuItems, this::quit));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root, Math.min(1600, screen.getWidth()), Math.min(960, screen.getHeight() - 30));
        scene.getStylesheets()
                .add(Objects.requireNonNull(MainWindow.class.getResource("workbench.css"))
                        .toExternalForm());
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            // Later, so that a question about unsaved work does not hold up the program that the file came from.
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .ifPresent(file -> Platform.runLater(() -> onDrop.accept(file.toPath())));
            event.setDropCompleted(true);
        });
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::turnPage);
        stage.setScene(scene);
        stage.getIcons().add(new Image(Objects.requireNonNull(MainWindow.class.getResourceAsStream("icon.png"))));
        stage.titleProperty().bind(documents.title());
        stage.setMinWidth(Math.min(1100, screen.getWidth()));
        stage.setMinHeight(Math.min(640, screen.getHeight()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.show();
    }

    /** Tabs alone heed Ctrl+Tab only while they have the focus. */
    private void turnPage(KeyEvent key) {
        if (key.isControlDown() && key.getCode() == KeyCode.TAB && root.lookup(".tab-pane") instanceof Pages pages) {
            int count = pages.getTabs().size();
            int next = pages.getSelectionModel().getSelectedIndex() + (key.isShiftDown() ? count - 1 : 1);
            pages.getSelectionModel().select(next % Math.max(1, count));
            key.consume();
        }
    }

    private Rail modes() {
        Desk desk = bench.desk();
        VBox controls = new VBox(new LeversView(workspace), new Separator(), new SelectionView(workspace));
        controls.getStyleClass().add("levers");

        PlanFrame frame = new PlanFrame(bench);
        Node planner = new BorderPane(
                frame,
                null,
                null,
                new StatusBar(
                        bench, () -> desk.notice().set(CompareModel.keep(workspace)), () -> documents.report("pdf")),
                Layouts.side(controls));
        Rail rail = new Rail();
        Runnable plan = rail.add("Plan", Feather.SLIDERS, showing(planner, frame, PlannerPages.of(bench)));
        rail.add("Edit", Feather.EDIT, showing(planner, frame, EditorPages.of(bench)));
        Node program = new ProgramView(workspace, desk);
        rail.add("Program", Feather.CLOCK, () -> root.setCenter(program));
        Pages lessons = new Pages();
        for (Lesson lesson : Lesson.values()) {
            lessons.add(
                    lesson.title(),
                    "A guided lesson on a small case.",
                    new LessonView(lesson, desk, study -> documents.open(study, plan)));
        }
        rail.add("Lessons", Feather.BOOK_OPEN, () -> root.setCenter(lessons));
        Node holdOrGo = new HoldOrGoView(desk);
        rail.add("Hold or go", Feather.GIT_BRANCH, () -> root.setCenter(holdOrGo));
        ImportView wizard = new ImportView(desk, study -> documents.openUnsaved(study, plan));
        Runnable importing = rail.add("Import", Feather.UPLOAD, () -> root.setCenter(wizard));
        rail.getChildren().add(new Separator());
        Map<Studies.Entry, Node> views = new HashMap<>();
        for (Studies.Entry study : Studies.ALL) {
            rail.add(
                    study.name(),
                    study.icon(),
                    () -> root.setCenter(
                            views.computeIfAbsent(study, unseen -> study.view().apply(bench))));
        }
        onDrop = path -> {
            if (StudyFile.isStudy(path)
                    || Files.exists(path.resolve(ScenarioJson.NAME))
                    || (Files.isRegularFile(path) && Files.exists(path.resolveSibling(ScenarioJson.NAME)))) {
                documents.open(
                        Files.isDirectory(path) || StudyFile.isStudy(path)
                                ? path
                                : path.resolveSibling(ScenarioJson.NAME));
            } else {
                importing.run();
                wizard.choose(path);
            }
        };
        plan.run();
        return rail;
    }

    private Runnable showing(Node planner, PlanFrame frame, Pages pages) {
        return () -> {
            frame.setCenter(pages);
            root.setCenter(planner);
        };
    }

    private void quit() {
        documents.afterAsking(() -> {
            workspace.planning().cancel();
            bench.desk().afterWriting(() -> memory.close(stage::close));
        });
    }
}
