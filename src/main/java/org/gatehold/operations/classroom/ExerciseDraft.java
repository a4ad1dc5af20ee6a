package org.gatehold.operations.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.operations.desk.Surprise;
import org.gatehold.operations.desk.SurpriseRows;
import org.gatehold.scenario.Scenario;

/**
 * An exercise being set. It is kept among its project's inputs, with each surprise as the cells of its row, so that it is
 * saved with the project and survives a change of scenario that it no longer fits.
 */
record ExerciseDraft(Values values) {
    static final String FEATURE = "exercise";

    private static final Input<String> SURPRISES =
            Input.of("surprises", "Surprises", Type.text("ROWS"), "What goes wrong, and when.");
    private static final String BETWEEN_CELLS = "\t";

    static ExerciseDraft of(Project project) {
        return new ExerciseDraft(Values.of(project, FEATURE));
    }

    /** A project in which an exercise can be changed. */
    static Project projectOf(Exercise exercise) {
        Values values = Values.NONE
                .with(ClassInputs.TITLE, exercise.title())
                .with(ClassInputs.BRIEFING, exercise.briefing())
                .with(SamplingInputs.DELAYS, exercise.sampling().delays())
                .with(SamplingInputs.SEED, exercise.sampling().seed())
                .with(SamplingInputs.OUTCOME, exercise.sampling().outcome());
        return new Project(exercise.scenario(), exercise.levers(), List.of())
                .withInputs(
                        FEATURE,
                        new ExerciseDraft(values)
                                .withRows(exercise.surprises().stream()
                                        .map(SurpriseRows::texts)
                                        .toList())
                                .texts());
    }

    String briefing() {
        return values.texts().getOrDefault(ClassInputs.BRIEFING.name(), "");
    }

    /** In order of time, which is the first cell. */
    List<List<String>> rows() {
        return values.texts()
                .getOrDefault(SURPRISES.name(), "")
                .lines()
                .sorted()
                .map(line -> List.of(line.split(BETWEEN_CELLS, -1)))
                .toList();
    }

    Values withRows(List<List<String>> rows) {
        return values.typed(
                SURPRISES,
                rows.stream()
                        .map(cells -> cells.stream()
                                .map(cell -> cell.replaceAll("\\p{Cc}", " "))
                                .collect(Collectors.joining(BETWEEN_CELLS)))
                        .collect(Collectors.joining("\n")));
    }

    Exercise exercise(Project project) {
        Scenario inForce = project.levers().applyTo(project.scenario());
        List<Surprise> surprises = new ArrayList<>();
        for (List<String> cells : rows()) {
            surprises.add(SurpriseRows.read("Surprise " + (surprises.size() + 1), cells, inForce));
        }
        return ClassInputs.exercise(values, briefing(), project.scenario(), project.levers(), surprises);
    }
}
