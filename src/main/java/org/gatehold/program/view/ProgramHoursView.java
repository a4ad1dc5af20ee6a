package org.gatehold.program.view;

import java.time.Instant;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.controlsfx.control.RangeSlider;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.program.ProgramCapacity;
import org.gatehold.workbench.controls.Controls;

/** A program's start and end, on one slider with two thumbs. */
final class ProgramHoursView extends VBox {
    private static final int NOTCH = 15;
    private static final int LEAST_SPAN = 28 * 60;

    private final ProgramModel model;
    private final RangeSlider slider = new RangeSlider(0, LEAST_SPAN, 0, NOTCH);
    private final Label value = Controls.wrapped("", "lever-value");
    private final Label accepted = Controls.wrapped("", "muted");
    private final Label needless = Controls.wrapped("", "sentence");
    private boolean showing;

    ProgramHoursView(ProgramModel model) {
        this.model = model;
        slider.setId("program-hours");
        slider.setAccessibleText("Start and end of the program");
        slider.setBlockIncrement(NOTCH);
        slider.lowValueProperty().addListener((property, before, now) -> moved(true));
        slider.highValueProperty().addListener((property, before, now) -> moved(false));
        getChildren()
                .addAll(
                        Controls.term(
                                "Start and end",
                                "lever-name",
                                "Flights due to land between these times are in the program. End too early and aircraft hold in the air; too late and slots go unused.",
                                slider),
                        slider,
                        value,
                        accepted,
                        needless);
        needless.setId("program-needless");
        needless.managedProperty().bind(needless.textProperty().isNotEmpty());
        accepted.setId("program-acceptance");
        setSpacing(3);
    }

    /** The thumb that did not move keeps its very minute. */
    private void moved(boolean low) {
        if (!showing) {
            int start = model.start.get();
            int end = start + model.length.get();
            int notch = NOTCH * (int) Math.round((low ? slider.getLowValue() : slider.getHighValue()) / NOTCH);
            model.span(low ? Math.min(notch, end - NOTCH) : start, low ? end : Math.max(notch, start + NOTCH));
        }
    }

    void show(DisplayClock clock) {
        int start = model.start.get();
        int end = start + model.length.get();
        showing = true;
        if (!slider.isLowValueChanging() && !slider.isHighValueChanging()) {
            slider.setMin(Math.min(0, start));
            slider.setMax(Math.max(LEAST_SPAN, end));
            slider.setLowValue(slider.getMin());
            slider.setHighValue(end);
            slider.setLowValue(start);
        }
        showing = false;
        Instant zero = clock.grid().start();
        value.setText(clock.dayAndTime(zero.plusSeconds(60L * start)) + " to " + clock.time(zero.plusSeconds(60L * end))
                + ", " + Words.minutes((long) end - start));
        accepted.setText(model.scenario
                .get()
                .map(day -> ProgramCapacity.accepted(
                        day, model.airport(), zero.plusSeconds(60L * start), zero.plusSeconds(60L * end)))
                .orElse(""));
        needless.setText(model.scenario
                .get()
                .flatMap(day -> model.program.get().flatMap(program -> ProgramCapacity.needless(day, program)))
                .orElse(""));
    }
}
