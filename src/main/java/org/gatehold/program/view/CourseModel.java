package org.gatehold.program.view;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.gatehold.program.ProgramCharts;
import org.gatehold.program.method.SlotAllocation;
import org.gatehold.workbench.state.Workspace;

/** The slots of the program on show, at one step of its life. */
final class CourseModel {
    final ObservableValue<Optional<SlotAllocation>> slots;

    CourseModel(ProgramModel model, Workspace workspace) {
        slots = model.slots.map(charts -> charts.map(ProgramCharts::slots));
    }
}
