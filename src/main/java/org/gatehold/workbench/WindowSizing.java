package org.gatehold.workbench;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.gatehold.files.project.Preferences;

/** How large the window opens. */
final class WindowSizing {
    private static final int LEAST_WIDTH = 1100;
    private static final int LEAST_HEIGHT = 640;

    /** Left free for a title bar and borders, which some window managers add outside the size asked for. */
    private static final int FRAME = 30;

    private static final Duration LOOK_EVERY = Duration.millis(50);
    private static final int LOOKS = 60;

    private WindowSizing() {}

    static void show(Stage stage, Preferences.WindowSize wanted) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(Math.max(LEAST_WIDTH, wanted.width()), screen.getWidth());
        double height = Math.min(Math.max(LEAST_HEIGHT, wanted.height()), screen.getHeight() - FRAME);
        Runnable place = () -> {
            stage.setWidth(width);
            stage.setHeight(height);
            stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
            stage.setY(screen.getMinY() + Math.max(0, screen.getHeight() - FRAME - height) / 2);
        };
        place.run();
        stage.show();
        // Under Openbox, GTK loses a size that is asked for before the window is on the screen. So it is asked for
        // again.
        Timeline appearing = new Timeline(new KeyFrame(LOOK_EVERY, event -> {
            if (!stage.isMaximized() && stage.getWidth() < Math.min(LEAST_WIDTH, width) - FRAME) {
                place.run();
            }
        }));
        appearing.setCycleCount(LOOKS);
        appearing.setOnFinished(event -> {
            stage.setMinWidth(Math.min(LEAST_WIDTH, width));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, height));
        });
        appearing.play();
        if (wanted.maximised()) {
            stage.setMaximized(true);
        }
    }

    /** A maximised window keeps the size that it had before. */
    static Preferences.WindowSize of(Stage stage, Preferences.WindowSize before) {
        return stage.isMaximized()
                ? new Preferences.WindowSize(before.width(), before.height(), true)
                : new Preferences.WindowSize((int) stage.getWidth(), (int) stage.getHeight(), false);
    }
}
