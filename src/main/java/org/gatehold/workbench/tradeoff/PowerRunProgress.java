package org.gatehold.workbench.tradeoff;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.gatehold.workbench.chart.Controls;
import org.kordamp.ikonli.feather.Feather;

/** How far a power run has come, with a button to stop it or run it again. */
final class PowerRunProgress {
    private PowerRunProgress() {}

    static HBox of(String id, PowerRunModel model) {
        Label status = Controls.label("", "muted");
        status.setId(id + "-status");
        status.textProperty().bind(model.status);
        Button stop = Controls.button(id + "-stop", "Stop", Feather.SQUARE, model::stop);
        stop.disableProperty().bind(model.running.not());
        Button again = Controls.iconButton(id + "-again", "Run it again", Feather.REFRESH_CW, model::restart);
        again.disableProperty().bind(model.running);
        return Controls.line(stop, again, status);
    }
}
