package org.gatehold.operations.view;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Label;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Pages;

/** The desk and its debrief, for the project's own day or an exercise. */
public final class DeskPages {
    private final DeskModel model = new DeskModel(Platform::runLater);
    private final ViewContext context;
    private final DeskView desk;

    private DeskPages(ViewContext context, Pages pages) {
        this.context = context;
        desk = new DeskView(model, context, new Label(), model::finish);
        pages.add("Desk", "Run the day yourself.", desk);
        context.workspace().project().subscribe(project -> follow());
        desk.sceneProperty().addListener((property, before, scene) -> follow());
    }

    public static Pages of(ViewContext context) {
        Pages pages = new Pages();
        var unused = new DeskPages(context, pages);
        return pages;
    }

    private void follow() {
        context.workspace()
                .project()
                .getValue()
                .filter(project -> desk.getScene() != null)
                .ifPresent(project -> {
                    Exercise day = new Exercise(
                            project.scenario().about().name(),
                            "",
                            project.scenario(),
                            project.levers(),
                            SamplingInputs.sampling(project, project.scenario()),
                            List.of());
                    if (!model.exercise.get().equals(Optional.of(day))) {
                        model.open(day, List.of());
                    }
                });
    }
}
