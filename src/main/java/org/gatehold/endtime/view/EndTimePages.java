package org.gatehold.endtime.view;

import javafx.application.Platform;
import javafx.scene.Node;
import org.gatehold.endtime.DesignInputs;
import org.gatehold.program.view.ProgramModel;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.controls.ViewChoice;
import org.gatehold.workbench.study.Form;

/** The pages on when a program should end. */
public final class EndTimePages {
    private EndTimePages() {}

    /** Returns the fields that go beneath the program's set-up. */
    public static Node addTo(Pages pages, ProgramModel model, ViewContext context) {
        DesignModel design = new DesignModel(model, context.workspace(), Platform::runLater);
        Form fields = new Form("design", context.workspace(), context.services());
        fields.section("For the End time page");
        fields.addRest(DesignInputs.ALL);
        ViewChoice parts = new ViewChoice()
                .add(
                        "costs",
                        "Costs",
                        "What each planned duration costs the airlines, when the weather may end at another time.",
                        new DesignView(model, design, context.services()))
                .add(
                        "vote",
                        "Vote",
                        "The airlines grade the designs, and majority judgment elects one.",
                        new VoteView(model, design, context.workspace(), context.services()));
        pages.add("End time", "What each duration costs the airlines, and their vote on it.", parts);
        fields.visibleProperty().bind(parts.sceneProperty().isNotNull());
        fields.managedProperty().bind(fields.visibleProperty());
        return fields;
    }
}
