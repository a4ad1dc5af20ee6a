package org.gatehold.program.view;

import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Pages;

/** The pages that try other programs. */
final class WhatIfPages {
    private WhatIfPages() {}

    static void addTo(Pages pages, ProgramModel model, ViewContext context) {}
}
