package org.gatehold.workbench.planner;

import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.gatehold.charts.Scene;
import org.gatehold.charts.WhyLate;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;
import org.gatehold.workbench.chart.Bench;
import org.gatehold.workbench.chart.Controls;
import org.gatehold.workbench.state.Edits;
import org.gatehold.workbench.state.Lane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Says why the selected flight is late, and pins, exempts or releases it. */
final class FlightCard extends HBox {
    private final Bench bench;
    private final Label why = Controls.wrapped("", "sentence");
    private final Lane explaining = new Lane(Platform::runLater);
    private final Button pin = Controls.button(
            "pin",
            "Pin",
            Feather.ANCHOR,
            () -> setPin(scene -> scene.plan().departureDelay(scene.focus().flight()) * scene.periodMinutes()));
    private final Button exempt = Controls.button("exempt", "Exempt", Feather.SHIELD, () -> setPin(scene -> 0));
    private final Button release = Controls.button("release", "Release", Feather.UNLOCK, () -> setPin(scene -> null));

    FlightCard(Bench bench) {
        this.bench = bench;
        getStyleClass().add("flight-card");
        managedProperty().bind(visibleProperty());
        setVisible(false);
        why.setId("why-late");
        why.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(why, Priority.ALWAYS);
        pin.setTooltip(Controls.tip("Fixes this flight's departure where the plan has it now"));
        exempt.setTooltip(Controls.tip("Makes this flight leave on time, whatever that costs the others"));
        release.managedProperty().bind(release.visibleProperty());
        pin.managedProperty().bind(pin.visibleProperty());
        pin.visibleProperty().bind(release.visibleProperty().not());
        Button follow = Controls.button("follow", "Follow tail", Feather.NAVIGATION, () -> bench.workspace()
                .scene()
                .getValue()
                .ifPresent(scene -> bench.workspace()
                        .focus(focus -> focus.withTail(
                                scene.day().flight(focus.flight()).tail()))));
        getChildren()
                .addAll(
                        why,
                        follow,
                        pin,
                        release,
                        exempt,
                        Controls.iconButton("deselect", "Deselect the flight", Feather.X, () -> bench.workspace()
                                .focus(focus -> focus.withFlight(Timetable.NONE))));
        bench.workspace().scene().addListener((property, before, scene) -> {
            setVisible(scene.filter(shown -> shown.focus().hasFlight()).isPresent());
            scene.filter(shown -> isVisible()).ifPresent(this::show);
        });
    }

    private void show(Scene scene) {
        Flight flight = scene.day().flight(scene.focus().flight());
        release.setVisible(flight.pinnedDelayMinutes() != null);
        exempt.setDisable(Integer.valueOf(0).equals(flight.pinnedDelayMinutes()));
        explaining.start(
                job -> {
                    String text = WhyLate.of(scene.comparison(), scene.focus().flight());
                    job.post(() -> why.setText(text));
                },
                why::setText);
    }

    private void setPin(Function<Scene, @Nullable Integer> minutes) {
        bench.workspace().scene().getValue().ifPresent(scene -> bench.edits()
                .apply(
                        Edits.pinning(scene.day().flight(scene.focus().flight()).id(), minutes.apply(scene)),
                        bench.desk()::complain));
    }
}
