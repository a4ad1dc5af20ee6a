package org.gatehold.workbench.controls;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import org.gatehold.workbench.state.BackgroundResult;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The one button of any long work: Stop while it runs, and Run again once it is stopped. */
public final class StopButton {
    private StopButton() {}

    /** The window's Stop command stops the work too. */
    public static Button of(String id, BackgroundResult<?> runner, WindowServices services) {
        services.onStop(runner::stop);
        Button button = of(id + "-stop", runner.running, runner::stop, runner::again);
        button.visibleProperty().bind(runner.running.or(runner.stopped));
        button.managedProperty().bind(button.visibleProperty());
        return button;
    }

    public static Button of(String id, ObservableValue<Boolean> running, Runnable stop, Runnable again) {
        Button button = Controls.button(id, "", Feather.SQUARE, () -> (running.getValue() ? stop : again).run());
        running.subscribe(busy -> {
            button.setText(busy ? "Stop" : "Run again");
            button.setGraphic(new FontIcon(busy ? Feather.SQUARE : Feather.REFRESH_CW));
        });
        return button;
    }
}
