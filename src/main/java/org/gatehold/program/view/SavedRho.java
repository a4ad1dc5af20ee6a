package org.gatehold.program.view;

import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.Values;
import org.gatehold.program.SlotReport;
import org.gatehold.scenario.InputProblem;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.state.Workspace;
import org.gatehold.workbench.study.Form;
import org.kordamp.ikonli.feather.Feather;

/** Says that a project was saved with a rho of its own for the slots, which holds until the user settles on one rho. */
final class SavedRho extends HBox {
    SavedRho(Workspace workspace) {
        super(8);
        setId("slots-saved-rho");
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("bar");
        managedProperty().bind(visibleProperty());
        Label words = Controls.wrapped("", "sentence");
        Button adopt = Controls.button(
                "slots-rho-adopt",
                "Use it everywhere",
                Feather.CHECK,
                () -> workspace.change(project -> dropped(project)
                        .withLevers(project.levers().withRho(saved(project).get(SlotReport.RHO)))));
        getChildren()
                .addAll(
                        words,
                        adopt,
                        Controls.button(
                                "slots-rho-drop", "Forget it", Feather.X, () -> workspace.change(SavedRho::dropped)));
        workspace.project().subscribe(open -> {
            Values saved = open.map(SavedRho::saved).orElse(Values.NONE);
            String text = saved.text(SlotReport.RHO);
            setVisible(saved.has(SlotReport.RHO));
            words.setText("This project was saved with a rho of its own for the slots, " + InputProblem.quote(text)
                    + ", which this page still uses.");
            adopt.setDisable(!Form.problemWith(SlotReport.RHO, text).isEmpty());
        });
    }

    private static Values saved(Project project) {
        return Values.of(project, SlotsModel.FEATURE);
    }

    private static Project dropped(Project project) {
        return project.withInputs(
                SlotsModel.FEATURE, saved(project).typed(SlotReport.RHO, "").texts());
    }
}
