package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class ProgramModeTest extends Driver {
    @Override
    Optional<Path> opening() {
        return Optional.of(Path.of("sample-scenarios/san-francisco-fog"));
    }

    private void type(String id, String text) {
        interact(() -> lookup("#" + id).queryAs(TextField.class).setText(text));
    }

    @Test
    void aProgramIsRationedRevisedExportedAndVotedOn() throws Exception {
        awaitPlan();
        clickOn("Program");
        awaitChart("time-line");
        String before = text("program-sentence");
        type("program-rates", "fast");
        await(() -> text("program-sentence").contains("not a list of hourly rates"));
        type("program-rates", "12");
        await(() -> !lookup("#slots").queryAs(TableView.class).getItems().isEmpty());
        assertThat(text("program-sentence")).isNotEqualTo(before).doesNotContain("not a list");
        Path saved = answer("program");
        menu("slots-table-export", "Slots, advisory and summary to a folder");
        await(() -> Files.exists(saved.resolve("advisory.txt")));
        assertThat(saved.resolve("advisory.txt")).content().contains("PROGRAM RATE: 12/12");
        clickOn("End time");
        awaitChart("design-costs");
        clickOn("#design-stop");
        await(() -> lookup("#design-stop").query().isDisabled());
        clickOn("Vote");
        clickOn("#vote-from-run");
        awaitChart("vote");
        assertThat(lookup("#grades").queryAs(TableView.class).getColumns().size())
                .isGreaterThan(2);
    }
}
