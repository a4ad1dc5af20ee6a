package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.junit.jupiter.api.Test;

class SeasonPageTest extends Driver {
    @Override
    Optional<Path> opening() {
        return Optional.of(Path.of("sample-scenarios/teaching"));
    }

    @Test
    void aFolderOfDaysIsComparedAndAClickOpensOne() throws Exception {
        awaitPlan();
        clickOn("#tab-compare").clickOn("#compare-many-days");
        await(() -> text("season-sentence").startsWith("Choose a folder"));
        choose("season-capacity", "Scenario");
        await(() -> text("season-status").startsWith("Done"));
        assertThat(lookup("#season-export").query().isDisabled()).isTrue();
        enter("season-rho", "0.05");
        Path days = answer("days");
        for (String name : List.of("teaching", "late-bank")) {
            ScenarioWriter.write(
                    ScenarioReader.read(Path.of("sample-scenarios", name)).require(), days.resolve(name));
        }
        Files.createDirectory(days.resolve("lost"));
        clickOn("#season-days");
        await(() -> text("season-status").startsWith("Done")
                && text("season-sentence").startsWith("Over 2 days"));
        assertThat(text("season-notes")).contains("“lost” is passed over");
        assertThat(lookup("#season-export").query().isDisabled()).isFalse();

        clickOn("#tab-passengers-by-day");
        assertThat(awaitChart("season-passengers-by-day").data().rows()).hasSize(2 * 2);
        clickOn("late-bank");
        await(() -> project().scenario().flights().size() == 24);
        assertThat(project().levers().rho()).isEqualTo(0.05);

        awaitPlan();
        clickOn("#compare-many-days");
        assertThat(text("season-sentence")).startsWith("Over 2 days");
    }
}
