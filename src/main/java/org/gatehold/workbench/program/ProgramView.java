package org.gatehold.workbench.program;

import javafx.application.Platform;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import org.gatehold.workbench.chart.Desk;
import org.gatehold.workbench.chart.Pages;
import org.gatehold.workbench.state.Workspace;

/** Designing a program: its slots, the choice of its end time, and the airlines' vote. */
public final class ProgramView extends BorderPane {

    public ProgramView(Workspace workspace, Desk desk) {
        ProgramModel model = new ProgramModel(workspace, Platform::runLater);
        DesignModel design = new DesignModel(model, Platform::runLater);
        ScrollPane form = new ScrollPane(new ProgramForm(model, desk));
        form.getStyleClass().add("side");
        form.setFitToWidth(true);
        setLeft(form);
        setCenter(new Pages()
                .add(
                        "Slots",
                        "Who gets which arrival slot. An EDCT is a flight's controlled departure time, and a CTA its arrival.",
                        new SlotsView(model, desk))
                .add(
                        "End time",
                        "What each planned duration costs the airlines, when the weather may end at another time.",
                        new DesignView(model, design, desk))
                .add(
                        "Vote",
                        "The airlines grade the designs, and majority judgment elects one.",
                        new VoteView(model, design, desk)));
        sceneProperty().addListener((property, before, window) -> model.follow());
        workspace.study().addListener((property, before, study) -> {
            if (getScene() != null) {
                model.follow();
            }
        });
    }
}
