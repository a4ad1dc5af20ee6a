package org.gatehold.planner.view.tradeoff;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.RunButtons;
import org.gatehold.workbench.controls.WindowServices;

/** How far a power run has come, after the buttons that stop it or run it again. */
final class PowerRunProgress {
    private PowerRunProgress() {}

    static HBox of(String id, PowerRunModel model, WindowServices services) {
        Label status = Controls.label("", "muted");
        status.setId(id + "-status");
        status.textProperty().bind(model.status);
        return Controls.line(RunButtons.of(id, model.runner, services), status);
    }
}
