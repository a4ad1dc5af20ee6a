package org.gatehold.planner.view;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Pick;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.files.project.Project;
import org.gatehold.flying.CapacitySource;
import org.gatehold.inputs.DayChoice;
import org.gatehold.planner.charts.ProgramHandles;
import org.gatehold.planner.charts.RateHandles;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Program;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;

/** Puts a program or an acceptance rate that was dragged on the demand chart into the scenario, which flies the day again. */
record DemandDragging(ViewContext context) implements ChartPane.DemandDrag {
    @Override
    public String describe(Pick handle, double x, double y) {
        PlanDisplay display = context.workspace().display().getValue().orElse(null);
        if (display != null && handle instanceof Pick.OfProgram part) {
            Program program = ProgramHandles.dragged(part, x, y, display.clock());
            return words(display.clock(), program.from(), program.until(), program.rateInHour(part.hour()));
        } else if (display != null && handle instanceof Pick.OfRate rate) {
            CalledRates row = RateHandles.dragged(rate, y, display.day());
            return "Acceptance rate, " + words(display.clock(), row.from(), row.until(), (int) row.arrivalsPerHour());
        }
        return "";
    }

    private static String words(DisplayClock clock, Instant from, Instant until, int rate) {
        return clock.time(from) + " to " + clock.time(until) + ", " + rate + " arrivals an hour";
    }

    @Override
    public void dropped(Pick handle, double x, double y) {
        PlanDisplay display = context.workspace().display().getValue().orElse(null);
        if (display != null && handle instanceof Pick.OfProgram part) {
            Program moved = ProgramHandles.dragged(part, x, y, display.clock());
            List<Program> programs = new ArrayList<>(display.day().scenario().programs());
            if (!Collections.replaceAll(programs, part.program(), moved)) {
                programs.add(moved);
            }
            context.workspace().change(project -> project.withPrograms(programs));
        } else if (display != null && handle instanceof Pick.OfRate rate) {
            List<CalledRates> row = List.of(RateHandles.dragged(rate, y, display.day()));
            context.workspace().change(project -> {
                // A rate that is changed by hand is no longer the observed one, so the scenario takes them all as its
                // own.
                Project own = DayChoice.under(
                        CapacitySource.SCENARIO, context.workspace().onChosenDay(project));
                return own.withScenario(own.scenario().calling(row));
            });
        }
    }
}
