package org.gatehold.program.view;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.controlsfx.control.RangeSlider;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.program.ProgramCapacity;
import org.gatehold.workbench.controls.Controls;

/** A program's start and end, on one slider with two thumbs. */
final class ProgramHoursView extends VBox {
    private static final int NOTCH_MINUTES = 15;
    private static final Duration NOTCH = Duration.ofMinutes(NOTCH_MINUTES);
    private static final int LEAST_SPAN = 28 * 60;

    private final ProgramModel model;
    private final RangeSlider slider = new RangeSlider(0, LEAST_SPAN, 0, NOTCH_MINUTES);
    private final Label value = Controls.wrapped("", "lever-value");
    private final Label accepted = Controls.wrapped("", "muted");
    private final Label needless = Controls.wrapped("", "sentence");

    /** The slider counts minutes from this. */
    private Instant zero = Instant.EPOCH;

    private boolean showing;

    ProgramHoursView(ProgramModel model) {
        this.model = model;
        slider.setId("program-hours");
        slider.setAccessibleText("Start and end of the program");
        slider.setBlockIncrement(NOTCH_MINUTES);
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
            Instant notch = zero.plus(NOTCH.multipliedBy(
                    Math.round((low ? slider.getLowValue() : slider.getHighValue()) / NOTCH_MINUTES)));
            if (low) {
                model.span(Collections.min(List.of(notch, model.until().minus(NOTCH))), model.until());
            } else {
                model.span(
                        model.from(),
                        Collections.max(List.of(notch, model.from().plus(NOTCH))));
            }
        }
    }

    void show(DisplayClock clock) {
        zero = clock.grid().start();
        int start = (int) Duration.between(zero, model.from()).toMinutes();
        int end = (int) Duration.between(zero, model.until()).toMinutes();
        showing = true;
        if (!slider.isLowValueChanging() && !slider.isHighValueChanging()) {
            slider.setMin(Math.min(0, start));
            slider.setMax(Math.max(LEAST_SPAN, end));
            slider.setLowValue(slider.getMin());
            slider.setHighValue(end);
            slider.setLowValue(start);
        }
        showing = false;
        value.setText(clock.dayAndTime(model.from()) + " to " + clock.time(model.until()) + ", "
                + Words.minutes((long) end - start));
        accepted.setText(model.scenario
                .get()
                .map(day -> ProgramCapacity.accepted(day, model.airport(), model.from(), model.until()))
                .orElse(""));
        needless.setText(model.scenario
                .get()
                .flatMap(day -> model.program.get().flatMap(program -> ProgramCapacity.needless(day, program)))
                .orElse(""));
    }
}
