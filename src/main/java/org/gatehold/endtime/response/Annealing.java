package org.gatehold.endtime.response;

import static org.gatehold.endtime.response.Airline.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gatehold.endtime.response.Airline.Leg;
import org.gatehold.endtime.response.Airline.Link;
import org.gatehold.solver.StopSignal;

/** Improves a plan to the minute, by small random changes that may cost more while it is hot. */
final class Annealing {
    private static final int MOVES_A_FLIGHT = 2000;
    private static final int MOST_MOVES = 4_000_000;
    private static final int NEAR_SLOTS = 20;

    /** Temperatures, in minutes of an average flight's delay. */
    private static final double HOT = 10;

    private static final double COLD = 0.3;

    private final Airline airline;
    private final RoutesAndSlots routing;
    private final SplittableRandom random;

    /** The controlled flights, in the order of their rationed slots. */
    private final int[] slots;

    /** For each flight, the sources that could bring an aircraft of its family to its origin. */
    private final List<List<Integer>> sources = new ArrayList<>();

    private Annealing(AirlineOperation start, SplittableRandom random) {
        this.random = random;
        airline = start.airline();
        routing = new RoutesAndSlots(start);
        int count = airline.legs.size();
        slots = IntStream.range(0, count)
                .filter(place -> airline.legs.get(place).controlled())
                .boxed()
                .sorted(Comparator.comparingInt(airline::slotMinute))
                .mapToInt(Integer::intValue)
                .toArray();
        Map<List<String>, List<Integer>> stations = new HashMap<>();
        for (int place = 0; place < count; place++) {
            Leg leg = airline.legs.get(place);
            stations.computeIfAbsent(List.of(leg.family(), leg.flight().destination()), unseen -> new ArrayList<>())
                    .add(place);
            sources.add(stations.computeIfAbsent(
                    List.of(leg.family(), leg.flight().origin()), unseen -> new ArrayList<>()));
            if (leg.inbound() == NONE) {
                sources.get(place).add(-1 - place);
            }
        }
    }

    static AirlineOperation search(AirlineOperation start, SplittableRandom random, StopSignal stop) {
        return new Annealing(start, random).run(stop);
    }

    private AirlineOperation run(StopSignal stop) {
        int moves = Math.min(MOST_MOVES, MOVES_A_FLIGHT * airline.legs.size());
        double minute =
                airline.legs.stream().mapToDouble(Leg::minuteCost).average().orElse(0);
        double temperature = 0;
        for (int move = 0; move < moves; move++) {
            if (move % 1024 == 0) {
                if (stop.stopped()) {
                    break;
                }
                temperature = minute * HOT * Math.pow(COLD / HOT, (double) move / moves);
            }
            routing.keep(change(move > moves * 0.6)
                    && routing.extraCost() <= -temperature * Math.log(1 - random.nextDouble()));
        }
        return routing.operation();
    }

    /** Returns whether the change it tried can be flown. A cancellation is hard to take back, so it waits until the search has cooled. */
    private boolean change(boolean cooled) {
        int place = random.nextInt(airline.legs.size());
        int kind = random.nextInt(10);
        if (kind < 5 && slots.length > 1) {
            int one = random.nextInt(slots.length);
            int other = one + 1 + random.nextInt(NEAR_SLOTS);
            return other < slots.length && routing.swapSlots(slots[one], slots[other]);
        } else if (!routing.flies(place)) {
            return routing.restore(place, any(sources.get(place)), any(sources.get(place)));
        } else if (kind < 8) {
            return routing.swapAircraft(place, any(sources.get(place)));
        } else if (kind == 8 && cooled) {
            return routing.cancel(place);
        }
        List<Link> feeding = airline.feeding.get(place);
        return routing.waitFor(place, feeding.isEmpty() || random.nextBoolean() ? null : any(feeding));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
