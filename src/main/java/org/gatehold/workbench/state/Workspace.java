package org.gatehold.workbench.state;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Pick;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.RunMaker;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.decisions.Levers;
import org.gatehold.files.project.Project;
import org.gatehold.holding.Result;
import org.gatehold.inputs.RunChoice;
import org.gatehold.inputs.Values;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/** The state that linked views share: the project, the run made from it, and the selection. It touches no control. */
public final class Workspace {
    /** Lever moves closer together than this are one drag, and one step to undo. */
    private static final long DRAG_NANOS = TimeUnit.MILLISECONDS.toNanos(700);

    private final ObjectProperty<Optional<Project>> project = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<RunPair>> latest = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<PlanDisplay>> display = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty localTime = new SimpleBooleanProperty();
    private final RunMaker maker = new RunMaker();
    private final TaskExecutor tasks;
    private final History<Project> history = new History<>();
    private final PlanningService planning;
    private final LatestTaskRunner replaying;
    private String dayInWords = "";
    private long lastLeverMove = System.nanoTime() - DRAG_NANOS;

    public Workspace(TaskExecutor tasks) {
        this.tasks = tasks;
        replaying = new LatestTaskRunner(tasks);
        planning = new PlanningService(tasks, maker, (request, runs) -> {
            replaying.cancel();
            dayInWords = request.setUp().dayInWords();
            latest.set(Optional.of(runs));
            show(runs);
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

    /** The runs as far as they have come, whichever epoch is on show. */
    public ObservableValue<Optional<RunPair>> latest() {
        return latest;
    }

    /** The same, once there is a whole day to keep, export or report on. */
    public Optional<RunPair> finished() {
        return latest.get()
                .filter(runs -> !planning.running().get()
                        && (runs.paper() != null || runs.run().over()));
    }

    /** Where views do their work. */
    public TaskExecutor tasks() {
        return tasks;
    }

    /** It remembers the runs that have been made, for any view that wants them. */
    public RunMaker maker() {
        return maker;
    }

    /** The project with the chosen capacity in its scenario, for the pages that read a scenario and its levers. */
    public Project onChosenDay(Project open) {
        RunSetUp setUp = RunSetUp.of(open);
        return open.withScenario(maker.scenarioOf(setUp)).withLevers(setUp.levers());
    }

    /** While a rate cannot be read, its field says so and the usual ones stand in. */
    public DollarRates dollars() {
        try {
            return DollarRates.of(project.get()
                    .map(open -> Values.of(open, DollarRates.FEATURE))
                    .orElse(Values.NONE));
        } catch (BadInputException unreadable) {
            return DollarRates.of(Values.NONE);
        }
    }

    /** What the views show. Empty until there is a run, and when there is none to be had. */
    public ObservableValue<Optional<PlanDisplay>> display() {
        return display;
    }

    public BooleanProperty localTime() {
        return localTime;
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
        planning.start(PlanningService.Request.of(opened));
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

    /** Makes a change that can be undone, and flies the day again if it calls for that. */
    public void change(UnaryOperator<Project> change) {
        project.get().ifPresent(current -> {
            Project changed = change.apply(current);
            if (!changed.equals(current)) {
                history.leave(current);
                turnTo(current, changed);
            }
        });
    }

    /** Turns to a kept run, and shows the plan that was kept with it, if any. */
    public void load(UnaryOperator<Project> restoring, @Nullable Result made) {
        project.get().ifPresent(current -> {
            Project changed = restoring.apply(current);
            history.leave(current);
            project.set(Optional.of(changed));
            planning.start(new PlanningService.Request(RunSetUp.of(changed).withMade(made), RunChoice.beside(changed)));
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
        PlanningService.Request request = PlanningService.Request.of(changed);
        if (!request.equals(PlanningService.Request.of(current))) {
            replaying.cancel();
            planning.start(request);
        }
    }

    /** Shows the day as it stood after this many epochs of the latest run. */
    public void replay(int epochs) {
        latest.get()
                .filter(runs -> epochs >= 1 && epochs <= runs.run().epochsPassed())
                .ifPresent(runs -> replaying.fetch(
                        () -> epochs == runs.run().epochsPassed() ? runs : maker.after(runs, epochs),
                        this::show,
                        planning::fail));
    }

    private void show(RunPair runs) {
        Focus focus = display.get().map(before -> carriedOver(before, runs)).orElseGet(() -> Focus.opening(runs));
        display.set(Optional.of(new PlanDisplay(runs, focus, localTime.get(), dayInWords)));
    }

    /** An edit can move the selected flight in the list, or take it or the airport away. */
    private static Focus carriedOver(PlanDisplay before, RunPair now) {
        Focus focus = before.focus();
        Focus kept = focus.hasFlight()
                ? focus.withFlight(now.day()
                        .timetable()
                        .find(before.day().flight(focus.flight()).id()))
                : focus;
        return now.scheduled().at(focus.airport()).isEmpty()
                ? kept.withAirport(Focus.opening(now).airport())
                : kept;
    }

    public void focus(UnaryOperator<Focus> change) {
        display.get().ifPresent(current -> {
            Focus focus = change.apply(current.focus());
            if (!focus.equals(current.focus()) || current.localTime() != localTime.get()) {
                display.set(Optional.of(new PlanDisplay(current.runs(), focus, localTime.get(), dayInWords)));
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
