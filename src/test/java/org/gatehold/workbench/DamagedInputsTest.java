package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gatehold.app.Features;
import org.gatehold.cli.Subcommand;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.Samples;
import org.gatehold.inputs.Input;
import org.gatehold.scenario.BadInputException;
import org.junit.jupiter.api.Test;

/** A project whose saved inputs are damaged opens, or is refused in words. */
class DamagedInputsTest extends Driver {
    private static final String HUGE = "9".repeat(1_000_000);

    private Path withInputs(String json) throws IOException {
        Path file = folder.resolve("damaged.gatehold");
        ProjectFile.write(Project.of(Samples.read(Samples.TEACHING)), file);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("study.json"), "{\"format\": 1, \"runs\": 0,\n\"inputs\": " + json + "}");
        }
        return file;
    }

    @Test
    void theWrongShapeIsRefusedInWordsAndUnknownNamesAreKept() throws IOException {
        for (String json : List.of(
                "7",
                "[]",
                '"' + HUGE + '"',
                "{\"vote\": 7}",
                "{\"vote\": null}",
                "{\"vote\": {\"a\": [1]}}",
                "{\"vote\": {\"a\": {}}}",
                "[".repeat(5000),
                HUGE)) {
            Path file = withInputs(json);
            assertThatThrownBy(() -> ProjectFile.open(file))
                    .isInstanceOf(BadInputException.class)
                    .message()
                    .contains("study.json")
                    .hasSizeLessThan(400);
        }
        assertThat(ProjectFile.open(withInputs("null")).inputs()).isEmpty();
        assertThat(ProjectFile.open(withInputs("{\"later\": {\"a\": 1.5, \"b\": true, \"c\": null}}"))
                        .inputsOf("later"))
                .isEqualTo(Map.of("a", "1.5", "b", "true", "c", ""));
    }

    private void openWith(String feature, Map<String, String> texts) {
        interact(() -> window.workspace.change(project -> project.withInputs(feature, texts)));
    }

    @Test
    void aDamagedValueIsNamedOnItsPage() throws Exception {
        awaitPlan();
        for (String study : List.of("forecast", "predict", "reroute", "recover", "route", "fleet")) {
            Subcommand command =
                    Features.commandLine(path -> {}).getSubcommands().get(study).getCommand();
            for (String damage : List.of(HUGE, "\u0000<b>%s")) {
                openWith(study, command.inputs().stream().collect(Collectors.toMap(Input::name, input -> damage)));
                go(study);
                await(() -> !text(study + "-sentence").startsWith("Working"));
                assertThat(text(study + "-sentence"))
                        .as(study)
                        .containsPattern(damage.equals(HUGE) ? "is too long" : "(?i)<b>%s")
                        .doesNotContain("Exception", "--debug")
                        .hasSizeLessThan(400);
            }
        }
        openWith("vote", Map.of("designs", "2", "airlines", "1", "design-1", HUGE));
        go("airline-vote");
        clickOn("Vote");
        assertThat(text("vote-sentence")).contains("could not be used", "is too long");
    }
}
