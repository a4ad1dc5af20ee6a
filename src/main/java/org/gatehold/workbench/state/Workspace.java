package org.gatehold.workbench.state;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.gatehold.charts.Clock;
import org.gatehold.charts.Comparison;
import org.gatehold.charts.Focus;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Scene;
import org.gatehold.holding.Levers;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Timetable;

/** The state that linked views share: the inputs, the plan made from them, and the selection. It touches no control. */
public final class Workspace {
    private final ObjectProperty<Optional<Inputs>> inputs = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Scene>> scene = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty localTime = new SimpleBooleanProperty();
    private final PlanningService planning;

    public Workspace(Executor ui) {
        planning = new PlanningService(ui, this::show);
        localTime.addListener(changed -> focus(same -> same));
        planning.failure().addListener((property, before, reason) -> {
            if (!reason.isEmpty()) {
                scene.set(Optional.empty());
            }
        });
    }

    public ObservableValue<Optional<Inputs>> inputs() {
        return inputs;
    }

    /** Empty until there is a plan, and when there is none to be had. */
    public ObservableValue<Optional<Scene>> scene() {
        return scene;
    }

    public BooleanProperty localTime() {
        return localTime;
    }

    public PlanningService planning() {
        return planning;
    }

    /** The clock that the user has asked for, whether or not there is a plan yet. */
    public Clock clock(Scenario scenario) {
        return Clock.of(
                scenario, scene.get().map(shown -> shown.focus().airport()).orElse(""), localTime.get());
    }

    /** Turns to another day. */
    public void open(Inputs opened) {
        scene.set(Optional.empty());
        plan(opened);
    }

    public void move(UnaryOperator<Levers> change) {
        inputs.get().ifPresent(current -> {
            Levers levers = change.apply(current.levers());
            if (!levers.equals(current.levers())) {
                plan(new Inputs(current.scenario(), levers));
            }
        });
    }

    private void plan(Inputs changed) {
        inputs.set(Optional.of(changed));
        planning.plan(changed.scenario(), changed.levers());
    }

    private void show(Comparison comparison) {
        Focus focus = scene.get().map(Scene::focus).orElseGet(() -> Focus.on(comparison.mostCongested()));
        scene.set(Optional.of(new Scene(comparison, focus, localTime.get())));
    }

    public void focus(UnaryOperator<Focus> change) {
        scene.set(scene.get()
                .map(current -> new Scene(current.comparison(), change.apply(current.focus()), localTime.get())));
    }

    /** Selects whatever was clicked, in every view. */
    public void select(Pick pick) {
        if (pick instanceof Pick.OfFlight flight) {
            scene.get().ifPresent(current -> focus(focus -> onFlight(current.plan(), focus, flight.flight())));
        } else if (pick instanceof Pick.OfAirport airport) {
            focus(focus ->
                    focus.withAirport(airport.code()).withFlight(Timetable.NONE).withTail(""));
        } else if (pick instanceof Pick.OfPeriod period) {
            focus(focus -> focus.withPeriod(period.period()));
        } else if (pick instanceof Pick.OfCarrier carrier) {
            focus(focus -> focus.withCarrier(focus.carrier().equals(carrier.code()) ? "" : carrier.code()));
        }
    }

    /** A flight brings with it one of its airports, a limited one if it has any, and its time there. */
    private static Focus onFlight(Plan plan, Focus focus, int selected) {
        Flight flight = plan.day().flight(selected);
        boolean leaving = flight.origin().equals(focus.airport())
                || (!flight.destination().equals(focus.airport())
                        && !plan.day().scenario().limitedAirports().contains(flight.destination()));
        return focus.withFlight(selected)
                .withAirport(leaving ? flight.origin() : flight.destination())
                .withPeriod(leaving ? plan.departure(selected) : plan.arrival(selected));
    }
}
