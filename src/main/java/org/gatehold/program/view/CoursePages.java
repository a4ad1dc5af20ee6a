package org.gatehold.program.view;

import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Pages;

/** The pages on a program's life. */
final class CoursePages {
    private CoursePages() {}

    static void addTo(Pages pages, ProgramModel model, CourseModel course, ViewContext context) {
        pages.add(
                "Life",
                "Advisories, revisions, a ground stop, extension and cancellation, and what each does to the EDCTs.",
                new CourseView(model, course, context));
    }
}
