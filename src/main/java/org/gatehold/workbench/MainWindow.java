package org.gatehold.workbench;

import atlantafx.base.theme.PrimerLight;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.gatehold.files.Samples;
import org.gatehold.files.ScenarioReader;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.Controls;
import org.gatehold.workbench.chart.Desk;
import org.gatehold.workbench.levers.LeversView;
import org.gatehold.workbench.planner.PlannerView;
import org.gatehold.workbench.planner.StatusBar;
import org.gatehold.workbench.state.Inputs;
import org.gatehold.workbench.state.Workspace;

/** Puts the window together. */
final class MainWindow {
    final Workspace workspace = new Workspace(Platform::runLater);

    private final Stage stage;
    private final Desk desk;

    MainWindow(Stage stage) {
        this.stage = stage;
        desk = new Desk(stage, new SystemDialogs(stage));
    }

    void show(Optional<Path> path) {
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        Menu file = new Menu("File", null, Controls.item("Open scenario…", () -> desk.files()
                .folder("Open a scenario")
                .ifPresent(this::open)));
        Samples.ALL.forEach(
                sample -> file.getItems().add(Controls.item(sample.title(), () -> open(() -> Samples.read(sample)))));
        BorderPane root = new BorderPane(
                new PlannerView(workspace, desk),
                new MenuBar(file),
                null,
                new StatusBar(workspace, desk),
                new LeversView(workspace));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root, Math.min(1600, screen.getWidth()), Math.min(960, screen.getHeight() - 30));
        scene.getStylesheets()
                .add(Objects.requireNonNull(MainWindow.class.getResource("workbench.css"))
                        .toExternalForm());
        stage.setScene(scene);
        stage.setTitle("Gatehold");
        stage.show();
        path.ifPresentOrElse(this::open, () -> open(() -> Samples.read(Samples.FOG)));
    }

    private void open(Path folder) {
        open(() -> ScenarioReader.read(folder).require());
    }

    private void open(Supplier<Scenario> reader) {
        desk.run(() -> Inputs.opening(reader.get()), workspace::open);
    }
}
