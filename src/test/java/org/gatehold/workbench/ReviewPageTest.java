package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.TextArea;
import org.gatehold.RealDays;
import org.gatehold.files.scenario.ScenarioWriter;
import org.junit.jupiter.api.Test;

class ReviewPageTest extends Driver {
    @Test
    void aRealDayOpensAsItWasAndIsReviewedAndReported() throws Exception {
        Path day = folder.resolve("day");
        ScenarioWriter.write(RealDays.landingEvery(4), day);
        interact(() -> window.drop(day));
        await(() -> !project().scenario().history().isEmpty());
        awaitPlan();
        assertThat(display().dayInWords()).isEqualTo("Observed capacity, with the day's own delays");

        clickOn("#tab-review");
        await(() -> text("review-advice").contains("should have run"));
        assertThat(text("review-happened")).contains("2 were cancelled and 2 were diverted");
        assertThat(awaitChart("review-arrivals").data().rows()).hasSize(3);
        assertThat(lookup("#review-causes").queryTableView().getItems()).hasSize(7);
        assertThat(lookup("#review-carriers").queryTableView().getItems()).hasSize(3);

        go("edit");
        clickOn("#tab-capacity");
        await(() -> !lookup("#capacity").queryTableView().getItems().isEmpty());
        assertThat(lookup("#sheet-add").query().isDisabled())
                .as("the observed rates are not the scenario's")
                .isTrue();
        choose("weather", "Its own weather");
        await(() -> lookup("#capacity").queryTableView().getItems().isEmpty());
        clickOn("#sheet-add");
        await(() -> project().scenario().capacity().size() == 1);
        await(() -> !lookup("#sheet-remove").query().isDisabled());
        clickOn("#sheet-remove");
        await(() -> project().scenario().capacity().isEmpty());
        choose("weather", "Observed capacity");
        go("plan");
        await(() -> lookup("#review-adopt").query().isVisible());
        clickOn("#review-adopt");
        await(() -> project().scenario().programsAt("ORD").size() == 1);
        awaitPlan();

        Path report = answer("review.html");
        clickOn("#report");
        await(() -> lookup("#report-notes").tryQuery().isPresent());
        interact(() -> lookup("#report-notes").queryAs(TextArea.class).setText("Storms to the west."));
        clickOn("Save as HTML…");
        await(() -> Files.exists(report));
        assertThat(Files.readString(report).split("<hr", -1)[0])
                .contains("Review of ORD", "should have run", "Storms to the west.");
    }
}
