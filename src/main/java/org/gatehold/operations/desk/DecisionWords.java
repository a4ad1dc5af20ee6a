package org.gatehold.operations.desk;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;

/** Decisions as orders in plain words, without their times. */
public final class DecisionWords {
    private DecisionWords() {}

    /** One of a day's decisions, by its place. Those before it say whether it revises a program. */
    public static String of(List<Decision> decisions, int place, DisplayClock clock) {
        Decision decision = decisions.get(place);
        if (decision instanceof Decision.OnProgram order) {
            return of(order.action(), order.airport(), inForce(decisions.subList(0, place), order.airport()), clock);
        } else if (decision instanceof Decision.Hold hold) {
            return "Hold " + hold.flight() + " until " + clock.time(hold.until());
        } else if (decision instanceof Decision.Release release) {
            return "Release " + release.flight();
        }
        Instant until = ((Decision.Advice) decision).until();
        return "Take the planner's advice "
                + (until == null ? "for the rest of the day" : "until " + clock.time(until));
    }

    /** Decisions that are judged together: all of one kind, or all about one airport's program. */
    static String together(List<Decision> decisions, DisplayClock clock) {
        Decision first = decisions.get(0);
        if (decisions.size() == 1) {
            return of(decisions, 0, clock);
        } else if (!(first instanceof Decision.OnProgram)) {
            return (first instanceof Decision.Advice
                            ? "Take the planner's advice, "
                            : "Hold or release single flights, ")
                    + decisions.size() + " times";
        }
        Map<String, Integer> steps = new LinkedHashMap<>();
        for (int place = 1; place < decisions.size(); place++) {
            Decision.OnProgram order = (Decision.OnProgram) decisions.get(place);
            steps.merge(noun(order.action(), inForce(decisions.subList(0, place), order.airport())), 1, Integer::sum);
        }
        return steps.entrySet().stream()
                .map(step -> Words.count(step.getValue(), step.getKey()))
                .collect(Collectors.joining(", ", of(decisions, 0, clock) + ", with ", ""));
    }

    /** Whether these decisions leave a program in force at an airport. */
    private static boolean inForce(List<Decision> decisions, String airport) {
        boolean issued = false;
        for (Decision decision : decisions) {
            if (decision instanceof Decision.OnProgram order && order.airport().equals(airport)) {
                issued = order.action() instanceof ProgramAction.Issue
                        || (issued && !(order.action() instanceof ProgramAction.End));
            }
        }
        return issued;
    }

    private static String of(ProgramAction action, String airport, boolean inForce, DisplayClock clock) {
        if (action instanceof ProgramAction.Issue issue) {
            Program program = issue.program();
            return (inForce ? "Revise the program at " : "Issue a program at ") + airport + ", " + program.ratesText()
                    + " an hour, from " + clock.time(program.from()) + " to " + clock.time(program.until());
        } else if (action instanceof ProgramAction.Extension extension) {
            return "Extend the program at " + airport + " to " + clock.time(extension.until());
        } else if (action instanceof ProgramAction.Stop stop) {
            return "Stop departures for " + airport + " until "
                    + clock.time(stop.stop().until());
        } else if (action instanceof ProgramAction.Compress) {
            return "Compress the program at " + airport;
        } else if (action instanceof ProgramAction.Substitute swap) {
            return "Exchange the slots of " + swap.flight() + " and " + swap.other();
        }
        return (inForce ? "Cancel the program at " : "Lift the ground stop at ") + airport;
    }

    private static String noun(ProgramAction action, boolean inForce) {
        if (action instanceof ProgramAction.Issue) {
            return inForce ? "revision" : "later program";
        } else if (action instanceof ProgramAction.Extension) {
            return "extension";
        } else if (action instanceof ProgramAction.Stop) {
            return "ground stop";
        } else if (action instanceof ProgramAction.Compress) {
            return "compression";
        }
        return action instanceof ProgramAction.Substitute ? "substitution" : "cancellation";
    }
}
