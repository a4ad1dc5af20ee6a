package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.TableView;
import org.gatehold.charts.Pick;
import org.gatehold.inputs.Values;
import org.gatehold.program.SlotReport;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.rationing.assignment.AssignmentRule;
import org.junit.jupiter.api.Test;

class SlotsPageTest extends Driver {
    @Override
    Optional<Path> opening() {
        return Optional.of(Path.of("sample-scenarios/san-francisco-fog"));
    }

    private void press(String id) {
        interact(() -> lookup("#" + id).queryButton().fire());
    }

    @Test
    void slotsAreAssignedEditedUndoneAndExported() throws Exception {
        sampleOneDay();
        interact(window.workspace.planning()::cancel);
        clickOn("Program");
        awaitChart("time-line");
        assertThat(text("slots-passengers")).contains("passenger delay").doesNotContain("As rationed");
        TableView<SlotAssignment> table = lookup("#slots").queryTableView();
        int flights = table.getItems().size();
        interact(() -> table.getSelectionModel().selectIndices(0, flights - 1));
        press("swap-flights");
        assertThat(text("slots-refusal")).startsWith("Cannot swap");
        assertThat(project().scenario().programHistories()).isEmpty();

        interact(() -> table.getSelectionModel().clearAndSelect(flights / 2));
        press("cancel-flight");
        await(() -> table.getItems().size() == flights - 1);
        press("compress-slots");
        await(() -> text("slots-passengers").matches(".* [1-9]\\d* flights? changed slots.*"));
        assertThat(project().scenario().programHistories().get(0).edits().toString())
                .startsWith("[cancel ")
                .endsWith(", compress]");
        menu("Undo");
        menu("Undo");
        await(() -> table.getItems().size() == flights);

        assertThat(text("slots-refusal")).isEmpty();
        String early = table.getItems().get(0).flight().id();
        String late = table.getItems().get(flights - 1).flight().id();
        drag(spot("time-line", new Pick.OfSlot(early))).dropTo(spot("time-line", new Pick.OfSlot(late)));
        await(() -> text("slots-refusal").startsWith("Cannot swap " + early));

        interact(() ->
                window.workspace.setInputs("slots", Values.NONE.with(SlotReport.ASSIGN, AssignmentRule.OWN_SLOTS)));
        await(() -> text("slots-passengers").contains("As rationed"));

        Path saved = answer("substitutions.txt");
        menu("slots-table-export", "Substitutions as text");
        await(() -> Files.exists(saved));
        assertThat(saved).content().contains("SUBSTITUTIONS FOR ", "OLD_SLOT", "SFO.");
    }
}
