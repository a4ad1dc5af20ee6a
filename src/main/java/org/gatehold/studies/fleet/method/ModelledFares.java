package org.gatehold.studies.fleet.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Makes up fare products for markets that have none: two fares on each non-stop flight and on the quickest one-stop trips.
 * With all on sale, the airline wins the share of each market that its rivals leave.
 */
public final class ModelledFares {
    private static final int MOST_ONE_STOPS = 4;
    private static final int LONGEST_LAYOVER = 240;
    private static final double BASE_FARE = 45;
    private static final double FARE_A_MINUTE = 0.75;
    /** A trip this much slower than the market's quickest is e times less attractive. */
    private static final double PATIENCE_MINUTES = 120;

    private static final double ONE_STOP_ATTRACTION = 0.3;
    private static final double ONE_STOP_FARE = 0.85;

    private record FareClass(double fare, double share) {}

    private static final List<FareClass> CLASSES = List.of(new FareClass(1.7, 0.3), new FareClass(0.8, 0.7));

    private record Trip(List<Integer> services, int minutes, int flown) {}

    private ModelledFares() {}

    /** A market is named by its two airports' codes, run together. */
    public static List<FleetInstance.Product> of(FleetInstance instance) {
        Map<String, List<Trip>> trips = trips(instance);
        List<FleetInstance.Product> products = new ArrayList<>();
        for (int m = 0; m < instance.markets().size(); m++) {
            FleetInstance.Market market = instance.markets().get(m);
            List<Trip> all = trips.getOrDefault(market.name(), List.of());
            List<Trip> sold = Stream.concat(
                            all.stream().filter(trip -> trip.services.size() == 1),
                            all.stream()
                                    .filter(trip -> trip.services.size() > 1)
                                    .sorted(Comparator.comparingInt(Trip::minutes))
                                    .limit(MOST_ONE_STOPS))
                    .toList();
            double fare = BASE_FARE
                    + FARE_A_MINUTE * sold.stream().mapToInt(Trip::flown).min().orElse(0);
            double total = sold.stream().mapToDouble(ModelledFares::attraction).sum();
            for (Trip trip : market.demand() > market.rivals() ? sold : List.<Trip>of()) {
                for (FareClass one : CLASSES) {
                    products.add(new FleetInstance.Product(
                            m,
                            trip.services,
                            Math.rint(fare * one.fare * (trip.services.size() > 1 ? ONE_STOP_FARE : 1)),
                            (market.demand() - market.rivals()) * one.share * attraction(trip) / total));
                }
            }
        }
        return products;
    }

    private static double attraction(Trip trip) {
        return StrictMath.exp(-trip.minutes / PATIENCE_MINUTES) * (trip.services.size() > 1 ? ONE_STOP_ATTRACTION : 1);
    }

    private static Map<String, List<Trip>> trips(FleetInstance instance) {
        Map<String, List<Trip>> trips = new HashMap<>();
        List<FleetInstance.Service> services = instance.services();
        for (int i = 0; i < services.size(); i++) {
            FleetInstance.Service first = services.get(i);
            trips.computeIfAbsent(first.origin() + first.destination(), unseen -> new ArrayList<>())
                    .add(new Trip(List.of(i), first.blockMinutes(), first.blockMinutes()));
            for (int j = 0; j < services.size(); j++) {
                FleetInstance.Service second = services.get(j);
                int layover = Math.floorMod(
                        second.departure() - first.departure() - first.blockMinutes(), FleetInstance.DAY_MINUTES);
                if (second.origin().equals(first.destination())
                        && layover >= instance.turnMinutes()
                        && layover <= LONGEST_LAYOVER) {
                    int flown = first.blockMinutes() + second.blockMinutes();
                    trips.computeIfAbsent(first.origin() + second.destination(), unseen -> new ArrayList<>())
                            .add(new Trip(List.of(i, j), flown + layover, flown));
                }
            }
        }
        return trips;
    }
}
