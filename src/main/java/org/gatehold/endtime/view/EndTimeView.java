package org.gatehold.endtime.view;

import java.util.stream.Stream;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import org.gatehold.endtime.DesignInputs;
import org.gatehold.program.view.ProgramModel;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.state.Workspace;
import org.gatehold.workbench.study.Form;
import org.kordamp.ikonli.feather.Feather;

/** The study of when a program should end: what each duration costs the airlines, and their vote. */
public final class EndTimeView extends BorderPane {
    private EndTimeView(ViewContext context) {
        Workspace workspace = context.workspace();
        ProgramModel model = new ProgramModel(workspace);
        DesignModel design = new DesignModel(model, workspace);
        Form form = new Form("design", workspace, context.services());
        form.getChildren()
                .addAll(
                        Controls.wrapped("Airline vote", "scenario-name"),
                        Controls.wrapped(
                                "Which duration of a program would the airlines choose, by their own costs on paper?",
                                "sentence"),
                        new Separator());
        DropDown<String> airport = new DropDown<>("design-airport", code -> code, model::moveTo);
        form.getChildren().add(Controls.row("Airport", "Its program is the one that is studied.", airport));
        form.addRest(DesignInputs.ALL);
        form.note(
                "The start and the rates are those of the airport's program, which you set up under Program. Its power runs fly each end time.");
        model.program.addListener((property, before, now) -> airport.show(model.airports(), model.airport()));
        setLeft(Layouts.side(form));
        setCenter(new Pages()
                .add(
                        "Costs",
                        "What each planned duration costs the airlines, when the weather may end at another time.",
                        new DesignView(model, design, context.services()))
                .add(
                        "Vote",
                        "The airlines grade the designs, and majority judgment elects one.",
                        new VoteView(model, design, workspace, context.services())));
        Stream.of(sceneProperty(), workspace.project())
                .forEach(source -> source.addListener((property, before, now) -> {
                    if (getScene() != null) {
                        model.follow();
                    }
                }));
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Airline vote", Feather.CLOCK, EndTimeView::new);
    }
}
