package org.gatehold.program.view;

import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Pages;

/** The pages on who takes which slot. */
final class SlotPages {
    private SlotPages() {}

    static void addTo(Pages pages, ProgramModel model, RevisionsModel history, ViewContext context) {
        pages.add(
                "Slots",
                "Who gets which arrival slot. An EDCT is a flight's controlled departure time, and a CTA its arrival.",
                new SlotsView(model, history, context));
    }
}
