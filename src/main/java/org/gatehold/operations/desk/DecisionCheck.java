package org.gatehold.operations.desk;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.files.TimeReader;
import org.gatehold.flying.World;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramCheck;
import org.gatehold.scenario.Timetable;

/** Refuses decisions that could not have been made at the desk on some day. */
public final class DecisionCheck {
    private final World world;
    private final String name;

    private DecisionCheck(World world, String name) {
        this.world = world;
        this.name = name;
    }

    /** The source names the file that they came from. */
    public static void require(String source, List<Decision> decisions, World world) {
        for (int i = 0; i < decisions.size(); i++) {
            new DecisionCheck(world, source + ", decision " + (i + 1)).check(decisions.get(i));
        }
    }

    private void check(Decision decision) {
        near("time", decision.time());
        if (decision instanceof Decision.OnProgram order) {
            airport(order.airport());
            if (order.action() instanceof ProgramAction.Issue issue) {
                check(issue.program());
            } else if (order.action() instanceof ProgramAction.Stop stop) {
                ends(order, stop.stop().until());
                check(stop.stop());
            } else if (order.action() instanceof ProgramAction.Extension extension) {
                near("until", extension.until());
            } else if (order.action() instanceof ProgramAction.Substitute swap) {
                substitution(order.airport(), flight("flight", swap.flight()), flight("other", swap.other()));
            }
        } else if (decision instanceof Decision.Hold hold) {
            flight("flight", hold.flight());
            ends(hold, hold.until());
        } else if (decision instanceof Decision.Release release) {
            flight("flight", release.flight());
        } else if (decision instanceof Decision.Advice advice && advice.until() != null) {
            ends(advice, advice.until());
        }
    }

    private void ends(Decision decision, Instant until) {
        near("until", until);
        if (until.isBefore(decision.time())) {
            throw refuse("until", "it ends before it was decided, and no decision acts before its own time");
        }
    }

    private void near(String field, Instant time) {
        if (Duration.between(world.scenario().start(), time).abs().toDays() > Limits.HORIZON_DAYS) {
            throw refuse(field, TimeReader.write(time) + " is far from this day");
        }
    }

    private void check(Program program) {
        near("from", program.from());
        near("until", program.until());
        if (program.issued() != null) {
            near("issued", program.issued());
        }
        for (InputProblem problem : ProgramCheck.of(world.scenario().withPrograms(List.of(program)), false)) {
            throw refuse(problem.field(), problem.problem());
        }
    }

    private void airport(String code) {
        if (!world.airports().contains(code)) {
            throw refuse("airport", InputProblem.quote(code) + " is not an airport of this day");
        }
    }

    private void substitution(String airport, int flight, int other) {
        if (flight == other
                || world.airline(flight) != world.airline(other)
                || !IntStream.of(flight, other)
                        .allMatch(f -> world.flight(f).destination().equals(airport))) {
            throw refuse("other", "a substitution takes two flights of one airline that land at " + airport);
        }
    }

    private int flight(String field, String id) {
        int place = world.find(id);
        if (place == Timetable.NONE) {
            throw refuse(field, InputProblem.quote(id) + " is not a flight of this day");
        }
        return place;
    }

    private BadInputException refuse(String field, String problem) {
        return new BadInputException(InputProblem.error(name, 0, field, problem, "Fly the day again at the desk"));
    }
}
