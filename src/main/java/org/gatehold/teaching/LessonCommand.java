package org.gatehold.teaching;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gatehold.cli.Destinations;
import org.gatehold.cli.Subcommand;
import org.gatehold.inputs.Input;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.solver.Progress;
import org.gatehold.teaching.method.Lesson;
import org.gatehold.teaching.method.SolvedStep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "lesson", description = "Prints a guided lesson, with figures from the solver.")
public final class LessonCommand extends Subcommand {
    @Parameters(
            paramLabel = "LESSON",
            description =
                    "A .lesson file, or one of allocation, introduction, look-ahead, end-time, fairness, why-a-program and paper-and-flown.")
    Path source;

    @Override
    protected List<Input<Path>> destinations() {
        return List.of(Destinations.HANDOUT);
    }

    @Override
    protected int execute() throws NoFeasiblePlanException {
        String name = source.toString().toLowerCase(Locale.ROOT).replace('_', '-');
        Lesson lesson = LessonFile.BUILT_IN.contains(name) ? LessonFile.builtIn(name) : LessonFile.open(source);
        List<SolvedStep> steps = lesson.solve(stop, Progress.NONE);
        Path out = values().find(Destinations.HANDOUT);
        if (out != null) {
            TeachingReports.lesson(lesson, steps).write(out);
        }
        for (SolvedStep solved : steps) {
            Stream.of(solved.step().heading(), solved.text(), solved.question(), solved.answer())
                    .filter(words -> !words.isBlank())
                    .forEach(out()::println);
            out().println();
        }
        return 0;
    }
}
