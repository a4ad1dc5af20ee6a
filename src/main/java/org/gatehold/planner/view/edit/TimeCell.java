package org.gatehold.planner.view.edit;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.gatehold.charts.DisplayClock;
import org.gatehold.workbench.controls.TimePicker;
import org.jspecify.annotations.Nullable;

/** A cell that tells its time on the window's clock, and is changed with a picker. */
final class TimeCell<R> extends TableCell<R, String> {
    private final Supplier<Optional<DisplayClock>> clock;

    TimeCell(Supplier<Optional<DisplayClock>> clock) {
        this.clock = clock;
    }

    @Override
    public void startEdit() {
        super.startEdit();
        clock.get().filter(on -> isEditing()).ifPresent(on -> {
            TimePicker picker = new TimePicker("cell-time", this::commitEdit);
            picker.show(getItem(), on);
            picker.setOnAction(event -> {
                picker.commit();
                cancelEdit();
                event.consume();
            });
            picker.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.ESCAPE) {
                    picker.setText(TimePicker.words(getItem(), on));
                    cancelEdit();
                    event.consume();
                }
            });
            setText(null);
            setGraphic(picker);
            picker.requestFocus();
            picker.selectAll();
        });
    }

    @Override
    public void cancelEdit() {
        super.cancelEdit();
        tell(getItem());
    }

    @Override
    protected void updateItem(@Nullable String time, boolean empty) {
        super.updateItem(time, empty);
        if (!isEditing()) {
            tell(time);
        }
    }

    private void tell(@Nullable String time) {
        setGraphic(null);
        setText(
                time == null
                        ? null
                        : clock.get().map(on -> TimePicker.words(time, on)).orElse(time));
    }
}
