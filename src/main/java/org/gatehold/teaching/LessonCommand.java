package org.gatehold.teaching;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.cli.Subcommand;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.teaching.method.Lesson;
import org.gatehold.teaching.method.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "lesson", description = "Prints a guided lesson, with figures from the solver.")
public final class LessonCommand extends Subcommand {
    @Parameters(paramLabel = "LESSON", description = "${COMPLETION-CANDIDATES}.")
    Lesson lesson;

    @Option(names = "--out", paramLabel = "FILE", description = "Also writes it with its charts, as .pdf or .html.")
    @Nullable
    Path out;

    @Override
    protected int execute() throws NoFeasiblePlanException {
        List<Step> steps = lesson.steps();
        if (out != null) {
            TeachingReports.lesson(lesson, steps).write(out);
        }
        steps.forEach(step -> out().printf("%s%n%s%n%n", step.heading(), step.text()));
        return 0;
    }
}
