package org.gatehold.workbench.controls;

import java.util.function.IntConsumer;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A named slider with notches, which tells of a user's moves but not of the program's. */
public final class LeverSlider extends VBox {
    private final Slider slider = new Slider();
    private final Label value = new Label();
    private boolean showing;
    private int notch;

    public LeverSlider(String id, String name, String meaning, IntConsumer onMove) {
        Label title = Controls.term(name, "lever-name", meaning, slider);
        value.setMinWidth(USE_PREF_SIZE);
        value.getStyleClass().add("lever-value");
        slider.setId(id);
        slider.setAccessibleText(name);
        slider.setBlockIncrement(1);
        slider.setMajorTickUnit(1);
        slider.setMinorTickCount(0);
        slider.setSnapToTicks(true);
        slider.valueProperty().addListener((property, before, position) -> {
            int nearest = (int) Math.round(position.doubleValue());
            if (!showing && nearest != notch) {
                notch = nearest;
                onMove.accept(nearest);
            }
        });
        getChildren().addAll(new HBox(4, title, Controls.spring(), value), slider);
    }

    public void show(int least, int most, int current, String text) {
        showing = true;
        slider.setMin(least);
        slider.setMax(most);
        if (!slider.isValueChanging()) {
            slider.setValue(current);
            notch = current;
        }
        value.setText(text);
        showing = false;
    }
}
