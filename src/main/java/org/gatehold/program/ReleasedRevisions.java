package org.gatehold.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gatehold.files.project.Migration;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.Values;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.rationing.OfferedProgram;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.PopUpRule;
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

    /** Format 1 called GAAP UDP, and took no limit or pop-up factor from an advisory. It read no advisory's GAAP. */
    private static PopUpRule popUps(Values values, PopUpRule.Mode mode) {
        return RevisionInputs.popUps(values, PopUpRule.USUAL)
                .withMode(mode == PopUpRule.Mode.UDP ? PopUpRule.Mode.GAAP : PopUpRule.Mode.DAS);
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
                List<Advisory> read = advisories.isBlank() ? List.of() : Advisory.readSaved(advisories, day);
                ProgramHistory history = AdvisedProgram.of(day, read, () -> program, values)
                        .history()
                        .withEdits(Values.of(project, "slots-" + airport).get(SlotReport.EDITS, List.of()));
                history = history.withPopUps(popUps(values, history.popUps().mode()));
                Scenario scenario = project.scenario();
                // An advisory's scope may be read better now, and the program must then follow its steps.
                boolean advised = !read.isEmpty() && scenario.programs().contains(program);
                Scenario revisedDay = here.isEmpty() || advised
                        ? scenario.withProgram(advised ? program : null, history)
                        : scenario.withHistoryKept(history);
                return project.withScenario(revisedDay
                                .withCapacity(revisedDay.programsAsCapacity())
                                .withTraffic(airport, RevisionInputs.traffic(values, AddedTraffic.NONE))
                                .cancelling(Set.of(), history.cancelled()))
                        .withInputs("course-" + airport, Map.of())
                        .withInputs("slots-" + airport, Map.of());
            } catch (BadInputException unfinished) {
                // A step that was left half typed did nothing then, so the next try leaves the steps out.
            }
        }
        return project;
    }
}
