package org.gatehold.endtime;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.cli.Subcommand;
import org.gatehold.endtime.method.Frontier;
import org.gatehold.endtime.method.FrontierVote;
import org.gatehold.endtime.voting.Ballot;
import org.gatehold.inputs.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "vote",
        showDefaultValues = true,
        description = "Elects a design by weighted majority judgment, and prints JSON.")
public final class VoteCommand extends Subcommand {
    @Parameters(paramLabel = "COSTS.csv", description = "airline, operations, then a cost for each design.")
    Path file;

    @Option(names = "--grades", description = "The cells are grades from 0 to 100, not costs.")
    boolean grades;

    @Option(
            names = "--frontier",
            description =
                    "Also votes over every duration, by the exact, iterative and robust mechanisms. Designs must be named by their hours.")
    boolean overFrontier;

    @Option(names = "--demand", paramLabel = "N", description = "Arrivals due an hour, for the frontier.")
    double demand = Frontier.SFO.demand();

    @Option(names = "--rate", paramLabel = "N", description = "The rate in the weather, for the frontier.")
    double lowRate = Frontier.SFO.lowRate();

    @Option(names = "--rate-after", paramLabel = "N", description = "The rate after it, for the frontier.")
    double highRate = Frontier.SFO.highRate();

    @Override
    protected int execute() {
        double largestShare = values().get(DesignInputs.LARGEST_SHARE);
        Ballot ballot = BallotFile.read(file, grades, largestShare, err()::println);
        out().print(BallotFile.outcome(
                ballot,
                overFrontier ? FrontierVote.of(ballot, Frontier.withRates(demand, lowRate, highRate), stop) : null));
        return 0;
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(DesignInputs.LARGEST_SHARE);
    }
}
