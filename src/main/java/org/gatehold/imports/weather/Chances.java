package org.gatehold.imports.weather;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Combines TEMPO and PROB groups into outcomes. Groups are independent as far as the limit on outcomes allows. Beyond
 * it, those nearest in time are tied, so that their bad weather comes together. Every group keeps its probability.
 *
 * @param tied whether any groups had to be tied
 */
record Chances(List<Combination> combinations, boolean tied) {
    /** A group that would take an airport across a limit. The sets are those of {@link Hazards}. */
    record Group(String name, String airport, double probability, BitSet worse, BitSet better, int knownAt) {
        /** On a scale of luck from 0, the worst, to 1, the point at which the group begins or ceases to come true. */
        private double threshold() {
            return Math.round(1e9 * (worse.isEmpty() ? 1 - probability : probability)) / 1e9;
        }

        private boolean comesTrue(double luck) {
            return worse.isEmpty() == (luck > threshold());
        }
    }

    /** The groups that come true. */
    record Combination(List<Group> groups, double probability) {
        /** The first minute at which something is known that tells this from another. */
        int partsFrom(Combination other) {
            return Stream.concat(
                            groups.stream().filter(group -> !other.groups.contains(group)),
                            other.groups.stream().filter(group -> !groups.contains(group)))
                    .mapToInt(Group::knownAt)
                    .min()
                    .orElse(Integer.MAX_VALUE);
        }
    }

    /** Gives more than the most only if tying every group leaves more. */
    static Chances of(List<Group> groups, int most) {
        List<List<Group>> sets = new ArrayList<>();
        groups.stream()
                .sorted(Comparator.comparingInt(Group::knownAt))
                .forEach(group -> sets.add(new ArrayList<>(List.of(group))));
        while (sets.size() > 1
                && sets.stream().mapToDouble(set -> ways(set).size()).reduce(1, (a, b) -> a * b) > most) {
            int nearest = IntStream.range(1, sets.size())
                    .boxed()
                    .min(Comparator.comparingInt(
                            place -> sets.get(place).get(sets.get(place).size() - 1).knownAt
                                    - sets.get(place - 1).get(0).knownAt))
                    .orElseThrow();
            sets.get(nearest - 1).addAll(sets.remove(nearest));
        }
        List<Combination> all = List.of(new Combination(List.of(), 1));
        for (List<Group> set : sets) {
            all = all.stream()
                    .flatMap(before -> ways(set).stream()
                            .map(way -> new Combination(
                                    Stream.concat(before.groups.stream(), way.groups.stream())
                                            .toList(),
                                    before.probability * way.probability)))
                    .toList();
        }
        return new Chances(
                all.stream()
                        .sorted(Comparator.comparingInt(one -> one.groups.size()))
                        .toList(),
                sets.size() < groups.size());
    }

    /** What one draw of luck can make of a set of tied groups. */
    private static List<Combination> ways(List<Group> set) {
        double[] cuts = DoubleStream.concat(DoubleStream.of(0, 1), set.stream().mapToDouble(Group::threshold))
                .distinct()
                .sorted()
                .toArray();
        return IntStream.range(1, cuts.length)
                .mapToObj(cut -> new Combination(
                        set.stream()
                                .filter(group -> group.comesTrue((cuts[cut - 1] + cuts[cut]) / 2))
                                .toList(),
                        cuts[cut] - cuts[cut - 1]))
                .toList();
    }
}
