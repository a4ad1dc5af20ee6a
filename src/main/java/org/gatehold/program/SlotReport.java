package org.gatehold.program;

import java.util.List;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.program.method.SlotAllocation;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/** What the program command finds once the slots are rationed. */
final class SlotReport {
    static final List<Input<?>> INPUTS = List.of();

    private SlotReport() {}

    static StudyReport of(Scenario scenario, SlotAllocation slots, Values values, StopSignal stop, Progress progress) {
        return new ProgramCharts(
                        slots, DisplayClock.of(scenario, slots.program().airport(), false))
                .findings(scenario.about());
    }
}
