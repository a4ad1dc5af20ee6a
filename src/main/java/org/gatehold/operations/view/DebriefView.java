package org.gatehold.operations.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.DayRecordFile;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.CommandText;
import org.gatehold.operations.desk.Debrief;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.policies.desk.Decision;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;
import org.kordamp.ikonli.feather.Feather;

/** The finished day beside the policies. It would give the future away, so it waits for the last landing. */
final class DebriefView extends StudyPane {

    private final DeskModel model;
    private final TextField player = new TextField();

    DebriefView(DeskModel model, ViewContext context) {
        super(
                "debrief",
                "Debrief",
                "How did your day go, beside other ways of running it through the same delays?",
                context);
        this.model = model;
        Button finish = form.button(
                "Finish the day", "Flies the rest of the day with no more decisions.", Feather.FLAG, model::finish);
        finish.getStyleClass().add(Styles.ACCENT);
        finish.managedProperty().bind(finish.visibleProperty());
        form.note("Your decisions are saved with the project. To try something else, go back at the desk.");
        form.section("For a class");
        player.setId("debrief-player");
        form.getChildren().add(Controls.stacked("Your name", "It goes in the file that you hand in.", player));
        Button handIn = form.button(
                "Hand in", "Saves your decisions as a file for the instructor.", Feather.SEND, this::handIn);
        handIn.setText("Hand in…");
        model.frame.subscribe(shown -> {
            finish.setVisible(shown.isPresent() && !over());
            handIn.setDisable(!over());
        });
        Stream.<ObservableValue<?>>of(
                        model.frame, model.busy, context.workspace().localTime())
                .forEach(watched -> watched.addListener((property, before, now) -> refresh()));
    }

    private boolean over() {
        return model.frame.get().filter(DeskFrame::over).isPresent();
    }

    private void handIn() {
        model.exercise
                .get()
                .map(day -> day.record(player.getText(), model.decisions.get()))
                .ifPresent(day -> context.services()
                        .export(
                                day.player().isEmpty() ? "my-day" : day.player().replaceAll("[^\\p{L}\\p{N}]+", "-"),
                                DayRecordFile.EXTENSION,
                                file -> DayRecordFile.write(day, file)));
    }

    @Override
    protected String waitingFor() {
        return model.busy.get()
                ? "Waiting for the day to be flown…"
                : over() ? "" : "The day is not over yet. Go on at the desk, or press Finish the day.";
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Exercise day = model.exercise.get().orElseThrow();
        List<Decision> made = model.decisions.get();
        DisplayClock clock = model.frame
                .get()
                .orElseThrow()
                .clock(context.workspace().localTime().get());
        return new BackgroundResult.Request<>(
                List.of(day, made, clock),
                (stop, progress, partial) -> Debrief.of(day, made, "", clock, stop, progress));
    }

    @Override
    protected String command(Project project) {
        return model.decisions.get().isEmpty() ? "" : CommandText.of("fly", List.of(CommandText.SCENARIO), List.of());
    }
}
