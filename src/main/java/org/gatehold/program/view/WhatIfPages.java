package org.gatehold.program.view;

import javafx.scene.layout.BorderPane;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Pages;

/** The pages that try other programs. */
final class WhatIfPages {
    private WhatIfPages() {}

    static void addTo(Pages pages, ProgramModel model, ViewContext context) {
        FlowView airspace = new FlowView(context);
        pages.add("Recommend", "The program that flies best, beside yours.", new RecommendationView(model, context))
                .add(
                        "Power runs",
                        "The program at other rates, scopes and times of issue.",
                        new PowerRunView(model, context))
                .add("Airspace", "An airspace flow program: slots for the flights that cross a line.", airspace);
        // The set-up of an airport's program has no bearing on that page.
        airspace.sceneProperty().subscribe(window -> {
            if (pages.getParent() instanceof BorderPane view) {
                view.getLeft().setDisable(window != null);
            }
        });
    }
}
