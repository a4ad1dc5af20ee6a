package org.gatehold.teaching;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.cli.Destinations;
import org.gatehold.cli.Subcommand;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Timetable;
import org.gatehold.teaching.method.Challenge;
import picocli.CommandLine.Command;

@Command(
        name = "beat",
        description =
                "Beat the planner: scores your ground holds on a small day, and with --reveal explains the planner's.")
public final class ChallengeCommand extends Subcommand {
    private static final Input<Integer> ROUND = Input.of(
                    "round", "Round", Type.whole("N", 1, 2), "In round 2 the end of the weather is hidden.")
            .usually(1);
    private static final Input<List<String>> HOLDS = Input.of(
                    "holds", "Holds", Type.CODE.list("FLIGHT=MINUTES,..."), "Your ground holds, like ZA1=15,ZA2=30.")
            .otherwise("none");
    private static final Input<Boolean> REVEAL =
            Input.toggle("reveal", "Reveal", "Shows the planner's holds, and why they differ.");
    private static final Input<Long> SEED = Input.of(
                    "seed", "Random seed", Type.SEED, "Draws the true weather of round 2.")
            .usually(1L);

    @Override
    protected List<Input<Path>> destinations() {
        return List.of(Destinations.HANDOUT);
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(ROUND, HOLDS, REVEAL, SEED);
    }

    @Override
    protected int execute() throws NoFeasiblePlanException {
        Values values = values();
        Challenge challenge = ChallengeFindings.round(values.get(ROUND));
        ChallengeFindings findings = new ChallengeFindings(
                challenge,
                challenge.score(holds(values, challenge)),
                values.get(REVEAL) ? challenge.best(stop) : null,
                values.get(SEED));
        Path out = values().find(Destinations.HANDOUT);
        if (out != null) {
            findings.handout().write(out);
        }
        out().println(findings.task());
        IntStream.range(0, challenge.day().size()).mapToObj(findings::describe).forEach(out()::println);
        Stream.of(List.of(findings.score()), findings.broken(), findings.verdict())
                .flatMap(List::stream)
                .forEach(out()::println);
        return 0;
    }

    private static List<Integer> holds(Values values, Challenge challenge) {
        Day day = challenge.day();
        int period = day.grid().periodMinutes();
        List<Integer> holds = new ArrayList<>(challenge.noHolds());
        for (String hold : values.get(HOLDS, List.of())) {
            String[] parts = hold.split("\\s*=\\s*", -1);
            int flight = day.timetable().find(parts[0]);
            int minutes = parts.length == 2 && parts[1].matches("\\d{1,4}") ? Integer.parseInt(parts[1]) : -1;
            if (flight == Timetable.NONE
                    || minutes < 0
                    || minutes % period != 0
                    || minutes > period * Challenge.MOST_HOLD_PERIODS) {
                throw values.refuse(
                        HOLDS,
                        InputProblem.quote(hold) + " is not a hold",
                        "Write a flight of the day and a multiple of " + period + " minutes, up to "
                                + period * Challenge.MOST_HOLD_PERIODS + ", as in "
                                + day.flight(0).id() + "=" + period);
            }
            holds.set(flight, minutes / period);
        }
        return holds;
    }
}
