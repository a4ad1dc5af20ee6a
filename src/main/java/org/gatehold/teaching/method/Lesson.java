package org.gatehold.teaching.method;

import java.util.List;
import java.util.Locale;
import org.gatehold.plan.NoFeasiblePlanException;

/** The guided lessons. */
public enum Lesson {
    ALLOCATION("Delay allocation"),
    INTRODUCTION("Delay introduction"),
    LOOK_AHEAD("Look-ahead"),
    END_TIME("Ending too early or too late");

    private final String title;

    Lesson(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Runs the solver for every step. */
    public List<Step> steps() throws NoFeasiblePlanException {
        Classroom room = new Classroom(title);
        return switch (this) {
            case ALLOCATION -> PassengerLessons.allocation(room);
            case INTRODUCTION -> PassengerLessons.introduction(room);
            case LOOK_AHEAD -> PassengerLessons.lookAhead(room);
            case END_TIME -> EndTimeLesson.steps(room);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
