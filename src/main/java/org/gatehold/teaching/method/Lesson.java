package org.gatehold.teaching.method;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/** A lesson as it is written and stored: steps that are solved when it is shown. */
@RecordBuilder
public record Lesson(String title, List<Step> steps) implements LessonBuilder.With {
    public static final int MOST_STEPS = 50;

    public Lesson {
        steps = List.copyOf(steps);
    }

    /** The chart that a step shows. */
    public enum View {
        NETWORK("The airport's time-space network"),
        STORY("One flight's story"),
        ROTATIONS("Aircraft rotations"),
        DEMAND("Arrivals against the planned capacity"),
        TRUE_DEMAND("Arrivals against the scenario's own weather"),
        ENVELOPE("Capacity envelope"),
        EDD("Waits by passengers on board"),
        GAIN("Allocation and introduction"),
        EQUITY("Delay by airline"),
        MAP("Map");

        private final String label;

        View(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * Its words may name {@link LessonFigure}s in braces.
     *
     * @param flight the selected flight, or blank
     * @param question for the class, or blank
     */
    public record Step(
            String heading,
            Scenario scenario,
            Levers levers,
            View view,
            String airport,
            String flight,
            String text,
            String question,
            String answer) {}

    public List<SolvedStep> solve(StopSignal stop, Progress progress) throws NoFeasiblePlanException {
        List<SolvedStep> solved = new ArrayList<>();
        for (Step step : steps) {
            progress.at(
                    (double) solved.size() / steps.size(),
                    "Solving step " + (solved.size() + 1) + " of " + steps.size());
            Planner planner = new Planner(step.scenario);
            Result result = planner.plan(step.levers, stop, soFar -> {});
            solved.add(new SolvedStep(
                    step,
                    result,
                    step.levers.isOwnBaseline() ? result : planner.baseline(step.levers, stop, soFar -> {})));
            stop.throwIfStopped();
        }
        return solved;
    }
}
