package org.gatehold.endtime.voting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What one voter can gain by grading dishonestly while the others keep their grades. */
final class Lies {
    private final List<List<Double>> grades;
    private final List<Double> weights;
    private final double total;
    private final List<Merit> merits;
    private final int honest;

    Lies(List<List<Double>> grades, List<Double> weights) {
        this.grades = grades;
        this.weights = weights;
        total = weights.stream().mapToDouble(Double::doubleValue).sum();
        merits = Ballot.merits(grades, weights);
        honest = Ballot.winner(merits);
    }

    /**
     * The best design that a voter can elect in place of the honest winner, by regrading the designs from some place on.
     * A higher grade never hurts a design, so it is enough to give the one it wants the top grade and the others none.
     */
    Optional<Integer> best(int voter, int from, double top) {
        List<Double> truth = grades.get(voter);
        double share = weights.get(voter) / total;
        double floor = merits.get(honest).floor(share);
        List<Integer> inReach = IntStream.range(0, truth.size())
                .filter(design -> merits.get(design).ceiling(share) >= floor)
                .boxed()
                .toList();
        double worth = truth.get(honest) * (1 + Ballot.WORTH_IT);
        List<Integer> wanted = inReach.stream()
                .filter(design -> truth.get(design) > worth)
                .sorted(Comparator.comparingDouble(design -> -truth.get(design)))
                .toList();
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        List<Merit> marked = inReach.stream()
                .map(design -> told(design, from, share, truth, 0))
                .toList();
        return wanted.stream()
                .filter(design -> {
                    List<Merit> told = new ArrayList<>(marked);
                    told.set(inReach.indexOf(design), told(design, from, share, truth, top));
                    return Ballot.winner(told) == inReach.indexOf(design);
                })
                .findFirst();
    }

    private Merit told(int design, int from, double share, List<Double> truth, double grade) {
        return design < from ? merits.get(design) : merits.get(design).regraded(share, truth.get(design), grade);
    }
}
