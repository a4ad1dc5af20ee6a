package org.gatehold.program.voting;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The weighted grades of one candidate, ordered by majority judgment. */
public final class Merit {
    /** Ties in the majority grade go to the better grades next to it, the lower side first, as Balinski and Laraki have it. */
    public static final Comparator<Merit> ORDER = Merit::compare;

    /** Shares of the total weight closer than this are the same. */
    private static final double HAIR = 1e-12;

    private final double[] grades;
    private final double[] shareUpTo;

    public Merit(List<Double> votes, List<Double> weights) {
        int[] order = IntStream.range(0, votes.size())
                .filter(voter -> weights.get(voter) > 0)
                .boxed()
                .sorted(Comparator.comparing(votes::get))
                .mapToInt(Integer::intValue)
                .toArray();
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        grades = IntStream.of(order).mapToDouble(votes::get).toArray();
        shareUpTo = new double[order.length];
        double sum = 0;
        for (int i = 0; i < order.length; i++) {
            sum += weights.get(order[i]);
            shareUpTo[i] = sum / total;
        }
    }

    /** The highest grade that voters with more than half the weight all give or better. */
    public double majorityGrade() {
        return at(0.5 - HAIR);
    }

    private double at(double share) {
        int i = 0;
        while (i < grades.length - 1 && shareUpTo[i] <= share) {
            i++;
        }
        return grades[i];
    }

    private static int compare(Merit one, Merit other) {
        TreeSet<Double> distances = new TreeSet<>(List.of(0.0));
        for (Merit merit : List.of(one, other)) {
            for (double share : merit.shareUpTo) {
                distances.add(Math.abs(share - 0.5));
            }
        }
        for (double distance : distances) {
            for (double share : new double[] {0.5 - distance - HAIR, 0.5 + distance + HAIR}) {
                int difference = Double.compare(one.at(share), other.at(share));
                if (difference != 0) {
                    return difference;
                }
            }
        }
        return 0;
    }
}
