package org.gatehold.teaching.method;

import org.gatehold.flying.DayFigures;
import org.gatehold.flying.World;
import org.gatehold.holding.Result;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Capacities;

/** A step with its plan. Its words have that plan's figures in them. */
public record SolvedStep(Lesson.Step step, Result result, Result baseline) {
    public String text() {
        String basis = LessonFigure.basis(step.text() + step.question() + step.answer());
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
