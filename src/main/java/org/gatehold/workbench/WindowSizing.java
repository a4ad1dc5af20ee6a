package org.gatehold.workbench;

import javafx.animation.PauseTransition;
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

    private WindowSizing() {}

    static void show(Stage stage, Preferences.WindowSize wanted) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(Math.max(LEAST_WIDTH, wanted.width()), screen.getWidth());
        double height = Math.min(Math.max(LEAST_HEIGHT, wanted.height()), screen.getHeight() - FRAME);
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + Math.max(0, screen.getHeight() - FRAME - height) / 2);
        stage.show();
        // Under Openbox, a window that is given its least size before it is on the screen shrinks to that size.
        PauseTransition appearing = new PauseTransition(Duration.seconds(1));
        appearing.setOnFinished(event -> {
            stage.setMinWidth(Math.min(LEAST_WIDTH, width));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, height));
        });
        appearing.play();
        stage.setMaximized(wanted.maximised());
    }

    /** A maximised window keeps the size that it had before. */
    static Preferences.WindowSize of(Stage stage, Preferences.WindowSize before) {
        return stage.isMaximized()
                ? new Preferences.WindowSize(before.width(), before.height(), true)
                : new Preferences.WindowSize((int) stage.getWidth(), (int) stage.getHeight(), false);
    }
}
