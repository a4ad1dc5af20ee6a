package org.gatehold.workbench;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import impl.org.controlsfx.skin.DecorationPane;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.gatehold.charts.Theme;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.ScenarioJson;
import org.gatehold.solver.Threads;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.FileDialogs;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.project.ProjectActions;
import org.gatehold.workbench.project.RememberedState;
import org.gatehold.workbench.state.Edits;
import org.gatehold.workbench.state.TaskExecutor;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.Ikon;

/** The window: a menu bar with the choice of day and policy, a rail, and the views that features put in it. */
public final class WindowFrame {
    final Workspace workspace = new Workspace(new TaskExecutor(Platform::runLater, Threads.BACKGROUND));

    private final Stage stage;
    private final Path home;
    private final ViewContext context;
    private final RememberedState memory;
    private final ProjectActions projects;
    private final BorderPane root = new BorderPane();

    private final Rail rail = new Rail();
    private final Map<String, Node> built = new HashMap<>();
    private final List<MenuItem> imports = new ArrayList<>();
    private final List<MenuItem> exports = new ArrayList<>();
    private Consumer<Path> otherFiles = path -> {};

    public WindowFrame(Stage stage, FileDialogs dialogs, Path home) {
        this.stage = stage;
        this.home = home;
        WindowServices services = new WindowServices(stage, dialogs, workspace.tasks());
        context = new ViewContext(workspace, new Edits(workspace), services);
        services.showUncaughtFailures();
        services.onStop(workspace.planning()::stop);
        memory = new RememberedState(home, workspace, services);
        projects = new ProjectActions(workspace, services, memory);
    }

    public void show(List<Consumer<WindowFrame>> parts, Optional<Path> path) {
        projects.start(path);
        context.services()
                .theme()
                .subscribe((Theme theme) -> Application.setUserAgentStylesheet(
                        (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
        parts.forEach(part -> part.accept(this));
        showHome();
        root.setLeft(rail);
        root.setCenter(rail.content);
        MenuBar menus =
                new Menus(context, projects).bar(memory, rail.menuItems(), imports, exports, this::tour, this::quit);
        menus.setMinWidth(MenuBar.USE_PREF_SIZE);
        HBox.setHgrow(menus, Priority.ALWAYS);
        HBox top = new HBox(menus, new RunChooser(workspace, context.services()));
        top.getStyleClass().add("window-top");
        root.setTop(top);
        // ControlsFX draws its marks in this pane. Left to add one itself, it would replace the root and lose the
        // theme.
        DecorationPane marked = new DecorationPane();
        marked.setRoot(root);
        root.getStyleClass().add("window-ground");
        Scene scene = new Scene(marked);
        scene.getStylesheets()
                .add(Objects.requireNonNull(WindowFrame.class.getResource("workbench.css"))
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
                    .ifPresent(file -> Platform.runLater(() -> drop(file.toPath())));
            event.setDropCompleted(true);
        });
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::turnPage);
        stage.setScene(scene);
        stage.getIcons().add(new Image(Objects.requireNonNull(WindowFrame.class.getResourceAsStream("icon.png"))));
        stage.titleProperty().bind(projects.title());

        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        WindowSizing.show(stage, memory.size());
    }

    /** Shows a new user round, once. */
    public void offerTour() {
        if (memory.takeFirstRun()) {
            PauseTransition settling = new PauseTransition(Duration.seconds(1.5));
            settling.setOnFinished(event -> tour());
            settling.play();
        }
    }

    private void tour() {
        showHome();
        Tour.start(root);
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

    public ViewContext context() {
        return context;
    }

    public ProjectActions projects() {
        return projects;
    }

    /** Adds a view to a mode, and returns what switches to it. The view is asked for at every switch. */
    public Runnable addView(Mode mode, String name, Ikon icon, Supplier<Node> view) {
        return rail.add(mode, name, icon, view);
    }

    /** The user's Gatehold folder. */
    public Path home() {
        return home;
    }

    /** Adds a view that is built when it is first wanted. */
    public void addLazyView(Mode mode, String name, Ikon icon, Function<ViewContext, Node> view) {
        addView(mode, name, icon, () -> built.computeIfAbsent(name, unseen -> view.apply(context)));
    }

    public void addStudy(String name, Ikon icon, Function<ViewContext, Node> view) {
        addLazyView(Mode.STUDIES, name, icon, view);
    }

    /** Switches to the first entry of the rail, where the window opens. */
    public void showHome() {
        rail.show(Mode.PLAN);
    }

    /** Adds an item beside those of the File menu that open something. */
    public void addImport(String text, String keys, Runnable action) {
        imports.add(Menus.item(text, keys, action));
    }

    /** Adds an item to the reports and exports of the File menu. */
    public void addExport(String text, String keys, Runnable action) {
        exports.add(Menus.item(text, keys, action));
    }

    /** Says who takes a dropped file that is neither a project nor a scenario. */
    public void onOtherFile(Consumer<Path> reader) {
        otherFiles = reader;
    }

    /** Opens a project or a scenario, and hands anything else to the feature that asked for it. */
    void drop(Path path) {
        if (ProjectFile.isProject(path) || Files.exists(path.resolve(ScenarioJson.NAME))) {
            projects.open(path);
        } else if (Files.isRegularFile(path) && Files.exists(path.resolveSibling(ScenarioJson.NAME))) {
            projects.open(path.resolveSibling(ScenarioJson.NAME));
        } else {
            otherFiles.accept(path);
        }
    }

    private void quit() {
        projects.afterAsking(() -> {
            workspace.planning().cancel();
            memory.resized(WindowSizing.of(stage, memory.size()));
            context.services().afterWriting(() -> memory.close(stage::close));
        });
    }
}
