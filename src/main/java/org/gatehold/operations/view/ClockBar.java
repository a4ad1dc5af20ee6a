package org.gatehold.operations.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.gatehold.charts.Words;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The desk's clock, and the buttons that move it. */
final class ClockBar extends HBox {
    /** Minutes of the day for each second. */
    private static final List<Integer> SPEEDS = List.of(1, 5, 15, 30);

    private int speed = 5;

    ClockBar(DeskModel model, ObservableValue<Boolean> local, Runnable debrief) {
        super(8);
        setAlignment(Pos.CENTER_LEFT);
        Label time = Controls.label("", "stat-value");
        time.setId("desk-time");
        time.setMinWidth(USE_PREF_SIZE);
        time.textProperty()
                .bind(local.flatMap(zoned -> model.frame.map(
                        shown -> shown.map(frame -> frame.clock(zoned).time(frame.time()))
                                .orElse(""))));
        Button back = Controls.button("desk-back", "Back", Feather.SKIP_BACK, model::stepBack);
        back.setTooltip(Controls.tip("Goes back an epoch, and drops any later decisions."));
        Button play = Controls.button("desk-play", "Play", Feather.PLAY, () -> model.playing.set(!model.playing.get()));
        play.setPrefWidth(90);
        Button step = Controls.button("desk-step", "", Feather.SKIP_FORWARD, model::step);
        step.setTooltip(Controls.tip("Goes on to the next epoch, or to any news before it."));
        Button finish = Controls.button("desk-finish", "", Feather.FLAG, debrief);
        finish.setTooltip(Controls.tip("Flies the rest of the day with no more decisions, and shows how it went."));
        DropDown<Integer> speeds = new DropDown<Integer>(
                        "desk-speed", minutes -> minutes + " min a second", chosen -> speed = chosen)
                .show(SPEEDS, speed);
        speeds.setAccessibleText("Speed");
        getChildren().addAll(time, back, play, speeds, step, finish);

        Timeline ticks = new Timeline(new KeyFrame(javafx.util.Duration.seconds(1), tick -> {
            if (!model.busy.get()) {
                model.advance(speed);
            }
        }));
        ticks.setCycleCount(Animation.INDEFINITE);
        model.playing.subscribe(playing -> {
            play.setText(playing ? "Pause" : "Play");
            play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
            if (playing) {
                ticks.playFromStart();
            } else {
                ticks.stop();
            }
        });
        model.frame.subscribe(shown -> {
            boolean over = shown.filter(DeskFrame::over).isPresent();
            setDisable(shown.isEmpty());
            back.setDisable(model.atDawn());
            play.setDisable(over);
            step.setDisable(over);
            step.setText("Step " + Words.minutes(model.epochMinutes()));
            finish.setText(over ? "Read the debrief" : "Finish the day");
            finish.getStyleClass().remove(Styles.ACCENT);
            finish.getStyleClass().addAll(over ? List.of(Styles.ACCENT) : List.of());
        });
    }
}
