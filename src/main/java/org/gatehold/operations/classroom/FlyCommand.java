package org.gatehold.operations.classroom;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.files.project.DayRecord;
import org.gatehold.files.project.DayRecordFile;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.inputs.Input;
import org.gatehold.operations.desk.Debrief;
import org.gatehold.operations.desk.DecisionCheck;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.scenario.BadInputException;
import org.gatehold.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "fly",
        description = {
            "Flies a saved day again and debriefs it, or scores a folder of them against the policies.",
            "Ctrl-C keeps what has been flown so far."
        })
public final class FlyCommand extends StudyCommand {
    @Parameters(paramLabel = "DAY", description = "A project with a saved day, a .day file, or a folder of .day files.")
    Path source;

    @Override
    public List<Input<?>> inputs() {
        return List.of(ClassInputs.EXERCISE);
    }

    @Override
    protected List<String> fileNames() {
        return List.of(
                "scores.csv",
                "decisions.csv",
                "passed-over.csv",
                "flown.csv",
                "orders.csv",
                "log.csv",
                "rebookings.csv");
    }

    @Override
    protected StudyReport study(Progress progress) {
        if (Files.isDirectory(source)) {
            return wholeClass(progress);
        }
        Project project = ProjectFile.isProject(source) ? ProjectFile.open(source) : null;
        DayRecord day = project == null ? DayRecordFile.read(source) : project.day();
        if (day == null) {
            throw new BadInputException(
                    source.toString(),
                    "it holds no flown day",
                    "Run one under Fly in the window, and save the project");
        }
        String file = String.valueOf(source.getFileName());
        Exercise exercise;
        if (project != null && day.exercise().isEmpty() && !values().has(ClassInputs.EXERCISE)) {
            exercise = Exercise.own(project.scenario(), day);
            if (!exercise.isDayOf(day)) {
                err().println("warning: the scenario has changed since this day was saved, so its figures may differ.");
            }
        } else {
            HandIns.Chosen chosen = HandIns.of(source, day).exercise(values());
            exercise = chosen.exercise();
            HandIns.requireOn(exercise, file, day);
            err().println("note: It is flown on " + chosen.source() + ".");
        }
        DecisionCheck.require(file, day.decisions(), exercise.days().world());
        DisplayClock utc = new DisplayClock(exercise.scenario().grid(), ZoneOffset.UTC);
        return Debrief.of(exercise, day.decisions(), day.player(), utc, stop, progress);
    }

    private StudyReport wholeClass(Progress progress) {
        HandIns handIns = HandIns.read(source, stop);
        handIns.passedOver().values().forEach(why -> err().println("warning: " + why));
        if (handIns.days().isEmpty()) {
            throw new BadInputException(
                    source.toString(), "it holds no flown day", "Give the folder that holds the students' .day files");
        }
        return ClassScores.of(handIns.exercise(values()), handIns, stop, progress);
    }
}
