package org.gatehold.teaching.method;

import java.util.Objects;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.World;
import org.gatehold.holding.Result;
import org.gatehold.plan.Plan;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
import org.gatehold.scenario.Capacities;
import org.jspecify.annotations.Nullable;

/** A step with its plan. Its words have that plan's figures in them. Only a step that needs a trial has one. */
public record SolvedStep(Lesson.Step step, Result result, Result baseline, @Nullable PolicyTrial trial) {

    /** The plan and no program, flown through the same days. */
    public PolicyTrial sampled() {
        return Objects.requireNonNull(trial);
    }

    public FlownDays sampled(PolicyName policy) {
        return Objects.requireNonNull(sampled().flown().get(policy));
    }

    public String text() {
        String basis = LessonFigure.basis(step.text() + step.question() + step.answer(), this);
        return LessonFigure.fill(step.text(), this) + (basis.isEmpty() ? "" : "\n" + basis);
    }

    public String question() {
        return LessonFigure.fill(step.question(), this);
    }

    public String answer() {
        return LessonFigure.fill(step.answer(), this);
    }

    /** The plan flown through the scenario's own weather, whatever the levers plan for. */
    DayFigures flown() {
        World world = World.of(step.scenario());
        Plan plan = result.plan().plan();
        return world.fly(result.levers()
                        .unpressed()
                        .orders(world.under(plan.day().scenario()), plan))
                .figures();
    }

    /** The capacity that really comes, whatever the levers plan for. */
    public Capacities trueCapacity() {
        return new Capacities(step.scenario());
    }
}
