package org.gatehold.operations.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gatehold.Cases;
import org.gatehold.Slow;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.decisions.Levers;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.policies.Policies;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Program;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExerciseFileTest {
    private static final StopSignal STOP = new StopSignal();

    @TempDir
    Path folder;

    private static Exercise small(Surprise... surprises) {
        Cases cases = new Cases().envelope("HUB", "VMC", 4, 0);
        for (int f = 0; f < 4; f++) {
            cases.flight("ZA", "f" + f, "AAA", "HUB", "08:00", "09:00").book(50, "f" + f, null);
        }
        return new Exercise(
                "Small", "Land them.", cases.build(), Levers.USUAL, Sampling.UNDISTURBED, List.of(surprises));
    }

    @Test
    void anExerciseComesBackAsItWas() {
        Exercise hardest = ExerciseFile.builtIn("cancelled-bank");
        ExerciseFile.write(hardest, folder.resolve("a.exercise"));
        Exercise read = ExerciseFile.open(folder.resolve("a.exercise"));
        assertThat(read).isEqualTo(hardest);
        assertThat(ExerciseFile.builtInFor(read.record("", List.of()))).contains(hardest);
    }

    @Test
    void savedDaysStillNameTheBuiltInExercises() {
        assertThat(ExerciseFile.BUILT_IN.stream()
                        .map(name -> ExerciseFile.builtIn(name).fingerprint()))
                .containsExactly(
                        "65ce9f718f7ee76d1af2d6e8fe9b4dc5",
                        "9ba64e2d59d0dec0c0a912d20472173e",
                        "d1f09e8e3f52ca872401d26e349171a4");
    }

    @Test
    void aSurpriseThatDoesNotFitItsDayIsRefused() {
        Instant seven = Cases.at("07:00");
        Instant ten = Cases.at("10:00");
        Map.of(
                        new Surprise.Weather(seven, "Fog.", "HUB", "IMC", ten), "condition",
                        new Surprise.Closure(seven, "Shut.", "AAA", 0.5, ten), "airport",
                        new Surprise.Closure(seven, "Shut.", "HUB", 0.5, seven), "until",
                        new Surprise.Closure(Cases.at("07:05"), "Shut.", "HUB", 0.5, ten), "inside a period",
                        new Surprise.Cancellations(seven, "Gone.", List.of("f9")), "not a flight",
                        new Surprise.Cancellations(seven, "Gone.", List.of("f1")), "notice")
                .forEach((surprise, words) -> assertThatThrownBy(
                                () -> ExerciseFile.write(small(surprise), folder.resolve("a.exercise")))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContainingAll("Surprise 1", words));
    }

    @Test
    void theDebriefNamesTheDecisionThatMatteredMost() {
        List<Decision> decisions = List.of(
                new Decision.Release(Cases.at("06:30"), "f0"),
                Decision.issue(Cases.at("07:00"), Program.of("HUB", Cases.at("09:00"), Cases.at("11:00"), List.of(4))));
        StudyReport debrief = debrief(decisions);
        assertThat(debrief.sentence())
                .contains(
                        "the same as doing nothing, with no airborne holding",
                        "mattered most was “Issue a program at HUB");
        assertThat(Objects.requireNonNull(debrief.pages().get(1).table()).rows())
                .extracting(row -> (Object) row.get(3))
                .containsExactly(1.5, 0.0);
        assertThat(debrief.files().get()).containsKeys("flown.csv", "orders.csv", "scores.csv", "decisions.csv");
    }

    @Test
    void aProgramIsJudgedWithItsRevisionsWhichAreCalledSo() {
        Program program = Program.of("HUB", Cases.at("09:00"), Cases.at("11:00"), List.of(4));
        List<Decision> decisions = List.of(
                Decision.issue(Cases.at("06:30"), program),
                Decision.issue(Cases.at("07:00"), program.until(Cases.at("12:00"))));
        List<List<?>> rows = Objects.requireNonNull(
                        debrief(decisions).pages().get(1).table())
                .rows();
        assertThat(rows).hasSize(1);
        assertThat(rows.get(0).get(1))
                .asString()
                .startsWith("Issue a program at HUB")
                .endsWith("with 1 revision");
        assertThat(rows.get(0).get(3)).isEqualTo(1.5);
        DisplayClock clock = DisplayClock.of(small().scenario(), "HUB", false);
        assertThat(DecisionWords.of(decisions, 1, clock)).startsWith("Revise the program at HUB");
        assertThat(DecisionWords.of(
                        List.of(decisions.get(0), Decision.cancel(Cases.at("06:45"), "HUB"), decisions.get(1)),
                        2,
                        clock))
                .startsWith("Issue a program");
    }

    @Test
    void aBackdatedProgramCannotHoldFlightsThatHaveLeft() {
        Program early = Program.of("HUB", Cases.at("09:00"), Cases.at("11:00"), List.of(4))
                .withIssued(Cases.at("06:00"));
        Desk desk = Yardsticks.of(small(), STOP, Progress.NONE).desk();
        assertThat(desk.fly(List.of(Decision.issue(Cases.at("08:01"), early)), STOP)
                        .figures()
                        .circlingMinutes())
                .isEqualTo(90);
        assertThatThrownBy(() -> DecisionCheck.require(
                        "a.day",
                        List.of(new Decision.Hold(Cases.at("08:30"), "f0", Cases.at("08:10"))),
                        desk.days().world()))
                .hasMessageContaining("before its own time");
    }

    @Slow
    @Test
    void onEachBuiltInExerciseAPlainProgramCutsTheCircling() {
        Map<String, List<Decision>> plain = Map.of(
                "late-fog", List.of(issue("SFO", 11, 14, 17, 10), issue("SFO", 15, 15, 20, 10)),
                "closed-runway", List.of(issue("DEN", 18, 18, 22, 9), issue("DEN", 22, 22, 25, 13)),
                "cancelled-bank",
                        List.of(
                                issue("ORD", 15, 18, 21, 10),
                                issue("DTW", 15, 19, 21, 10),
                                issue("DTW", 19, 19, 24, 10),
                                issue("ORD", 22, 22, 25, 8)));
        for (String name : ExerciseFile.BUILT_IN) {
            SampledDays days = ExerciseFile.builtIn(name).days();
            Desk desk = new Desk(days, new Policies(days.world(), Levers.USUAL, STOP));
            assertThat(desk.fly(Objects.requireNonNull(plain.get(name)), STOP)
                            .figures()
                            .circlingHours())
                    .as(name)
                    .isLessThan(0.7 * desk.fly(List.of(), STOP).figures().circlingHours());
        }
    }

    private static Decision issue(String airport, int at, int from, int until, int rate) {
        return Decision.issue(
                hour(at),
                Program.of(airport, hour(from), hour(until), List.of(rate)).withRates(List.of(rate), 15));
    }

    private static Instant hour(int hour) {
        return Instant.parse("2025-06-12T00:00:00Z").plusSeconds(3600L * hour);
    }

    private static StudyReport debrief(List<Decision> decisions) {
        DisplayClock utc = new DisplayClock(small().scenario().grid(), ZoneOffset.UTC);
        return Debrief.of(small(), decisions, "", utc, STOP, Progress.NONE);
    }
}
