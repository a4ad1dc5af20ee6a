package org.gatehold.operations.classroom;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.charts.Words;
import org.gatehold.cli.Destinations;
import org.gatehold.cli.Subcommand;
import org.gatehold.decisions.Levers;
import org.gatehold.files.FileNames;
import org.gatehold.files.TextSource;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Type;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.operations.desk.ExerciseFile;
import org.gatehold.operations.desk.SurpriseRows;
import org.gatehold.plan.Objective;
import org.gatehold.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "exercise",
        description = "Sets an exercise for a class: a scenario, a briefing and surprises, as one file.")
public final class ExerciseCommand extends Subcommand {
    private static final Input<Path> BRIEFING = Input.of(
                    "briefing", "Briefing", Type.FILE, "A text file that students read first.")
            .needed();
    private static final Input<Path> SURPRISES = Input.of(
            "surprises", "Surprises", Type.FILE, "A table of what goes wrong and when; see docs/tasks/exercises.md.");
    private static final Input<Path> OUT =
            Destinations.out("FILE", "The .exercise file to write.").needed();
    private static final int MOST_BRIEFING_BYTES = 1 << 20;

    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Override
    protected List<Input<Path>> destinations() {
        return List.of(OUT);
    }

    @Override
    public List<Input<?>> inputs() {
        return Input.both(
                List.of(BRIEFING, SURPRISES, ClassInputs.TITLE, SamplingInputs.DELAYS, SamplingInputs.SEED),
                SamplingInputs.LEVERS);
    }

    @Override
    protected int execute() {
        FileNames.extension(destination(), List.of(ExerciseFile.EXTENSION));
        Scenario scenario = read(source);
        Levers levers = LeverInputs.levers(values(), scenario, Objective.USUAL_RHO);
        Path surprises = values().find(SURPRISES);
        Exercise exercise = ClassInputs.exercise(
                values(),
                TextSource.text(values().get(BRIEFING), MOST_BRIEFING_BYTES),
                scenario,
                levers,
                surprises == null ? List.of() : SurpriseRows.read(surprises, levers.applyTo(scenario)));
        ExerciseFile.write(exercise, destination());
        out().println("Wrote “" + exercise.title() + "”, with "
                + Words.count(exercise.surprises().size(), "surprise") + ", to " + destination());
        return 0;
    }
}
