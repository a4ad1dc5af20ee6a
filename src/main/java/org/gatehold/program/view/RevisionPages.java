package org.gatehold.program.view;

import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Pages;

/** The pages on a program's history. */
final class RevisionPages {
    private RevisionPages() {}

    static void addTo(Pages pages, ProgramModel model, RevisionsModel history, ViewContext context) {
        pages.add(
                "Revisions",
                "Advisories, revisions, a ground stop, extension and cancellation, and what each does to the EDCTs.",
                new RevisionsView(model, history, context));
    }
}
