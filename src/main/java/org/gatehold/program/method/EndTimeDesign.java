package org.gatehold.program.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.program.voting.Ballot;
import org.gatehold.scenario.Program;

/**
 * A power run over a program's planned duration, as far as it has come. Costs are in dollars.
 *
 * @param wanted how many durations there will be
 * @param airlines by impacted operations, most first
 */
public record EndTimeDesign(
        Program program,
        int wanted,
        List<Carrier> airlines,
        List<Option> options,
        Frontier frontier,
        double largestShare) {

    /** A carrier with its partners, and its flights at the airport during the longest program. */
    public record Carrier(String name, int operations) {}

    /**
     * One airline's costs at one duration.
     *
     * @param planned that of its recovery plan
     * @param unplanned what the true end adds, on average; negative when an early end saves more than an extension costs
     * @param noRecovery the average cost had it done nothing
     * @param bound no recovery plan of the formulation costs less
     */
    public record Cost(
            double planned, double unplanned, double noRecovery, double bound, int cancellations, int swaps) {
        public double total() {
            return planned + unplanned;
        }
    }

    /**
     * One planned duration.
     *
     * @param centralised the average minutes that inbound flights lose with no recovery, those in the air counting threefold
     */
    public record Option(double hours, List<Cost> costs, double centralised) {
        public double sum(ToDoubleFunction<Cost> part) {
            return costs.stream().mapToDouble(part).sum();
        }

        public String name() {
            return hours == Math.rint(hours) ? String.valueOf((long) hours) : String.valueOf(hours);
        }
    }

    public Optional<Option> centralised() {
        return options.stream().min(Comparator.comparingDouble(Option::centralised));
    }

    public Optional<Option> systemOptimal() {
        return options.stream().min(Comparator.comparingDouble(option -> option.sum(Cost::total)));
    }

    public Optional<Option> voted() {
        return options.isEmpty() ? Optional.empty() : Optional.of(options.get(ballot().winner()));
    }

    public Ballot ballot() {
        List<Ballot.Voter> voters = new ArrayList<>();
        IntStream.range(0, airlines.size())
                .forEach(a -> voters.add(Ballot.Voter.byCosts(
                        airlines.get(a).name,
                        airlines.get(a).operations,
                        options.stream()
                                .map(option -> option.costs.get(a).total())
                                .toList())));
        return new Ballot(options.stream().map(Option::name).toList(), voters, largestShare);
    }
}
