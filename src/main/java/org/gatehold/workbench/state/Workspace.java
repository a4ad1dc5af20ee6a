package org.gatehold.workbench.state;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Pick;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.files.project.Project;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Result;
import org.gatehold.inputs.Values;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Timetable;

/** The state that linked views share: the project, the plan made from it, and the selection. It touches no control. */
public final class Workspace {
    /** Lever moves closer together than this are one drag, and one step to undo. */
    private static final long DRAG_NANOS = TimeUnit.MILLISECONDS.toNanos(700);

    private final ObjectProperty<Optional<Project>> project = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Comparison>> latest = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<PlanDisplay>> display = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty localTime = new SimpleBooleanProperty();
    private final BooleanProperty onPaper = new SimpleBooleanProperty();
    private final History<Project> history = new History<>();
    private final PlanningService planning;
    private final LatestTaskRunner replaying;
    private long lastLeverMove = System.nanoTime() - DRAG_NANOS;

    public Workspace(Executor ui) {
        replaying = new LatestTaskRunner(ui);
        planning = new PlanningService(ui, comparison -> {
            replaying.cancel();
            latest.set(Optional.of(comparison));
            show(comparison);
        });
        localTime.addListener((property, before, local) -> focus(same -> same));
        planning.failure().addListener((property, before, reason) -> {
            if (!reason.isEmpty()) {
                clearPlan();
            }
        });
    }

    public ObservableValue<Optional<Project>> project() {
        return project;
    }

    /** The run as far as it has come, whichever epoch is on show. */
    public ObservableValue<Optional<Comparison>> latest() {
        return latest;
    }

    /** What the views show. Empty until there is a plan, and when there is none to be had. */
    public ObservableValue<Optional<PlanDisplay>> display() {
        return display;
    }

    public BooleanProperty localTime() {
        return localTime;
    }

    /** Whether the user has asked for a finished plan's figures on paper, and not as flown. */
    public BooleanProperty onPaper() {
        return onPaper;
    }

    public PlanningService planning() {
        return planning;
    }

    /** The clock that the user has asked for, whether or not there is a plan yet. */
    public DisplayClock clock(Scenario scenario) {
        return DisplayClock.of(
                scenario, display.get().map(shown -> shown.focus().airport()).orElse(""), localTime.get());
    }

    /** Turns to another project. */
    public void open(Project opened) {
        history.clear();
        clearPlan();
        project.set(Optional.of(opened));
        planning.plan(opened.scenario(), opened.levers());
    }

    private void clearPlan() {
        replaying.cancel();
        latest.set(Optional.empty());
        display.set(Optional.empty());
    }

    public void move(UnaryOperator<Levers> change) {
        adjust(current -> current.withLevers(change.apply(current.levers())));
    }

    /** Keeps what has been set for a feature with the project. */
    public void setInputs(String feature, Values values) {
        adjust(current -> current.withInputs(feature, values.texts()));
    }

    /** Makes a change that is one step to undo with those just before it, as in a drag. */
    public void adjust(UnaryOperator<Project> change) {
        project.get().ifPresent(current -> {
            Project changed = change.apply(current);
            if (!changed.equals(current)) {
                if (System.nanoTime() - lastLeverMove >= DRAG_NANOS) {
                    history.leave(current);
                }
                turnTo(current, changed);
                lastLeverMove = System.nanoTime();
            }
        });
    }

    /** Makes a change that can be undone, and re-plans if it calls for that. */
    public void change(UnaryOperator<Project> change) {
        project.get().ifPresent(current -> {
            Project changed = change.apply(current);
            if (!changed.equals(current)) {
                history.leave(current);
                turnTo(current, changed);
            }
        });
    }

    /** Shows a run that has already been made, with the scenario and levers it was made from. */
    public void load(Scenario scenario, Result result) {
        project.get().ifPresent(current -> {
            history.leave(current);
            project.set(Optional.of(current.withScenario(scenario).withLevers(result.levers())));
            planning.show(scenario, result);
        });
    }

    public void undo() {
        project.get().ifPresent(current -> history.undo(current).ifPresent(earlier -> turnTo(current, earlier)));
    }

    public void redo() {
        project.get().ifPresent(current -> history.redo(current).ifPresent(later -> turnTo(current, later)));
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    public boolean canRedo() {
        return history.canRedo();
    }

    private void turnTo(Project current, Project changed) {
        lastLeverMove = System.nanoTime() - DRAG_NANOS;
        project.set(Optional.of(changed));
        if (!changed.levers().equals(current.levers()) || !changed.scenario().equals(current.scenario())) {
            replaying.cancel();
            Optional<Result> made = latest.get()
                    .map(Comparison::result)
                    .filter(result -> result.levers().plansLike(changed.levers())
                            && changed.scenario().equals(current.scenario()));
            if (made.isPresent() && !planning.solving()) {
                planning.show(
                        changed.scenario(), made.get().ordered(changed.levers().ordering()));
            } else {
                planning.plan(changed.scenario(), changed.levers());
            }
        }
    }

    /** Shows the plan as it stood after this many epochs of the latest run. */
    public void replay(int epochs) {
        latest.get()
                .filter(run -> epochs >= 1 && epochs <= run.result().decided().size())
                .ifPresent(run -> replaying.start(
                        job -> {
                            Comparison then = epochs == run.result().decided().size()
                                    ? run
                                    : Comparison.of(run.result().after(epochs), run.baseline());
                            job.post(() -> show(then));
                        },
                        planning::fail));
    }

    private void show(Comparison comparison) {
        Focus focus = display.get()
                .map(before -> carriedOver(before, comparison))
                .orElseGet(() -> Focus.on(comparison.mostCongested()));
        display.set(Optional.of(new PlanDisplay(comparison, focus, localTime.get())));
    }

    /** An edit can move the selected flight in the list, or take it or the airport away. */
    private static Focus carriedOver(PlanDisplay before, Comparison now) {
        Focus focus = before.focus();
        Focus kept = focus.hasFlight()
                ? focus.withFlight(now.day()
                        .timetable()
                        .find(before.day().flight(focus.flight()).id()))
                : focus;
        return now.scheduledTraffic().at(focus.airport()).isEmpty() ? kept.withAirport(now.mostCongested()) : kept;
    }

    public void focus(UnaryOperator<Focus> change) {
        display.get().ifPresent(current -> {
            Focus focus = change.apply(current.focus());
            if (!focus.equals(current.focus()) || current.localTime() != localTime.get()) {
                display.set(Optional.of(new PlanDisplay(current.runs(), focus, localTime.get())));
            }
        });
    }

    /** Selects whatever was clicked, in every view. */
    public void select(Pick pick) {
        if (pick instanceof Pick.OfFlight flight) {
            display.get()
                    .filter(current -> flight.flight() < current.day().size())
                    .ifPresent(current -> focus(focus -> onFlight(current.plan(), focus, flight.flight())));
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
        List<String> limited = plan.day().scenario().constrainedAirports();
        boolean leaving = flight.origin().equals(focus.airport())
                || (!flight.destination().equals(focus.airport()) && !limited.contains(flight.destination()));
        return focus.withFlight(selected)
                .withAirport(leaving ? flight.origin() : flight.destination())
                .withPeriod(leaving ? plan.departure(selected) : plan.arrival(selected));
    }
}
