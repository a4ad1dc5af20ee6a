package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.gatehold.imports.weather.WeatherInputs;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotNames;
import org.junit.jupiter.api.Test;

class WeatherPasteTest extends Driver {
    @Override
    Optional<Path> opening() {
        return Optional.of(Path.of("sample-scenarios/san-francisco-fog"));
    }

    @Test
    void pastedReportsArePreviewedAppliedAndUndone() throws Exception {
        sampleOneDay();
        interact(window.workspace.planning()::cancel);
        Scenario before = project().scenario();
        go("edit");
        interact(() -> lookup("#paste-metars").queryButton().fire());
        String day = SlotNames.stamp(before.start()).substring(0, 2);
        interact(() -> {
            lookup("#reports").queryTextInputControl().setText("KSFO " + day + "2256Z 10SM BKN020");
            lookup("#ceiling-SFO").queryTextInputControl().setText("3,500");
        });
        await(() -> text("reports-summary").startsWith("1 spell of IMC"));
        assertThat(project().scenario()).isEqualTo(before);
        interact(() -> lookup("#reports-apply").queryButton().fire());
        await(() -> project().scenario().weather().size() == before.weather().size() + 1);
        assertThat(project().inputsOf(WeatherInputs.FEATURE)).containsEntry("minima", "1000/3,SFO=3500/3");
        menu("Undo");
        assertThat(project().scenario()).isEqualTo(before);
    }
}
