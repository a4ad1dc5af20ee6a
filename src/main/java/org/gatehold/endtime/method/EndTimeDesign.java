package org.gatehold.endtime.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gatehold.endtime.voting.Ballot;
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

        /** By how much the search may have missed the best plan. */
        public double gap() {
            return Math.max(0, planned - bound);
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
        return ballot(List.of());
    }

    private Ballot ballot(List<Option> atTheirBounds) {
        List<Ballot.Voter> voters = new ArrayList<>();
        for (int a = 0; a < airlines.size(); a++) {
            List<Double> costs = new ArrayList<>();
            for (Option option : options) {
                Cost cost = option.costs.get(a);
                costs.add(Math.max(0, cost.total() - (atTheirBounds.contains(option) ? cost.gap() : 0)));
            }
            voters.add(Ballot.Voter.byCosts(airlines.get(a).name, airlines.get(a).operations, costs));
        }
        return new Ballot(options.stream().map(Option::name).toList(), voters, largestShare);
    }

    /** The durations whose total cost lies within their own gap of the least, so that a better search might put them first. The system-optimal one is among them, and wins only if it is alone. */
    public List<Option> contenders() {
        double least = systemOptimal().map(option -> option.sum(Cost::total)).orElse(0.0);
        return options.stream()
                .filter(option -> option.sum(Cost::total) - option.sum(Cost::gap) <= least)
                .toList();
    }

    /** The durations that would win the vote if their own gaps were closed. The voted one is among them. */
    public List<Option> voteContenders() {
        return options.stream()
                .filter(option -> voted().orElseThrow().equals(option)
                        || options.get(ballot(List.of(option)).winner()).equals(option))
                .toList();
    }
}
