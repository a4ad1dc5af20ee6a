package org.gatehold.workbench.tradeoff;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.gatehold.workbench.chart.Controls;
import org.gatehold.workbench.chart.Desk;
import org.gatehold.workbench.chart.RunButtons;

/** How far a power run has come, after the buttons that stop it or run it again. */
final class PowerRunProgress {
    private PowerRunProgress() {}

    static HBox of(String id, PowerRunModel model, Desk desk) {
        Label status = Controls.label("", "muted");
        status.setId(id + "-status");
        status.textProperty().bind(model.status);
        return Controls.line(RunButtons.of(id, model.runner, desk), status);
    }
}
