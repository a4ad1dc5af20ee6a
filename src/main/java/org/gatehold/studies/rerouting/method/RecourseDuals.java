package org.gatehold.studies.rerouting.method;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** What the second stage of one outcome charges the first: for each passenger who misconnects, and each seat kept. */
final class RecourseDuals {
    /** By party. */
    final double[] missing;
    /** By flight, where it is not free. */
    final Map<Integer, Double> seats = new TreeMap<>();

    RecourseDuals(int parties) {
        missing = new double[parties];
    }

    double seatsOf(Trip trip) {
        double charge = 0;
        for (int leg : trip.legs()) {
            charge += seats.getOrDefault(leg, 0.0);
        }
        return charge;
    }

    double charge(PreemptiveChoice choice, int outcome) {
        return choice.survives() > outcome ? seatsOf(choice.trip()) : missing[choice.party()];
    }

    void add(RecourseDuals other, double share) {
        Arrays.setAll(missing, party -> missing[party] + share * other.missing[party]);
        other.seats.forEach((flight, price) -> seats.merge(flight, share * price, Double::sum));
    }
}
