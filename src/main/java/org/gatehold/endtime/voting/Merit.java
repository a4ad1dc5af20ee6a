package org.gatehold.endtime.voting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The weighted grades of one candidate, ordered by majority judgment. */
public final class Merit {
    /** Ties in the majority grade go to the better grades next to it, the lower side first, as Balinski and Laraki have it. */
    public static final Comparator<Merit> ORDER = Merit::compare;

    /** Shares of the total weight closer than this are the same. */
    private static final double HAIR = 1e-12;

    /** Each grade that was given, rising, with the share of the weight that gave it or a lower one. */
    private final double[] grades;

    private final double[] shareUpTo;

    public Merit(List<Double> votes, List<Double> weights) {
        TreeMap<Double, Double> tally = new TreeMap<>();
        IntStream.range(0, votes.size())
                .filter(voter -> weights.get(voter) > 0)
                .forEach(voter -> tally.merge(votes.get(voter), weights.get(voter), Double::sum));
        double total = tally.values().stream().mapToDouble(Double::doubleValue).sum();
        grades = tally.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        shareUpTo =
                tally.values().stream().mapToDouble(weight -> weight / total).toArray();
        for (int i = 1; i < shareUpTo.length; i++) {
            shareUpTo[i] += shareUpTo[i - 1];
        }
    }

    private Merit(double[] grades, double[] shareUpTo) {
        this.grades = grades;
        this.shareUpTo = shareUpTo;
    }

    /** The merit once a voter with this share of the weight has changed its grade. */
    Merit regraded(double share, double was, double now) {
        double[] changed = new double[grades.length + 1];
        double[] upTo = new double[grades.length + 1];
        int found = Arrays.binarySearch(grades, now);
        int place = found >= 0 ? found + 1 : -found - 1;
        int kept = 0;
        for (int i = 0; i < changed.length; i++) {
            int old = i < place ? i : i - 1;
            double grade = i == place ? now : grades[old];
            double sum = (old < 0 ? 0 : shareUpTo[old]) - (grade >= was ? share : 0) + (grade >= now ? share : 0);
            if (sum > (kept == 0 ? 0 : upTo[kept - 1]) + HAIR / 10) {
                changed[kept] = grade;
                upTo[kept++] = sum;
            }
        }
        return new Merit(Arrays.copyOf(changed, kept), Arrays.copyOf(upTo, kept));
    }

    /** A voter with this share of the weight cannot bring the majority grade below this. */
    double floor(double share) {
        return at(0.5 - share - 2 * HAIR);
    }

    /** Nor above this. */
    double ceiling(double share) {
        return at(0.5 + share + 2 * HAIR);
    }

    /** The highest grade that voters with more than half the weight all give or better. */
    public double majorityGrade() {
        return at(0.5 - HAIR);
    }

    private double at(double share) {
        return grades[Math.min(firstPast(share), grades.length - 1)];
    }

    private int firstPast(double share) {
        int found = Arrays.binarySearch(shareUpTo, share);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The next distance from the middle of the weight at which the grade changes, on either side. */
    private double stepBeyond(double distance) {
        int above = firstPast(0.5 + distance + HAIR);
        int below = firstPast(0.5 - distance - HAIR) - 1;
        return Math.min(above < grades.length ? shareUpTo[above] - 0.5 : 1, below >= 0 ? 0.5 - shareUpTo[below] : 1);
    }

    private static int compare(Merit one, Merit other) {
        for (double distance = 0;
                distance < 0.5;
                distance = Math.min(one.stepBeyond(distance), other.stepBeyond(distance))) {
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
