package org.gatehold.workbench.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.gatehold.charts.Pick;
import org.gatehold.files.Failure;
import org.gatehold.files.project.Project;
import org.gatehold.flying.CapacitySource;
import org.gatehold.inputs.DayChoice;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.jspecify.annotations.Nullable;

/** Changes to the scenario. Each is made and validated in the background, in turn, and refused whole if it is unsound. */
public final class Edits {
    private record Edit(UnaryOperator<Scenario> change, Consumer<Failure> onRefusal) {}

    private final Workspace workspace;
    private final LatestTaskRunner tasks;
    private final Queue<Edit> waiting = new ArrayDeque<>();

    public Edits(Workspace workspace) {
        this.workspace = workspace;
        tasks = new LatestTaskRunner(workspace.tasks());
    }

    public void apply(UnaryOperator<Scenario> change, Consumer<Failure> onRefusal) {
        waiting.add(new Edit(change, onRefusal));
        if (waiting.size() == 1) {
            startNext();
        }
    }

    private void startNext() {
        Edit edit = waiting.peek();
        Scenario before = workspace.project().getValue().map(Project::scenario).orElse(null);
        if (edit == null || before == null) {
            waiting.clear();
            return;
        }
        tasks.fetch(
                () -> Validation.require(edit.change.apply(before)),
                after -> finish(() -> workspace.change(
                        project -> project.scenario().equals(before) ? adopting(project, after) : project)),
                reason -> finish(() -> edit.onRefusal.accept(reason)));
    }

    private void finish(Runnable outcome) {
        outcome.run();
        waiting.remove();
        startNext();
    }

    /** Weather, rates or programs that were edited are what the user wants to see, so they take over from the levers and the observed capacity. */
    private static Project adopting(Project project, Scenario after) {
        Project changed = project.withScenario(after);
        if (!after.weather().equals(project.scenario().weather())
                || !after.capacity().equals(project.scenario().capacity())) {
            changed = DayChoice.under(CapacitySource.SCENARIO, changed);
        }
        boolean programsEdited = !after.programs().equals(project.scenario().programs());
        if (!after.weather().equals(project.scenario().weather())) {
            return changed.withLevers(project.levers().withWeather(null));
        }
        return programsEdited ? changed.withPrograms(after.programs()) : changed;
    }

    /** Null releases the flight, and zero pins it on time. */
    public static UnaryOperator<Scenario> pinning(String id, @Nullable Integer delayMinutes) {
        return scenario -> scenario.withFlights(scenario.flights().stream()
                .map(flight -> flight.id().equals(id) ? flight.withPinnedDelayMinutes(delayMinutes) : flight)
                .toList());
    }

    public static UnaryOperator<Scenario> movingCorner(Pick.OfCorner corner, double arrivals, double departures) {
        return scenario -> scenario.withEnvelopes(scenario.envelopes().stream()
                .map(envelope -> {
                    if (!envelope.airport().equals(corner.airport())
                            || !envelope.condition().equals(corner.condition())) {
                        return envelope;
                    }
                    List<Envelope.Corner> corners = new ArrayList<>(envelope.corners());
                    corners.set(corner.corner(), new Envelope.Corner(arrivals, departures));
                    return new Envelope(envelope.airport(), envelope.condition(), corners);
                })
                .toList());
    }
}
