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
        go("season");
        await(() -> answerOf("season").startsWith("Choose a folder"));
        choose("season-capacity", "Scenario");
        assertThat(lookup("#season-export").query().isDisabled()).isTrue();
        assertThat(lookup("#season-stop").query().isVisible()).isFalse();
        enter("season-rho", "0.05");
        Path days = answer("days");
        for (String name : List.of("teaching", "late-bank")) {
            ScenarioWriter.write(
                    ScenarioReader.read(Path.of("sample-scenarios", name)).require(), days.resolve(name));
        }
        Files.createDirectory(days.resolve("lost"));
        clickOn("#season-days");
        await(() ->
                text("season-status").startsWith("Done") && answerOf("season").startsWith("Over 2 days"));
        assertThat(text("season-notes")).contains("“lost” is passed over");
        assertThat(lookup("#season-export").query().isDisabled()).isFalse();
        assertThat(lookup("#season-stop").query().isVisible())
                .as("the folder can be read again")
                .isTrue();

        clickOn("#tab-by-day");
        assertThat(awaitChart("season-passengers-by-day").data().rows()).hasSize(2 * 2);
        clickOn("late-bank");
        await(() -> project().scenario().flights().size() == 24);
        assertThat(project().levers().rho()).isEqualTo(0.05);

        awaitPlan();
        go("season");
        assertThat(answerOf("season")).startsWith("Over 2 days");
    }
}
