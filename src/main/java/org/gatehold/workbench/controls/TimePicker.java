package org.gatehold.workbench.controls;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Popup;
import org.gatehold.charts.DisplayClock;
import org.gatehold.files.TimeReader;
import org.gatehold.scenario.UnreadableException;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * A time on the window's clock, chosen from the day's quarter hours or typed like 17:30. It is kept as the text that the
 * command line takes, which is blank for no time. What cannot be read is passed on as typed, for its owner to refuse.
 */
public final class TimePicker extends CustomTextField {
    private static final Duration STEP = Duration.ofMinutes(15);
    private static final int STEPS_LISTED = 36 * 4;

    private final Consumer<String> onChange;
    private final Popup popup = new Popup();
    private String value = "";
    private String likely = "";
    private @Nullable DisplayClock clock;

    public TimePicker(String id, Consumer<String> onChange) {
        this.onChange = onChange;
        setId(id);
        setPrefColumnCount(11);
        setTooltip(
                Controls.tip("Choose a time, or type one like 17:30 or 18 Apr 01:00. The down arrow opens the list."));
        StackPane opener = new StackPane(new FontIcon(Feather.CLOCK));
        opener.setId(id + "-open");
        opener.setCursor(Cursor.HAND);
        opener.setOnMouseClicked(event -> open());
        setRight(opener);
        popup.setAutoHide(true);
        setOnAction(event -> commit());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN) {
                open();
                event.consume();
            }
        });
        focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
    }

    /** Shows a time without telling of it. What is being typed stays, unless the time or the clock is new. */
    public void show(String time, DisplayClock on) {
        if (!time.equals(value) || !on.equals(clock)) {
            value = time;
            clock = on;
            setText(words(time, on));
        }
    }

    /** Where the list opens while there is no time. */
    public void openAt(String time) {
        likely = time;
    }

    /** A time's text as the window tells it. Any other text is left as it is. */
    public static String words(String time, DisplayClock clock) {
        return instant(time).map(clock::dayAndTime).orElse(time);
    }

    private static Optional<Instant> instant(String time) {
        try {
            return time.isBlank() ? Optional.empty() : Optional.of(TimeReader.STRICT.instant(time));
        } catch (UnreadableException notATime) {
            return Optional.empty();
        }
    }

    /** Takes what has been typed, as Enter does. */
    public void commit() {
        DisplayClock on = clock;
        String typed = getText().strip();
        if (on != null && !typed.equals(words(value, on))) {
            choose(on.read(typed).map(TimeReader::write).orElse(typed), on);
        }
    }

    private void choose(String time, DisplayClock on) {
        value = time;
        setText(words(time, on));
        onChange.accept(time);
    }

    private void open() {
        DisplayClock on = clock;
        if (on == null) {
            return;
        }
        Instant first = on.grid().start().truncatedTo(ChronoUnit.HOURS);
        List<Instant> times = Stream.iterate(first, time -> time.plus(STEP))
                .limit(STEPS_LISTED)
                .toList();
        ListView<String> list = new ListView<>();
        list.setId(getId() + "-times");
        list.getStyleClass().add(Styles.DENSE);
        list.getItems().setAll(times.stream().map(on::dayAndTime).toList());
        list.setPrefSize(Math.max(175, getWidth()), 280);
        long steps = instant(value)
                .or(() -> instant(likely))
                .map(time -> Duration.between(first, time).dividedBy(STEP))
                .orElse(0L);
        int near = (int) Math.max(0, Math.min(STEPS_LISTED - 1, steps));
        list.getSelectionModel().select(near);
        list.scrollTo(Math.max(0, near - 4));
        Runnable take = () -> {
            popup.hide();
            choose(
                    TimeReader.write(
                            times.get(Math.max(0, list.getSelectionModel().getSelectedIndex()))),
                    on);
        };
        list.setCellFactory(view -> {
            ListCell<String> cell = new ListCell<>();
            cell.textProperty().bind(cell.itemProperty());
            cell.setOnMouseClicked(event -> take.run());
            return cell;
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                take.run();
                event.consume();
            } else if (event.getCode() == KeyCode.ESCAPE) {
                popup.hide();
                event.consume();
            }
        });
        popup.getContent().setAll(List.of(list));
        Point2D corner = localToScreen(0, getHeight());
        popup.show(this, corner.getX(), corner.getY());
        list.requestFocus();
    }
}
