package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import org.gatehold.program.TimedAction;
import org.gatehold.scenario.Program;
import org.junit.jupiter.api.Test;

class RevisionsPageTest extends Driver {
    @Override
    Optional<Path> opening() {
        return Optional.of(Path.of("sample-scenarios/san-francisco-fog"));
    }

    private Program inForce() {
        return project().scenario().programs().get(0);
    }

    @Test
    void pastedAndTypedStepsReachTheScenarioAndAreUndoneOneAtATime() throws Exception {
        sampleOneDay();
        clickOn("Program");
        clickOn("Revisions");
        awaitChart("course-life");
        clickOn("#paste-advisory");
        interact(
                () -> lookup("#advisory")
                        .queryAs(TextArea.class)
                        .setText(
                                "ADVZY 003 SFO/ZOA 03/02/2024 CDM GROUND DELAY PROGRAM CTL ELEMENT: SFO ADL TIME: 1200Z"
                                        + " ARRIVALS ESTIMATED FOR: 02/1500Z - 02/1859Z PROGRAM RATE: 16 MAXIMUM DELAY: 77 AVERAGE DELAY: 33"));
        clickOn("#advisory-capacity");
        clickOn("Start a program");
        await(() -> text("program-acceptance").contains("16 an hour"));
        menu("Undo");
        await(() -> project().scenario().capacity().isEmpty());
        await(() -> text("course-sentence").contains("maximum delay of 77 min"));
        Program pasted = inForce();
        assertThat(pasted.rates()).containsExactly(16);
        enter("course-at", "17:00");
        interact(() -> lookup("#course-action").<TimedAction>queryComboBox().setValue(TimedAction.CANCEL_PROGRAM));
        clickOn("#course-apply");
        await(() -> text("course-sentence").contains("Unrecoverable delay"));
        assertThat(inForce()).isEqualTo(pasted.until(pasted.from().plusSeconds(7200)));
        interact(() -> lookup("#course-steps")
                .queryAs(TableView.class)
                .getSelectionModel()
                .select(0));
        assertThat(text("course-sentence")).contains("maximum delay of 77 min");
        clickOn("#course-traffic");
        enter("course-add-foreign", "3");
        await(() -> text("course-sentence").contains("12 modelled flights"));
        menu("Undo");
        menu("Undo");
        await(() -> text("course-sentence").contains("maximum delay of 77 min"));
        assertThat(inForce()).isEqualTo(pasted);
    }

    @Test
    void aProgramInFairWeatherIsCalledNeedless() throws Exception {
        sampleOneDay();
        clickOn("Program");
        await(() -> text("program-acceptance").contains("22 an hour"));
        assertThat(text("program-needless")).isEmpty();
        Instant evening = Instant.parse("2025-06-13T03:00:00Z");
        interact(() -> window.workspace.change(
                project -> project.withPrograms(List.of(inForce().between(evening, evening.plusSeconds(3600))))));
        await(() -> text("program-needless").contains("No queue would form at SFO"));
    }
}
