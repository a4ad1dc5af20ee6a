package org.gatehold.program.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.charts.DisplayClock;
import org.gatehold.inputs.Values;
import org.gatehold.program.ProgramCharts;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.method.SlotAllocation;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;

/** The slots of the program on show, at one step of its life. */
final class CourseModel {
    static final String FEATURE = "course";

    final ObjectProperty<Optional<SlotAllocation>> slots = new SimpleObjectProperty<>(Optional.empty());

    /** The slots' figures, or why there are none. */
    final StringProperty sentence = new SimpleStringProperty("");

    private final ProgramModel model;
    private final Workspace workspace;
    private final LatestTaskRunner tasks = new LatestTaskRunner(Platform::runLater);
    private Values values = Values.NONE;

    CourseModel(ProgramModel model, Workspace workspace) {
        this.model = model;
        this.workspace = workspace;
        model.program.addListener((property, before, now) -> ration());
        model.scenario.addListener((property, before, now) -> ration());
        workspace.project().addListener((property, before, now) -> {
            if (!stored().equals(values)) {
                ration();
            }
        });
    }

    private Values stored() {
        return workspace
                .project()
                .getValue()
                .map(project -> Values.of(project, FEATURE))
                .orElse(Values.NONE);
    }

    /** Cancels a flight, and fills its slot by compression. */
    void cancel(String flight) {
        workspace.setInputs(
                FEATURE,
                stored().with(
                                ProgramInputs.CANCEL,
                                Stream.concat(stored().get(ProgramInputs.CANCEL, List.of()).stream(), Stream.of(flight))
                                        .toList()));
    }

    private void ration() {
        Values given = stored();
        values = given;
        Scenario day = model.scenario.get().orElse(null);
        Program program = model.program.get().orElse(null);
        if (day == null || program == null) {
            tasks.cancel();
            refuse("");
            return;
        }
        DisplayClock clock = model.clock().orElseThrow();
        tasks.start(
                job -> {
                    SlotAllocation allocation =
                            ProgramInputs.issuance(given, program).allocate(day);
                    job.post(() -> {
                        slots.set(Optional.of(allocation));
                        sentence.set(new ProgramCharts(allocation, clock).sentence());
                    });
                },
                this::refuse);
    }

    private void refuse(String reason) {
        slots.set(Optional.empty());
        sentence.set(reason.replaceFirst("^error: ", "Check the "));
    }
}
