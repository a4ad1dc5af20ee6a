package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import org.gatehold.rationing.PlainPrograms;
import org.gatehold.rationing.recommendation.ProgramCost;
import org.gatehold.rationing.recommendation.Recommender;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

class ProgramModeTest extends Driver {
    @Override
    Optional<Path> opening() {
        return Optional.of(Path.of("sample-scenarios/san-francisco-fog"));
    }

    @Test
    void aProgramIsRationedRevisedExportedAndVotedOn() throws Exception {
        sampleOneDay();
        awaitPlan();
        clickOn("Program");
        awaitChart("time-line");
        String before = text("program-sentence");
        enter("program-rate", "fast");
        await(() -> text("program-problem").contains("not a list of hourly rates"));
        enter("program-rate", "12");
        await(() -> !lookup("#slots").queryAs(TableView.class).getItems().isEmpty());
        assertThat(text("program-sentence")).isNotEqualTo(before).doesNotContain("not a list");
        Path saved = answer("program");
        menu("slots-table-export", "Slots, advisory and summary to a folder");
        await(() -> Files.exists(saved.resolve("advisory.txt")));
        assertThat(saved.resolve("advisory.txt")).content().contains("PROGRAM RATE: 12/12");
        interact(() -> {
            window.workspace.planning().cancel();
            window.workspace.change(project -> project.withInputs("design", Map.of("durations", "1.5,2,9")));
        });
        go("airline-vote");
        awaitChart("design-costs");
        menu("Stop");
        await(() -> lookup("#design-stop").queryButton().getText().equals("Run again"));
        clickOn("Vote");
        clickOn("#vote-from-run");
        awaitChart("vote");
        assertThat(lookup("#grades").queryAs(TableView.class).getColumns().size())
                .isGreaterThan(2);
    }

    @Test
    void theOfferedProgramIsAdoptedPlannedMovedAndUndone() throws Exception {
        sampleOneDay();
        awaitPlan();
        clickOn("#mode-program");
        clickOn("#program-remove");
        assertThat(project().scenario().programs()).isEmpty();
        clickOn("#tab-recommend");
        await(() -> !lookup("#recommend-adopt").query().isDisabled());
        clickOn("#recommend-adopt");
        Program recommended = Recommender.at(
                        project().scenario(), "SFO", ProgramCost.USUAL, new StopSignal(), Progress.NONE)
                .orElseThrow();
        assertThat(project().scenario().programs()).containsExactly(recommended);
        menu("Undo");
        assertThat(project().scenario().programs()).isEmpty();
        List<Program> plain = PlainPrograms.of(project().scenario());
        clickOn("#tab-slots");
        clickOn("#program-add");
        assertThat(project().scenario().programs()).isEqualTo(plain);
        WeatherSpell fog = project().scenario().weather().get(0);
        await(() -> window.workspace
                .display()
                .getValue()
                .filter(shown -> !shown.day().scenario().programs().isEmpty())
                .isPresent());
        Instant later = fog.until().plusSeconds(3600);
        interact(() -> window.workspace.change(
                project -> project.withLevers(project.levers().withWeather(new WeatherEnd(later)))));
        enter("program-scope", "12west");
        assertThat(project().levers().applyTo(project().scenario()).programs())
                .singleElement()
                .extracting(Program::until, program -> program.scope().toString())
                .containsExactly(later, "12West");
        clickOn("#slots-scope");
        assertThat(awaitChart("program-scope-map").title()).contains("SFO");
        clickOn("#program-remove");
        assertThat(project().scenario().programs()).isEmpty();
        menu("Undo");
        assertThat(lookup("#program-scope").queryAs(TextField.class).getText()).isEqualTo("12West");
    }
}
