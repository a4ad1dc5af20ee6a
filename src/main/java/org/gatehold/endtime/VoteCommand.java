package org.gatehold.endtime;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.cli.Subcommand;
import org.gatehold.endtime.method.Frontier;
import org.gatehold.endtime.method.FrontierVote;
import org.gatehold.endtime.voting.Ballot;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "vote", description = "Elects a design by weighted majority judgment, and prints JSON.")
public final class VoteCommand extends Subcommand {
    private static final Input<Boolean> GRADES =
            Input.toggle("grades", "Grades", "The cells are grades from 0 to 100, not costs.");
    private static final Input<Boolean> FRONTIER = Input.toggle(
            "frontier",
            "Over the frontier",
            "Also votes over every duration, by the exact, iterative and robust mechanisms. Designs must be named by their hours.");
    private static final Input<Double> DEMAND = hourly("demand", "Arrivals due an hour", Frontier.SFO.demand());
    private static final Input<Double> RATE = hourly("rate", "The rate in the weather", Frontier.SFO.lowRate());
    private static final Input<Double> RATE_AFTER =
            hourly("rate-after", "The rate after the weather", Frontier.SFO.highRate());

    @Parameters(paramLabel = "COSTS.csv", description = "airline, operations, then a cost for each design.")
    Path file;

    @Override
    protected int execute() {
        Values values = values();
        Ballot ballot =
                BallotFile.read(file, values.get(GRADES), values.get(DesignInputs.LARGEST_SHARE), err()::println);
        Frontier frontier = Frontier.withRates(values.get(DEMAND), values.get(RATE), values.get(RATE_AFTER));
        out().print(BallotFile.outcome(ballot, values.get(FRONTIER) ? FrontierVote.of(ballot, frontier, stop) : null));
        return 0;
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(GRADES, FRONTIER, DEMAND, RATE, RATE_AFTER, DesignInputs.LARGEST_SHARE);
    }

    private static Input<Double> hourly(String name, String label, double usual) {
        return Input.of(name, label, Type.number("N", 0, 10_000), label + ", for the frontier.")
                .usually(usual);
    }
}
