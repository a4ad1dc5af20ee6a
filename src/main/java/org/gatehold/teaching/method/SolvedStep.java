package org.gatehold.teaching.method;

import org.gatehold.holding.Result;
import org.gatehold.scenario.Capacities;

/** A step with its plan. Its words have that plan's figures in them. */
public record SolvedStep(Lesson.Step step, Result result, Result baseline) {
    public String text() {
        return LessonFigure.fill(step.text(), this);
    }

    public String question() {
        return LessonFigure.fill(step.question(), this);
    }

    public String answer() {
        return LessonFigure.fill(step.answer(), this);
    }

    /** The capacity that really comes, whatever the levers plan for. */
    public Capacities trueCapacity() {
        return new Capacities(step.scenario());
    }
}
