package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gatehold.Cases;
import org.gatehold.decisions.Levers;
import org.gatehold.files.project.DayRecord;
import org.gatehold.files.project.DayRecordFile;
import org.gatehold.flying.Sampling;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.operations.desk.ExerciseFile;
import org.gatehold.operations.desk.Surprise;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.ProgramAction;
import org.junit.jupiter.api.Test;

class DeskWindowTest extends Driver {
    private void awaitTime(String time) throws Exception {
        await(() ->
                text("desk-time").equals(time) && !lookup("#desk-stop").query().isVisible());
    }

    private void give() throws Exception {
        await(() -> lookup("#desk-effect").tryQuery().isPresent());
        clickOn("#desk-give");
    }

    private List<Decision> saved() {
        DayRecord day = project().day();
        return day == null ? List.of() : day.decisions();
    }

    @Test
    void anExerciseIsPlayedFromBriefingToDebrief() throws Exception {
        Cases cases = new Cases().envelope("HUB", "VMC", 16, 16);
        for (int f = 0; f < 4; f++) {
            cases.flight("ZA", "ZA" + f, "AAA", "HUB", "09:00", "10:00").book(50, "ZA" + f, null);
        }
        cases.flight("ZA", "ZA8", "BBB", "HUB", "07:30", "08:30")
                .flight("ZA", "ZA9", "HUB", "CCC", "10:40", "11:40")
                .book(20, "ZA3", "ZA9");
        Surprise closure = new Surprise.Closure(Cases.at("08:15"), "A runway closes.", "HUB", 0.25, Cases.at("12:00"));
        Exercise exercise = new Exercise(
                "Short day",
                "Keep them out of the stack.",
                cases.build(),
                Levers.USUAL,
                Sampling.UNDISTURBED,
                List.of(closure));
        ExerciseFile.write(exercise, answer("short.exercise"));

        await(() -> window.workspace.project().getValue().isPresent());
        go("fly");
        menu("desk-days", "Open an exercise");
        await(() -> lookup("#desk-briefing-text").tryQuery().isPresent());
        assertThat(text("desk-briefing-text")).isEqualTo("Keep them out of the stack.");
        clickOn("#desk-begin");
        awaitTime("07:00Z");
        clickOn("#desk-step");
        awaitTime("08:00Z");
        assertThat(text("desk-circling")).as("the closure is not known yet").isEqualTo("0 h");
        clickOn("#desk-step");
        awaitTime("08:15Z");
        assertThat(text("desk-banner")).isEqualTo("News: A runway closes.");
        assertThat(text("desk-circling")).isEqualTo("1.5 h");

        clickOn("#desk-ground-stop");
        give();
        assertThat(saved()).singleElement().isInstanceOfSatisfying(Decision.OnProgram.class, order -> assertThat(
                        order.action())
                .isInstanceOf(ProgramAction.Stop.class));
        clickOn("Go back");
        awaitTime("08:15Z");
        assertThat(saved()).isEmpty();

        clickOn("#desk-issue");
        await(() -> lookup("#desk-rate").tryQuery().isPresent());
        enter("desk-rate", "many");
        assertThat(lookup("#desk-give").query().isDisabled()).isTrue();
        enter("desk-rate", "4");
        await(() -> lookup("#desk-effect").tryQuery().isPresent());
        assertThat(text("desk-effect-circling_hours")).startsWith("−");
        give();
        clickOn("#desk-step");
        awaitTime("09:00Z");
        clickOn("#desk-step");
        awaitTime("10:00Z");
        clickOn("Hold…");
        await(() -> lookup("#desk-effect").tryQuery().isPresent());
        assertThat(text("desk-effect-missed_connections")).isEqualTo("−20");
        give();

        clickOn("#desk-finish");
        await(() -> text("debrief-status").startsWith("Done"));
        assertThat(answerOf("debrief")).contains("Your day", "doing nothing", "What mattered most");
        enter("debrief-player", "Ada");
        Path file = answer("ada.day");
        clickOn("#debrief-hand-in");
        await(() -> Files.exists(file));
        assertThat(saved()).hasSize(2);
        assertThat(DayRecordFile.read(file)).isEqualTo(exercise.record("Ada", saved()));
    }
}
