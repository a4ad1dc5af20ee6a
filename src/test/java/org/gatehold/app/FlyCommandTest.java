package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.gatehold.decisions.Levers;
import org.gatehold.files.project.DayRecord;
import org.gatehold.files.project.DayRecordFile;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Sampling;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.operations.desk.ExerciseFile;
import org.gatehold.operations.desk.Yardsticks;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.Scope;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlyCommandTest {
    private static final String DOZEN = "sample-scenarios/teaching";
    private static final Instant NOON = Instant.parse("2025-06-12T12:00:00Z");
    private static final List<Decision> STOP =
            List.of(Decision.groundStop(NOON, "ORD", NOON.plusSeconds(7200), Scope.EVERYWHERE));

    @TempDir
    Path folder;

    @Test
    void aProjectsSavedDayIsFlownAgainToTheSameFigures() throws IOException {
        Project project = ProjectFile.open(Path.of(DOZEN));
        Exercise own = new Exercise(
                "", "", project.scenario(), project.levers(), new Sampling(DelaySource.MODELLED, 50, 7), List.of());
        Path file = folder.resolve("a.gatehold");
        ProjectFile.write(project, file);
        assertThat(Invocation.of("validate", file).out()).contains("is ready to plan", "Errors: 0");
        assertThat(Invocation.of("fly", file, "--out", folder.resolve("out")).err())
                .contains("holds no flown day");
        ProjectFile.write(project.withDay(own.record("", STOP)), file);
        assertThat(Invocation.of("fly", file, "--out", folder.resolve("out")).err())
                .doesNotContain("warning", "error");
        StopSignal stop = new StopSignal();
        DayFigures flown =
                Yardsticks.of(own, stop, Progress.NONE).desk().fly(STOP, stop).figures();
        String[] row =
                Files.readAllLines(folder.resolve("out/scores.csv")).get(1).split(",", -1);
        assertThat(Double.parseDouble(row[2])).isPositive().isCloseTo(flown.passengerHours(), within(0.01));
    }

    @Test
    void aClassIsScoredOnTheInstructorsDayAndBadFilesAreNamed() throws IOException {
        Path in = Files.createDirectory(folder.resolve("in"));
        Path file = in.resolve("set.exercise");
        Path briefing = Files.writeString(folder.resolve("briefing.txt"), "Land them.");
        Path surprises = Files.writeString(
                folder.resolve("surprises.csv"),
                "time,kind,news,airport,until,percent_left\n2025-06-12T14:00Z,closure,Shut.,ORD,2025-06-12T15:00Z,0\n");
        assertThat(Invocation.of("exercise", DOZEN, "--briefing", briefing, "--surprises", surprises, "--out", file)
                        .status())
                .isZero();
        DayRecord honest = ExerciseFile.open(file).record("=Ann <b>", STOP);
        DayRecordFile.write(honest, in.resolve("ann.day"));
        DayRecordFile.write(
                new DayRecord("Bob", "", honest.fingerprint(), Levers.USUAL.withRho(9), Sampling.UNDISTURBED, STOP),
                in.resolve("bob/his.day"));
        DayRecordFile.write(
                new DayRecord("Cy", "Other", "0", honest.levers(), honest.sampling(), STOP), in.resolve("other.day"));
        DayRecordFile.write(
                ExerciseFile.open(file).record("Di", List.of(new Decision.Release(NOON, "nowhere"))),
                in.resolve("odd.day"));
        Files.writeString(in.resolve("torn.day"), "{\"format\": 1, \"deci");

        Invocation run =
                Invocation.of("fly", in, "--out", folder.resolve("out"), "--report", folder.resolve("class.html"));

        assertThat(run.out()).contains("(set.exercise): 2 days", "Passed over: odd.day, other.day, torn.day.");
        List<String> scores = Files.readAllLines(folder.resolve("out/scores.csv"));
        assertThat(scores.get(1)).contains("'=Ann <b>");
        assertThat(scores.get(1).split(",person,", -1)[1])
                .isEqualTo(scores.get(2).split(",person,", -1)[1]);
        assertThat(folder.resolve("class.html"))
                .content()
                .contains("Ann &lt;b&gt;")
                .doesNotContain("Ann <b>");
    }
}
