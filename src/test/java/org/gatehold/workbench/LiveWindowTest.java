package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.gatehold.charts.Words;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.scenario.Rules;
import org.junit.jupiter.api.Test;

class LiveWindowTest extends Driver {
    @Test
    void rhoIsMovedTheEpochsAreScrubbedAndTheLongestHoldBecomesASlide() throws Exception {
        awaitPlan();
        assertThat(text("sentence")).contains("Live plan", "No program");
        await(() -> text("small-print").matches("Over \\d+ sampled days.*"));

        interact(() -> lookup("#rho").queryAs(Slider.class).setValue(10));
        awaitPlan();
        String card = text("stat-0");
        assertThat(display().run().levers().rho()).isEqualTo(0.1);
        assertThat(card).isEqualTo(Words.number(display().run().passengerHours()) + " h");

        clickOn("#epochs");
        await(() -> text("status").startsWith("Replaying"));
        int epoch = display().run().epochsPassed();
        type(KeyCode.LEFT);
        await(() -> display().run().epochsPassed() == epoch - 1);
        awaitChart("overview-demand");
        await(() -> drawn("overview-demand").summary().contains("Expected"));
        assertThat(text("stat-0")).as("the cards stay with the whole day").isEqualTo(card);

        choose("beside", "The same at rho 0");
        assertThat(text("sentence")).contains("Live plan, rho 0");
        clickOn("#tab-holds");
        await(() -> text("reasons").contains("held by orders"));
        Path slide = answer("hold.png");
        clickOn("#longest-slide");
        await(() -> Files.exists(slide));

        Path edcts = answer("edcts.csv");
        menu("Export its EDCTs");
        await(() -> Files.exists(edcts));
        assertThat(edcts).content().contains("Live plan");
    }

    @Test
    void onlyThePlanOnPaperHasRulesAndAGap() throws Exception {
        awaitPlan();
        assertThat(lookup("#levers-more").query().isVisible()).isFalse();
        assertThat(text("status")).isEqualTo("Flown to the end");

        choose("policy", "Plan on paper");
        assertThat(lookup("#levers-more").query().isVisible()).isTrue();
        assertThat(text("status")).containsPattern("Planned · (gap|proven)");
        assertThat(text("small-print")).startsWith("Operational rules");

        interact(() -> window.workspace.change(project -> project.withRules(Rules.PAPER)));
        awaitPlan();
        assertThat(display().caption()).contains("Plan on paper", "The paper's rules");
        assertThat(display().run().levers().measure()).isEqualTo(DelayMeasure.SCHEDULED);
    }

    @Test
    void typingInATableOutlastsAnEditAndTheRunThatFollows() throws Exception {
        awaitPlan();
        go("edit");
        clickOn("#tab-settings");
        await(() -> lookup("360").tryQuery().isPresent());
        doubleClickOn("360").write("4");

        interact(() -> window.workspace.change(project -> project.withScenario(
                project.scenario().withSettings(project.scenario().settings().withCancellationCost(900.0)))));
        awaitPlan();
        write("20").type(KeyCode.ENTER);

        await(() -> project().scenario().settings().maxDelayMinutes() == 420);
        assertThat(project().scenario().settings().cancellationCost()).isEqualTo(900);
    }
}
