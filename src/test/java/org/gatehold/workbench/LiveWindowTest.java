package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.gatehold.holding.Result;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.scenario.Rules;
import org.junit.jupiter.api.Test;

class LiveWindowTest extends Driver {
    private final List<Result> shown = new CopyOnWriteArrayList<>();

    @Override
    Optional<Path> opening() {
        return Optional.empty();
    }

    @Test
    void movingRhoStreamsEpochsAndChangesTheFigures() throws Exception {
        awaitPlan();
        await(() -> text("stat-name-0").endsWith("flown"));
        String flown = text("stat-0");
        interact(() ->
                lookup("#flown-against").queryComboBox().getSelectionModel().selectFirst());
        await(() -> text("sentence").contains("no program"));
        assertThat(text("stat-0"))
                .as("the baseline leaves the plan's figure alone")
                .isEqualTo(flown);
        clickOn("#on-paper");
        String before = text("stat-0");
        assertThat(before)
                .isEqualTo(display().comparison().headline().passengerDelay().shown())
                .isNotEqualTo(flown);
        interact(() -> {
            window.workspace
                    .display()
                    .addListener((property, old, display) ->
                            display.ifPresent(now -> shown.add(now.comparison().result())));
            Slider rho = lookup("#rho").queryAs(Slider.class);
            rho.setValue(2);
            rho.setValue(10);
        });
        awaitPlan();
        assertThat(shown)
                .as("the request that was overtaken never appears")
                .allMatch(result -> result.levers().rho() == 0.1);
        assertThat(shown.stream()
                        .map(result -> result.decided().size())
                        .distinct()
                        .toList())
                .hasSizeGreaterThan(1)
                .isSorted();
        assertThat(text("stat-0")).isNotEqualTo(before);
    }

    @Test
    void epochsCanBeScrubbedAndStopKeepsAPlan() throws Exception {
        awaitPlan();
        clickOn("#epochs");
        await(() -> text("status").startsWith("Replaying epoch"));
        int epoch = display().epoch().number();
        type(KeyCode.LEFT);
        await(() -> display().epoch().number() == epoch - 1);
        interact(() -> {
            window.workspace.move(levers -> levers.withRho(0.05));
            window.workspace.planning().stop();
        });
        awaitPlan();
        assertThat(text("status")).startsWith("Stopped");
        assertThat(display().comparison().result().levers().rho()).isEqualTo(0.05);
    }

    @Test
    void switchingRulesPlansAgainAndSaysSo() throws Exception {
        awaitPlan();
        assertThat(text("rules-in-force")).isEqualTo("Operational rules");
        interact(() -> window.workspace.change(project -> project.withRules(Rules.PAPER)));
        awaitPlan();
        assertThat(text("rules-in-force")).isEqualTo("The paper's rules");
        assertThat(display().caption()).contains("The paper's rules");
        assertThat(display().comparison().result().levers().measure()).isEqualTo(DelayMeasure.SCHEDULED);
        interact(window.workspace::undo);
        awaitPlan();
        assertThat(display().day().settings().rules()).isEqualTo(Rules.OPERATIONAL);
    }
}
