package org.gatehold.operations.classroom;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.decisions.Levers;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.operations.desk.ExerciseFile;
import org.gatehold.operations.desk.Surprise;
import org.gatehold.scenario.Scenario;

/** What an instructor sets. */
final class ClassInputs {
    static final Input<Path> EXERCISE = Input.of(
                    "exercise",
                    "Exercise",
                    Type.FILE.called("NAME|FILE"),
                    "The exercise that was flown: a file, or one of " + String.join(", ", ExerciseFile.BUILT_IN) + ".")
            .otherwise("the one that most of the days name, if it is built in or lies beside them");
    static final Input<Path> HAND_INS = Input.of(
                    "hand-ins", "Folder of hand-ins", Type.FOLDER, "The folder that holds the students' .day files.")
            .otherwise("Choose…");
    static final Input<String> TITLE = Input.of("title", "Exercise's title", Type.text("TEXT"), "The exercise's name.")
            .otherwise("the scenario's name");
    static final Input<String> BRIEFING =
            Input.of("briefing", "Briefing", Type.text("TEXT"), "What students read before the day starts.");

    private ClassInputs() {}

    static Exercise exercise(
            Values values, String briefing, Scenario scenario, Levers levers, List<Surprise> surprises) {
        if (briefing.isBlank()) {
            throw values.refuse(BRIEFING, "it is blank", "Tell the students what is forecast, and what to aim for");
        }
        return new Exercise(
                values.get(TITLE, scenario.about().name()),
                briefing.strip(),
                scenario,
                levers,
                SamplingInputs.sampling(values, scenario),
                surprises);
    }
}
