package org.gatehold.studies.rerouting.method;

import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gatehold.solver.OrTools;
import org.jspecify.annotations.Nullable;

/** One outcome once the delay is known: who has got through, who has misconnected, and the seats left for them. */
final class SecondStage {
    private static final int SOURCE = 0;
    private static final double WEIGHT_SCALE = 1000;

    private final ReroutingOptions options;
    private final int outcome;
    private final List<Journey> journeys = new ArrayList<>();
    private final int[] missed;
    private final Map<Integer, Integer> taken = new HashMap<>();

    SecondStage(ReroutingOptions options, Map<PreemptiveChoice, Integer> given, int outcome) {
        this.options = options;
        this.outcome = outcome;
        missed = new int[options.parties.size()];
        given.forEach((choice, passengers) -> {
            PassengerGroup party = options.parties.get(choice.party());
            if (choice.survives() > outcome) {
                journeys.add(new Journey(
                        party, passengers, choice.trip(), false, options.delay(party, choice.trip(), outcome)));
                choice.trip().legs().forEach(leg -> taken.merge(leg, passengers, Integer::sum));
            } else {
                missed[choice.party()] += passengers;
            }
        });
    }

    private int left(int flight) {
        return options.seats[flight] - taken.getOrDefault(flight, 0);
    }

    private void rebook(int place, int passengers, @Nullable Trip onward) {
        PassengerGroup party = options.parties.get(place);
        if (onward != null) {
            onward.legs().forEach(leg -> taken.merge(leg, passengers, Integer::sum));
        }
        journeys.add(
                onward == null
                        ? new Journey(party, passengers, null, true, options.stranded())
                        : new Journey(
                                party,
                                passengers,
                                onward.after(options.flight),
                                true,
                                options.delay(party, onward, outcome)));
    }

    /** The comparison method: in random order, each passenger takes the soonest trip that still has a seat. */
    List<Journey> oneByOne(Random random) {
        List<Integer> queue = new ArrayList<>();
        IntStream.range(0, missed.length).forEach(place -> queue.addAll(Collections.nCopies(missed[place], place)));
        Collections.shuffle(queue, random);
        int[] tried = new int[missed.length];
        for (int place : queue) {
            List<Trip> trips = options.onward.get(place);
            while (tried[place] < trips.size()
                    && !(options.open(trips.get(tried[place]), outcome)
                            && trips.get(tried[place]).legs().stream().allMatch(leg -> left(leg) > 0))) {
                tried[place]++;
            }
            rebook(place, 1, tried[place] < trips.size() ? trips.get(tried[place]) : null);
        }
        return journeys;
    }

    /**
     * The second stage, as one min-cost flow from the late flight to a sink for each party. A flight either leaves the
     * airport they are at or does not, so it is a first leg or a second but never both, and no trip has more.
     */
    List<Journey> together() {
        if (IntStream.of(missed).sum() == 0) {
            return journeys;
        }
        OrTools.load();
        MinCostFlow flow = new MinCostFlow();
        try {
            Map<List<Integer>, Integer> arcs = build(flow);
            if (flow.solve() != MinCostFlowBase.Status.OPTIMAL) {
                throw new IllegalStateException("Rebooking found no flow");
            }
            Map<List<Integer>, Long> flowing = new HashMap<>();
            arcs.forEach((ends, arc) -> flowing.put(ends, flow.getFlow(arc)));
            for (int place = 0; place < missed.length; place++) {
                for (Trip trip : reachable(place)) {
                    List<List<Integer>> path = path(trip, place);
                    int passengers = (int) path.stream()
                            .mapToLong(ends -> flowing.getOrDefault(ends, 0L))
                            .min()
                            .orElse(0);
                    if (passengers > 0) {
                        path.forEach(ends -> flowing.merge(ends, (long) -passengers, Long::sum));
                        missed[place] -= passengers;
                        rebook(place, passengers, trip);
                    }
                }
                if (missed[place] > 0) {
                    rebook(place, missed[place], null);
                }
            }
            return journeys;
        } finally {
            flow.delete();
        }
    }

    private List<Trip> reachable(int place) {
        return missed[place] == 0
                ? List.of()
                : options.onward.get(place).stream()
                        .filter(trip -> options.open(trip, outcome))
                        .toList();
    }

    /** A trip's arcs other than its flights' own. A party's sink is known as −1 less its place, and the source is left unsaid. */
    private static List<List<Integer>> path(Trip trip, int place) {
        List<Integer> legs = trip.legs();
        List<Integer> end = List.of(legs.get(legs.size() - 1), -1 - place);
        return legs.size() == 1 ? List.of(List.of(legs.get(0)), end) : List.of(List.of(legs.get(0)), legs, end);
    }

    private Map<List<Integer>, Integer> build(MinCostFlow flow) {
        int total = IntStream.of(missed).sum();
        Map<List<Integer>, Integer> arcs = new HashMap<>();
        Map<Integer, Integer> nodes = new HashMap<>();
        IntUnaryOperator boarding = flight -> nodes.computeIfAbsent(flight, unseen -> {
            int node = 1 + missed.length + 2 * nodes.size();
            flow.addArcWithCapacityAndUnitCost(node, node + 1, left(flight), 0);
            return node;
        });
        flow.setNodeSupply(SOURCE, total);
        for (int place = 0; place < missed.length; place++) {
            PassengerGroup party = options.parties.get(place);
            int sink = 1 + place;
            long weight = Math.round(WEIGHT_SCALE * party.weight());
            flow.setNodeSupply(sink, -missed[place]);
            flow.addArcWithCapacityAndUnitCost(SOURCE, sink, total, weight * options.stranded());
            for (Trip trip : reachable(place)) {
                for (List<Integer> ends : path(trip, place)) {
                    int first = boarding.applyAsInt(ends.get(0));
                    arcs.computeIfAbsent(
                            ends,
                            unseen -> ends.size() == 1
                                    ? flow.addArcWithCapacityAndUnitCost(SOURCE, first, total, 0)
                                    : ends.get(1) < 0
                                            ? flow.addArcWithCapacityAndUnitCost(
                                                    first + 1,
                                                    sink,
                                                    total,
                                                    weight * options.delay(party, trip, outcome))
                                            : flow.addArcWithCapacityAndUnitCost(
                                                    first + 1, boarding.applyAsInt(ends.get(1)), total, 0));
                }
            }
        }
        return arcs;
    }
}
