package org.gatehold.studies.prediction.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Jacquillat's Algorithm 3: cuts predicted passengers until every flight has a seat for each. */
final class SeatRepair {
    private SeatRepair() {}

    /** A predicted connection, whose passengers the repair may take away. */
    static final class Group {
        final int first;
        final int second;
        final double probability;
        int passengers;

        Group(int first, int second, double probability, int passengers) {
            this.first = first;
            this.second = second;
            this.probability = probability;
            this.passengers = passengers;
        }
    }

    static void apply(int[] seats, int[] nonstop, List<Group> groups) {
        List<List<Group>> aboard =
                Stream.<List<Group>>generate(ArrayList::new).limit(seats.length).toList();
        long[] excess = new long[seats.length];
        for (Group group : groups) {
            for (int flight : new int[] {group.first, group.second}) {
                aboard.get(flight).add(group);
                excess[flight] += group.passengers;
            }
        }
        for (int f = 0; f < seats.length; f++) {
            if (nonstop[f] + excess[f] > seats[f]) {
                nonstop[f] = (int) ((long) nonstop[f] * seats[f] / (nonstop[f] + excess[f]));
            }
            excess[f] += nonstop[f] - seats[f];
        }
        NavigableSet<Integer> overbooked =
                new TreeSet<>(Comparator.<Integer>comparingLong(f -> -excess[f]).thenComparing(f -> f));
        IntStream.range(0, seats.length).filter(f -> excess[f] > 0).forEach(overbooked::add);
        for (Integer worst = overbooked.pollFirst(); worst != null; worst = overbooked.pollFirst()) {
            long room = (long) seats[worst] - nonstop[worst];
            aboard.get(worst).sort(Comparator.comparingDouble(group -> -group.probability));
            for (Group group : aboard.get(worst)) {
                room -= group.passengers;
                if (room < 0) {
                    int other = group.first == worst ? group.second : group.first;
                    if (overbooked.remove(other)) {
                        excess[other] -= group.passengers;
                        if (excess[other] > 0) {
                            overbooked.add(other);
                        }
                    }
                    group.passengers = 0;
                }
            }
        }
    }
}
