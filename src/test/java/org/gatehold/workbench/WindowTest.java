package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.gatehold.holding.Result;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class WindowTest extends ApplicationTest {
    private MainWindow window;
    private final List<Result> shown = new CopyOnWriteArrayList<>();

    @Override
    public void start(Stage stage) {
        window = new MainWindow(stage);
        window.workspace
                .scene()
                .addListener((property, before, scene) ->
                        scene.ifPresent(now -> shown.add(now.comparison().result())));
        window.show(Optional.empty());
    }

    private void await(Callable<Boolean> condition) throws Exception {
        WaitForAsyncUtils.waitFor(
                90, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(condition).get());
    }

    private void awaitPlan() throws Exception {
        await(() -> !shown.isEmpty() && !window.workspace.planning().running().get());
    }

    @Test
    void movingRhoStreamsEpochsAndChangesTheFigures() throws Exception {
        awaitPlan();
        String before = lookup("#stat-0").queryAs(Label.class).getText();
        shown.clear();
        interact(() -> lookup("#rho").queryAs(Slider.class).requestFocus());
        type(KeyCode.END);
        awaitPlan();
        assertThat(shown).allMatch(result -> result.levers().rho() == 0.1);
        assertThat(shown.stream()
                        .map(result -> result.decided().size())
                        .distinct()
                        .toList())
                .hasSizeGreaterThan(1)
                .isSorted();
        assertThat(lookup("#stat-0").queryAs(Label.class).getText()).isNotEqualTo(before);
    }
}
