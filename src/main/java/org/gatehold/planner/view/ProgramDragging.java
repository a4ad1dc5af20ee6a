package org.gatehold.planner.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gatehold.charts.Pick;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.planner.charts.ProgramHandles;
import org.gatehold.scenario.Program;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;

/** Puts a program that was dragged on a chart into the scenario, which re-plans. */
record ProgramDragging(ViewContext context) implements ChartPane.ProgramDrag {
    @Override
    public String describe(Pick.OfProgram handle, double x, double y) {
        return context.workspace()
                .display()
                .getValue()
                .map(PlanDisplay::clock)
                .map(clock -> {
                    Program program = ProgramHandles.dragged(handle, x, y, clock);
                    return clock.time(program.from()) + " to " + clock.time(program.until()) + ", "
                            + program.rateInHour(handle.hour()) + " arrivals an hour";
                })
                .orElse("");
    }

    @Override
    public void dropped(Pick.OfProgram handle, double x, double y) {
        context.workspace().display().getValue().ifPresent(display -> {
            Program moved = ProgramHandles.dragged(handle, x, y, display.clock());
            List<Program> programs = new ArrayList<>(display.day().scenario().programs());
            if (!Collections.replaceAll(programs, handle.program(), moved)) {
                programs.add(moved);
            }
            context.workspace().change(project -> project.withPrograms(programs));
        });
    }
}
