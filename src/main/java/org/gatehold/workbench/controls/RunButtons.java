package org.gatehold.workbench.controls;

import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.gatehold.workbench.state.BackgroundResult;
import org.kordamp.ikonli.feather.Feather;

/** Stop and "run it again", for any long work. The window's Stop command stops it too. */
public final class RunButtons {
    private RunButtons() {}

    public static HBox of(String id, BackgroundResult<?> runner, WindowServices services) {
        Button stop = Controls.button(id + "-stop", "Stop", Feather.SQUARE, runner::stop);
        stop.disableProperty().bind(runner.running.not());
        Button again = Controls.iconButton(id + "-again", "Run it again", Feather.REFRESH_CW, runner::again);
        again.disableProperty().bind(runner.running);
        services.onStop(runner::stop);
        HBox buttons = Controls.line(stop, again);
        buttons.setMinWidth(Region.USE_PREF_SIZE);
        return buttons;
    }
}
