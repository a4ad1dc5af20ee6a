package org.gatehold.planner.view;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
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
import org.gatehold.workbench.state.Workspace;

/** Puts a program or an acceptance rate that was dragged on the demand chart into the scenario, which flies the day again. */
record DemandDragging(Workspace workspace) {
    static ChartPane on(ChartPane chart, Workspace workspace) {
        DemandDragging dragging = new DemandDragging(workspace);
        return chart.onDrag(
                        Pick.OfProgram.class,
                        (held, at) -> dragging.ifShown(display -> dragging.program(display, held, at)))
                .onDrag(Pick.OfRate.class, (held, at) -> dragging.ifShown(display -> dragging.rate(display, held, at)));
    }

    private ChartPane.Drop ifShown(Function<PlanDisplay, ChartPane.Drop> drop) {
        return workspace.display().getValue().map(drop).orElse(new ChartPane.Drop("", () -> {}));
    }

    private ChartPane.Drop program(PlanDisplay display, Pick.OfProgram held, ChartPane.Place at) {
        Program moved = ProgramHandles.dragged(held, at.x(), at.y(), display.clock());
        List<Program> programs = new ArrayList<>(display.day().scenario().programs());
        if (!Collections.replaceAll(programs, held.program(), moved)) {
            programs.add(moved);
        }
        return new ChartPane.Drop(
                words(display.clock(), moved.from(), moved.until(), moved.rateInHour(held.hour())),
                () -> workspace.change(project -> project.withPrograms(programs)));
    }

    private ChartPane.Drop rate(PlanDisplay display, Pick.OfRate held, ChartPane.Place at) {
        CalledRates row = RateHandles.dragged(held, at.y(), display.day());
        String words = words(display.clock(), row.from(), row.until(), (int) row.arrivalsPerHour());
        // A rate that is changed by hand is no longer the observed one, so the scenario takes them all as its own.
        return new ChartPane.Drop(
                "Acceptance rate, " + words,
                () -> workspace.change(project -> {
                    Project own = DayChoice.under(CapacitySource.SCENARIO, workspace.onChosenDay(project));
                    return own.withScenario(own.scenario().calling(List.of(row)));
                }));
    }

    private static String words(DisplayClock clock, Instant from, Instant until, int rate) {
        return clock.time(from) + " to " + clock.time(until) + ", " + rate + " arrivals an hour";
    }
}
