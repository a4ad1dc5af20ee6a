package org.gatehold.endtime.voting;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Airlines' grades of some designs, from 0 to 100, decided by weighted majority judgment.
 *
 * @param largestShare the most of the weight that the largest airline may have
 */
public record Ballot(List<String> designs, List<Voter> voters, double largestShare) {
    public static final double USUAL_LARGEST_SHARE = 0.4;
    public static final double BEST = 100;
    public static final int MOST_VOTERS = 100_000;

    /** A dishonest grading counts only if it gains this share. */
    static final double WORTH_IT = 1e-3;

    public record Voter(String name, double operations, List<Double> grades) {
        /** Each design gets 100 times the least cost over its own. */
        public static Voter byCosts(String name, double operations, List<Double> costs) {
            double least = Collections.min(costs);
            return new Voter(
                    name,
                    operations,
                    costs.stream()
                            .map(cost -> cost == least ? BEST : BEST * least / cost)
                            .toList());
        }
    }

    /** What a voter would get honestly, and at best by lying, both by its own true grades. */
    public record Temptation(String voter, String design, double honest, double dishonest) {}

    /** Operations to the highest power, up to 1, that keeps the largest airline within its share. */
    public List<Double> weights() {
        double low = 0;
        double high = 1;
        for (int halving = 0; halving < 60 && shareOfLargest(high) > largestShare; halving++) {
            double middle = (low + high) / 2;
            if (shareOfLargest(middle) > largestShare) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return powers(shareOfLargest(0) >= largestShare ? 0 : high);
    }

    private List<Double> powers(double exponent) {
        return voters.stream()
                .map(voter -> voter.operations == 0 ? 0 : Math.pow(voter.operations, exponent))
                .toList();
    }

    private double shareOfLargest(double exponent) {
        List<Double> powers = powers(exponent);
        return Collections.max(powers)
                / powers.stream().mapToDouble(Double::doubleValue).sum();
    }

    public List<Merit> merits() {
        return merits(voters.stream().map(Voter::grades).toList(), weights());
    }

    static List<Merit> merits(List<List<Double>> grades, List<Double> weights) {
        return IntStream.range(0, grades.get(0).size())
                .mapToObj(design ->
                        new Merit(grades.stream().map(own -> own.get(design)).toList(), weights))
                .toList();
    }

    /** Of designs graded exactly alike, the first. */
    public int winner() {
        return winner(merits());
    }

    static int winner(List<Merit> merits) {
        return merits.indexOf(Collections.max(merits, Merit.ORDER));
    }

    /** From 1 for the winner; designs graded exactly alike share a rank. */
    public static List<Integer> ranks(List<Merit> merits) {
        return merits.stream()
                .map(merit -> 1
                        + (int) merits.stream()
                                .filter(other -> Merit.ORDER.compare(other, merit) > 0)
                                .count())
                .toList();
    }

    /** Who could gain by grading dishonestly, knowing everyone else's grades. */
    public List<Temptation> temptations() {
        List<List<Double>> grades = voters.stream().map(Voter::grades).toList();
        Lies lies = new Lies(grades, weights());
        int honest = winner();
        return IntStream.range(0, voters.size())
                .boxed()
                .flatMap(voter -> lies.best(voter, 0, BEST).stream()
                        .map(design -> new Temptation(
                                voters.get(voter).name,
                                designs.get(design),
                                grades.get(voter).get(honest),
                                grades.get(voter).get(design))))
                .toList();
    }
}
