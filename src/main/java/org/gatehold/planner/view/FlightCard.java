package org.gatehold.planner.view;

import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.report.FigureExport;
import org.gatehold.files.AtomicFiles;
import org.gatehold.planner.charts.StoryChart;
import org.gatehold.planner.charts.WhyLate;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.state.Edits;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Says why the selected flight is late, saves that as a slide, and pins or releases it. */
final class FlightCard extends HBox {
    private final ViewContext context;
    private final Label why = Controls.wrapped("", "sentence");
    private final LatestTaskRunner explaining;
    private final Button pin = Controls.button(
            "pin",
            "Pin",
            Feather.ANCHOR,
            () -> setPin(
                    display -> display.plan().departureDelay(display.focus().flight()) * display.periodMinutes()));
    private final Button pinOnTime =
            Controls.button("pin-on-time", "Pin on time", Feather.SHIELD, () -> setPin(display -> 0));
    private final Button release = Controls.button("release", "Release", Feather.UNLOCK, () -> setPin(display -> null));

    FlightCard(ViewContext context) {
        explaining = new LatestTaskRunner(context.workspace().tasks());
        this.context = context;
        getStyleClass().add("flight-card");
        managedProperty().bind(visibleProperty());
        setVisible(false);
        why.setId("why-late");
        why.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(why, Priority.ALWAYS);
        pin.setTooltip(Controls.tip("Fixes this flight's departure where it is now"));
        pinOnTime.setTooltip(Controls.tip("Pins this flight at no delay, whatever that costs the others"));
        release.managedProperty().bind(release.visibleProperty());
        pin.managedProperty().bind(pin.visibleProperty());
        pin.visibleProperty().bind(release.visibleProperty().not());

        getChildren()
                .addAll(
                        why,
                        slideButton("slide", context),
                        pin,
                        release,
                        pinOnTime,
                        Controls.iconButton("deselect", "Deselect the flight", Feather.X, () -> context.workspace()
                                .focus(focus -> focus.withFlight(Timetable.NONE))));
        context.workspace().display().addListener((property, before, display) -> {
            setVisible(display.filter(shown -> shown.focus().hasFlight()).isPresent());
            display.filter(shown -> isVisible()).ifPresent(this::show);
        });
    }

    private void show(PlanDisplay display) {
        Flight flight = display.day().flight(display.focus().flight());
        release.setVisible(flight.pinnedDelayMinutes() != null);
        pinOnTime.setDisable(Integer.valueOf(0).equals(flight.pinnedDelayMinutes()));
        explaining.fetch(
                () -> (display.runs().paper() == null ? "" : "On paper, ")
                        + WhyLate.of(display, display.focus().flight()),
                why::setText,
                failure -> why.setText(failure.words()));
    }

    /** Saves the time line of the selected flight, or else of the longest hold. */
    static Button slideButton(String id, ViewContext context) {
        Button slide = Controls.button(id, "Save as slide…", Feather.DOWNLOAD, () -> context.workspace()
                .display()
                .getValue()
                .ifPresent(display -> context.services()
                        .export(
                                display.focus().hasFlight()
                                        ? display.day()
                                                .flight(display.focus().flight())
                                                .id()
                                        : "longest-hold",
                                "png",
                                file -> AtomicFiles.write(
                                        file, FigureExport.slide(canvas -> StoryChart.draw(display, canvas)
                                                .captioned(display.caption()))))));
        slide.setTooltip(
                Controls.tip("Saves this flight's time line, with its orders and their reasons, as a picture"));
        return slide;
    }

    private void setPin(Function<PlanDisplay, @Nullable Integer> minutes) {
        context.workspace().display().getValue().ifPresent(display -> context.edits()
                .apply(
                        Edits.pinning(
                                display.day().flight(display.focus().flight()).id(), minutes.apply(display)),
                        context.services()::complain));
    }
}
