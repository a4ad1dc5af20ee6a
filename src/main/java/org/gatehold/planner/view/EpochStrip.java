package org.gatehold.planner.view;

import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Glossary;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A cell for each epoch. They fill as the run goes on; afterwards, scrub along them or replay them. */
final class EpochStrip extends HBox {
    private static final PseudoClass DECIDED = PseudoClass.getPseudoClass("decided");
    private static final PseudoClass SHOWN = PseudoClass.getPseudoClass("shown");

    private final Workspace workspace;
    private final HBox cells = new HBox();
    private final Timeline player = new Timeline(new KeyFrame(Duration.millis(600), event -> advance()));
    private final Button play = Controls.iconButton("replay", "Replay the epochs", Feather.PLAY, this::togglePlaying);
    private int decided;
    private int shown;

    EpochStrip(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("epoch-strip");
        cells.setId("epochs");
        cells.getStyleClass().add("epochs");
        cells.setFocusTraversable(true);
        cells.setAccessibleText("Epochs");
        cells.setOnMousePressed(this::scrub);
        cells.setOnMouseDragged(this::scrub);
        cells.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                workspace.replay(shown + (event.getCode() == KeyCode.LEFT ? -1 : 1));
                event.consume();
            }
        });
        Tooltip.install(
                cells,
                Controls.tip(Glossary.EPOCH + " Click or drag along the strip to see the day as it stood then."));
        player.setCycleCount(Animation.INDEFINITE);
        player.statusProperty()
                .addListener((property, before, status) -> play.setGraphic(
                        new FontIcon(status == Animation.Status.RUNNING ? Feather.PAUSE : Feather.PLAY)));
        getChildren().addAll(play, cells);
        workspace.display().addListener((property, before, display) -> update());
        workspace.latest().addListener((property, before, run) -> player.stop());
        update();
    }

    private void update() {
        Optional<Run> run = workspace.latest().getValue().map(RunPair::run);
        int epochs = run.map(Run::epochs).orElse(0);
        decided = run.map(Run::epochsPassed).orElse(0);
        shown = workspace
                .display()
                .getValue()
                .map(display -> display.run().epochsPassed())
                .orElse(0);
        play.setDisable(decided < 2);
        while (cells.getChildren().size() < epochs) {
            Region cell = new Region();
            cell.getStyleClass().add("epoch");
            HBox.setHgrow(cell, Priority.ALWAYS);
            cells.getChildren().add(cell);
        }
        cells.getChildren().remove(epochs, cells.getChildren().size());
        for (int i = 0; i < epochs; i++) {
            cells.getChildren().get(i).pseudoClassStateChanged(DECIDED, i < decided);
            cells.getChildren().get(i).pseudoClassStateChanged(SHOWN, i < shown);
        }
    }

    private void scrub(MouseEvent event) {
        player.stop();
        cells.requestFocus();
        int epoch = Math.max(
                1,
                Math.min(
                        decided,
                        1
                                + (int) (event.getX()
                                        / cells.getWidth()
                                        * cells.getChildren().size())));
        if (epoch != shown) {
            workspace.replay(epoch);
        }
    }

    private void togglePlaying() {
        if (player.getStatus() == Animation.Status.RUNNING) {
            player.stop();
        } else {
            workspace.replay(shown == decided ? 1 : shown + 1);
            player.play();
        }
    }

    private void advance() {
        if (shown >= decided) {
            player.stop();
        } else {
            workspace.replay(shown + 1);
        }
    }
}
