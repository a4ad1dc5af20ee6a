package org.gatehold.studies.fleet.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gatehold.solver.LinearProgram;

/**
 * A fleet for each flight, checked and priced by the choice model apart from whatever chose it.
 *
 * @param types by flight, or {@link FleetInstance#DROPPED}
 * @param aircraft by fleet, how many it takes
 * @param passengers by flight
 * @param spilled passengers who cannot buy their first choice
 * @param recaptured those of them who buy another of the airline's products
 */
public record FleetAssignment(
        List<Integer> types,
        List<Integer> aircraft,
        List<Double> passengers,
        double revenue,
        double cost,
        double sold,
        double spilled,
        double recaptured) {
    /** Empty when it cannot be flown day after day with the aircraft that there are. */
    static Optional<FleetAssignment> of(FleetInstance instance, List<Integer> types) {
        List<Integer> aircraft = IntStream.range(0, instance.types().size())
                .mapToObj(type -> aircraftNeeded(instance, types, type))
                .toList();
        if (IntStream.range(0, aircraft.size())
                        .anyMatch(type ->
                                aircraft.get(type) > instance.types().get(type).aircraft())
                || IntStream.range(0, types.size())
                        .anyMatch(service -> types.get(service) == FleetInstance.DROPPED
                                && !instance.services().get(service).optional())) {
            return Optional.empty();
        }
        try (LinearProgram program = LinearProgram.continuous()) {
            SalesProgram sales = SalesProgram.whole(instance, program, true);
            double revenue = sales.revenue(types);
            double[] sold = sales.sold();
            double[] wanted = new UnconstrainedDemand(instance).firstChoices;
            double[] passengers = new double[types.size()];
            IntStream.range(0, sold.length)
                    .forEach(p ->
                            instance.products().get(p).services().forEach(service -> passengers[service] += sold[p]));
            return Optional.of(new FleetAssignment(
                    types,
                    aircraft,
                    DoubleStream.of(passengers).boxed().toList(),
                    revenue,
                    instance.cost(types),
                    DoubleStream.of(sold).sum(),
                    IntStream.range(0, sold.length)
                            .mapToDouble(p -> Math.max(0, wanted[p] - sold[p]))
                            .sum(),
                    IntStream.range(0, sold.length)
                            .mapToDouble(p -> Math.max(0, sold[p] - wanted[p]))
                            .sum()));
        }
    }

    /** Those busy at midnight, and each airport's deepest shortage through the day. Endless if arrivals and departures differ. */
    private static int aircraftNeeded(FleetInstance instance, List<Integer> types, int type) {
        Map<String, Map<Integer, Integer>> changes = new HashMap<>();
        int needed = 0;
        for (int service = 0; service < types.size(); service++) {
            if (types.get(service) == type) {
                FleetInstance.Service flight = instance.services().get(service);
                changes.computeIfAbsent(flight.origin(), unseen -> new TreeMap<>())
                        .merge(flight.departure(), -1, Integer::sum);
                changes.computeIfAbsent(flight.destination(), unseen -> new TreeMap<>())
                        .merge(instance.ready(service) % FleetInstance.DAY_MINUTES, 1, Integer::sum);
                needed += instance.ready(service) / FleetInstance.DAY_MINUTES;
            }
        }
        for (Map<Integer, Integer> airport : changes.values()) {
            int standing = 0;
            int fewest = 0;
            for (int change : airport.values()) {
                standing += change;
                fewest = Math.min(fewest, standing);
            }
            if (standing != 0) {
                return Integer.MAX_VALUE;
            }
            needed -= fewest;
        }
        return needed;
    }

    public double profit() {
        return revenue - cost;
    }

    public long dropped() {
        return types.stream().filter(type -> type == FleetInstance.DROPPED).count();
    }
}
