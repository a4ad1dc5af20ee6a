package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TextArea;
import org.gatehold.files.project.DayRecordFile;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.operations.desk.ExerciseFile;
import org.gatehold.operations.desk.Surprise;
import org.junit.jupiter.api.Test;

class ClassPageTest extends Driver {
    @Test
    void anInstructorSetsAnExerciseAndScoresItsHandIns() throws Exception {
        awaitPlan();
        go("teach");
        go("class");
        enter("surprise-news", "The fog stays.");
        enter("surprise-time", "13:00");
        enter("surprise-until", "12:00");
        press("surprise-add");
        assertThat(text("surprise-refusal")).contains("must end after");
        enter("surprise-until", "17:00");
        press("surprise-add");
        interact(() -> lookup("#exercise-briefing").queryAs(TextArea.class).setText("Land them."));
        Path file = answer("in/set.exercise");
        press("exercise-save-the-exercise");
        await(() -> Files.exists(file));
        Exercise set = ExerciseFile.open(file);
        assertThat(set.briefing()).isEqualTo("Land them.");
        assertThat(set.surprises()).extracting(Surprise::news).containsExactly("The fog stays.");

        DayRecordFile.write(set.record("Ann", List.of()), folder.resolve("in/ann.day"));
        Files.writeString(folder.resolve("in/torn.day"), "{");
        clickOn("Hand-ins");
        answer("in");
        press("class-hand-ins");
        await(() -> answerOf("class").contains("1 day.") && answerOf("class").contains("torn.day"));
        assertThat(awaitChart("class-scores").data().rows()).hasSize(4);
    }

    private void press(String id) {
        interact(() -> lookup("#" + id).queryButton().fire());
    }
}
