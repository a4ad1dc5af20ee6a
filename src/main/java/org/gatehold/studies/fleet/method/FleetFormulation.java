package org.gatehold.studies.fleet.method;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gatehold.solver.LinearProgram;

/**
 * A program that gives each flight a fleet, so that every fleet's aircraft go round a daily time-space network. Its forms
 * differ only in the revenue that they then add. It minimises, so its objective is the loss.
 */
final class FleetFormulation implements AutoCloseable {
    final FleetInstance instance;
    final LinearProgram program;
    final UnconstrainedDemand demand;

    private record Event(int minute, boolean leaving, int service) {}

    FleetFormulation(FleetInstance instance, LinearProgram program, UnconstrainedDemand demand) {
        this.instance = instance;
        this.program = program;
        this.demand = demand;

        Map<String, List<Event>> airports = new TreeMap<>();
        for (int service = 0; service < instance.services().size(); service++) {
            FleetInstance.Service flight = instance.services().get(service);
            int cover = program.row(flight.optional() ? 0 : 1, 1);
            for (int type = 0; type < instance.types().size(); type++) {
                program.set(cover, program.whole(1, instance.cost(service, type)), 1);
            }
            airports.computeIfAbsent(flight.origin(), unseen -> new ArrayList<>())
                    .add(new Event(flight.departure(), true, service));
            airports.computeIfAbsent(flight.destination(), unseen -> new ArrayList<>())
                    .add(new Event(instance.ready(service) % FleetInstance.DAY_MINUTES, false, service));
        }
        airports.values()
                .forEach(events ->
                        events.sort(Comparator.comparingInt(Event::minute).thenComparing(Event::leaving)));
        IntStream.range(0, instance.types().size()).forEach(type -> circulate(type, airports.values()));
    }

    /** The column that says whether a fleet flies a flight. */
    int column(int service, int type) {
        return service * instance.types().size() + type;
    }

    /** A run of arrivals and the departures after it share one node. Aircraft are counted at midnight. */
    private void circulate(int type, Collection<List<Event>> airports) {
        int count =
                program.row(-LinearProgram.NO_LIMIT, instance.types().get(type).aircraft());
        for (int service = 0; service < instance.services().size(); service++) {
            program.set(
                    count, column(service, type), Math.floorDiv(instance.ready(service), FleetInstance.DAY_MINUTES));
        }
        for (List<Event> events : airports) {
            List<Integer> nodes = new ArrayList<>();
            for (int i = 0; i < events.size(); i++) {
                if (i == 0 || (events.get(i - 1).leaving && !events.get(i).leaving)) {
                    nodes.add(program.row(0, 0));
                }
                program.set(
                        nodes.get(nodes.size() - 1),
                        column(events.get(i).service, type),
                        events.get(i).leaving ? -1 : 1);
            }
            for (int i = 0; i < nodes.size() && nodes.size() > 1; i++) {
                int ground = program.column(0, LinearProgram.NO_LIMIT, 0);
                program.set(nodes.get(i), ground, -1);
                program.set(nodes.get((i + 1) % nodes.size()), ground, 1);
                program.set(count, ground, i == nodes.size() - 1 ? 1 : 0);
            }
        }
    }

    /**
     * Lets some flights' fleets give the seats of some sales. Counting no seat that could never be filled, and selling
     * on a flight only as far as it is flown, changes no whole answer and tightens the relaxation.
     */
    void carry(SalesProgram sales, Collection<Integer> services) {
        Map<Integer, Integer> flown = new HashMap<>();
        for (int service : services) {
            sales.seat(service, 0);
            int sum = program.row(0, 0);
            flown.put(service, program.column(0, 1, 0));
            program.set(sum, flown.get(service), -1);
            for (int type = 0; type < instance.types().size(); type++) {
                program.set(sum, column(service, type), 1);
                program.set(
                        sales.seatRow(service),
                        column(service, type),
                        -Math.min(
                                instance.seats(type),
                                sales.choice ? demand.most[service] : demand.firstChoosers[service]));
            }
        }
        sales.gate(flown, demand);
    }

    /** The revenue of the whole network, under choice or independent demand. */
    void sellAll(boolean choice) {
        carry(
                SalesProgram.whole(instance, program, choice),
                IntStream.range(0, instance.services().size()).boxed().toList());
    }

    /** How far the last answer gives a flight a fleet, or drops it. */
    double share(int service, int type) {
        return type == FleetInstance.DROPPED
                ? 1
                        - IntStream.range(0, instance.types().size())
                                .mapToDouble(other -> share(service, other))
                                .sum()
                : program.value(column(service, type));
    }

    void fix(int service, int type) {
        for (int other = 0; other < instance.types().size(); other++) {
            program.limitColumn(column(service, other), other == type ? 1 : 0, other == type ? 1 : 0);
        }
    }

    void release(int service) {
        IntStream.range(0, instance.types().size()).forEach(type -> program.limitColumn(column(service, type), 0, 1));
    }

    /** The fleet that the last answer gives most of a flight to. */
    int leading(int service) {
        return IntStream.range(FleetInstance.DROPPED, instance.types().size())
                .boxed()
                .max(Comparator.comparingDouble(type -> share(service, type)))
                .orElseThrow();
    }

    /** By flight: the fleet that the last answer gives it. */
    List<Integer> types() {
        return IntStream.range(0, instance.services().size())
                .mapToObj(this::leading)
                .toList();
    }

    @Override
    public void close() {
        program.close();
    }
}
