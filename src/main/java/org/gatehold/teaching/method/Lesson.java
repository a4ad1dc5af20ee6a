package org.gatehold.teaching.method;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gatehold.decisions.Levers;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.ForecastDays;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.policies.Policies;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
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
        MAP("Map"),
        FLOWN("The plan flown, beside no program"),
        PAPER_AND_FLOWN("The plan on paper and on each flown day");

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
            String answer) {

        /** A lesson is about holds, so its airlines neither swap nor rebook early. */
        public Step {
            levers = levers.withOrdering(levers.ordering().holdingOnly());
        }

        /** Whether its chart or its words need the plan flown through sampled days. */
        boolean flies() {
            return view == View.FLOWN
                    || view == View.PAPER_AND_FLOWN
                    || LessonFigure.named(text + question + answer).stream().anyMatch(LessonFigure::sampled);
        }
    }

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
                    step.levers.isOwnBaseline() ? result : planner.baseline(step.levers, stop, soFar -> {}),
                    step.flies() ? fly(result, stop) : null));
            stop.throwIfStopped();
        }
        return solved;
    }

    /** Through the days that the planner's cards and {@code compare} usually fly. */
    private static PolicyTrial fly(Result result, StopSignal stop) throws NoFeasiblePlanException {
        Plan plan = result.plan().plan();
        Scenario inForce = plan.day().scenario();
        SampledDays days = ForecastDays.of(inForce, result.levers(), Sampling.usualFor(inForce));
        return PolicyTrial.run(
                days,
                new Policies(days.world(), result.levers(), stop).with(PolicyName.PLAN, plan),
                Set.of(PolicyName.NONE, PolicyName.PLAN),
                stop,
                Progress.NONE);
    }
}
