package org.gatehold.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatehold.files.project.Migration;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.Values;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.rationing.OfferedProgram;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;

/** Projects of format 1 kept a program's history as advisories and typed fields. This moves it into the scenario. */
public final class ReleasedRevisions implements Migration {
    private static final String ADVISORIES = "advisories";

    @Override
    public Project applyTo(Project released) {
        Project project = released;
        for (String airport : OfferedProgram.airports(released.scenario())) {
            if (!project.inputsOf("course-" + airport).isEmpty()
                    || !project.inputsOf("slots-" + airport).isEmpty()) {
                project = at(project, airport);
            }
        }
        return project;
    }

    private static Project at(Project project, String airport) {
        Map<String, String> course = project.inputsOf("course-" + airport);
        Scenario day = project.levers().applyTo(project.scenario());
        List<Program> here = Stream.concat(
                        day.programsAt(airport).stream(), project.scenario().programsAt(airport).stream())
                .toList();
        Optional<Program> revised = here.stream()
                .filter(program -> Advisory.write(program)
                        .strip()
                        .equals(course.getOrDefault("in-force", "").strip()))
                .findFirst();
        Program program = revised.or(() -> here.stream().findFirst()).orElseGet(() -> OfferedProgram.at(day, airport));
        Values typed = new Values(course, true);
        String advisories = revised.isPresent() ? course.getOrDefault(ADVISORIES, "") : "";
        if (advisories.isBlank() && course.containsKey(ADVISORIES)) {
            typed = RevisionInputs.withoutSteps(typed).typed(ProgramInputs.CANCEL, typed.text(ProgramInputs.CANCEL));
        }

        for (Values values : List.of(typed, RevisionInputs.withoutSteps(typed), Values.NONE)) {
            try {
                ProgramHistory history = AdvisedProgram.of(
                                day,
                                advisories.isBlank() ? List.of() : Advisory.readAll(advisories, day),
                                () -> program,
                                values)
                        .history()
                        .withEdits(Values.of(project, "slots-" + airport).get(SlotReport.EDITS, List.of()));
                Scenario scenario = project.scenario();
                return project.withScenario(
                                here.isEmpty()
                                        ? scenario.withProgram(null, history)
                                        : scenario.withHistoryKept(history))
                        .withInputs("course-" + airport, Map.of())
                        .withInputs("slots-" + airport, Map.of());
            } catch (BadInputException unfinished) {
                // A step that was left half typed did nothing then, so the next try leaves the steps out.
            }
        }
        return project;
    }
}
