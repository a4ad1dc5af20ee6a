package org.gatehold.flying;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Timetable;

/**
 * Chooses the airlines' holds for passengers before the day begins. It flies the orders through modelled days of its own,
 * never those on which they are judged. Then each flight in turn takes the hold that costs least over those days, with its
 * aircraft's later flights and their connections counted, and every wait for a runway left as it was.
 */
final class HoldRehearsal {
    private static final int DAYS = 24;
    private static final int ROUNDS = 2;
    private static final long SEED = 0x5EED_0F_DA75L;
    private static final int STEP_MINUTES = 3;
    private static final int LONGEST_MINUTES = 60;

    private static final int SEATS_SOUGHT = 10;

    private final Orders orders;
    private final World world;
    private final int size;

    /** The passenger-minutes that are worth a minute of a flight's delay. */
    private final double flightWeight;

    // By flight.
    private final List<List<Bookings.Connection>> incoming = new ArrayList<>();
    private final List<List<Bookings.Connection>> outgoing = new ArrayList<>();
    private final double[] missMinutes;
    private final int[] notBefore;

    HoldRehearsal(Orders orders, double rho) {
        this.orders = orders;
        world = orders.world();
        size = world.day().size();
        flightWeight = world.scenario().settings().flightCost(1, 1) / rho;
        for (int f = 0; f < size; f++) {
            incoming.add(new ArrayList<>());
            outgoing.add(new ArrayList<>());
        }
        for (Bookings.Connection one : world.day().bookings().connections()) {
            incoming.get(one.second()).add(one);
            outgoing.get(one.first()).add(one);
        }
        missMinutes = new double[size];
        Arrays.setAll(
                missMinutes,
                f -> incoming.get(f).isEmpty()
                        ? 0
                        : RebookingOutlook.MISS_FACTOR
                                * RebookingOutlook.minutes(world, f, world.departure(f), SEATS_SOUGHT));
        notBefore = IntStream.range(0, size).map(orders::notBefore).toArray();
    }

    /** Lengthens the orders that it was given, and shortens none. */
    void addHolds() {
        int[] least = notBefore.clone();
        OrderKind[] kinds = IntStream.range(0, size).mapToObj(orders::kind).toArray(OrderKind[]::new);
        List<Integer> awaiting = IntStream.range(0, size)
                .filter(f -> !incoming.get(f).isEmpty() && !orders.cancelled(f))
                .filter(f -> world.flight(f).pinnedDelayMinutes() == null)
                .boxed()
                .sorted(Comparator.comparingInt(world::departure))
                .toList();
        List<Disturbances> drawn = new SplittableRandom(SEED)
                .longs(DAYS)
                .mapToObj(seed -> Disturbances.sampled(world.day(), seed))
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            List<Trial> trials = drawn.stream().map(Trial::new).toList();
            for (int f : awaiting) {
                choose(f, least[f], trials);
                orders.hold(f, notBefore[f], notBefore[f] > least[f] ? OrderKind.AIRLINE : kinds[f]);
            }
        }
    }

    private void choose(int flight, int least, List<Trial> trials) {
        int lastBoarding = trials.stream()
                .mapToInt(trial -> trial.lastBoarding(flight))
                .max()
                .orElse(least);
        int latest = Math.min(lastBoarding + STEP_MINUTES - 1, least + LONGEST_MINUTES);
        int best = least;
        double lowest = Double.MAX_VALUE;
        for (int minute = least; minute <= latest; minute += STEP_MINUTES) {
            notBefore[flight] = minute;
            double cost = 0;
            for (Trial trial : trials) {
                trial.retime(flight);
                cost += trial.cost(flight);
            }
            if (cost < lowest) {
                lowest = cost;
                best = minute;
            }
        }
        notBefore[flight] = best;
        trials.forEach(trial -> trial.retime(flight));
    }

    /** One modelled day, whose times follow the holds that are tried. */
    private final class Trial {
        private final Disturbances disturbances;
        private final FlownDay flown;
        private final Plan times;
        private final int[] leaves;
        private final int[] lands;

        Trial(Disturbances disturbances) {
            this.disturbances = disturbances;
            flown = new Simulation(world, disturbances).fly(Policy.issuing(orders));
            times = flown.times();
            leaves = IntStream.range(0, size).map(times::departure).toArray();
            lands = IntStream.range(0, size).map(times::arrival).toArray();
        }

        int lastBoarding(int flight) {
            int last = Integer.MIN_VALUE;
            for (Bookings.Connection one : incoming.get(flight)) {
                last = Math.max(last, lands[one.first()] + one.minimum());
            }
            return last;
        }

        private boolean flies(int flight) {
            return flight != Timetable.NONE && times.flown(flight);
        }

        /** Moves the flight, and its aircraft's later ones. */
        void retime(int flight) {
            for (int f = flight; flies(f); f = world.next(f)) {
                int inbound = world.previous(f);
                int ready = flies(inbound) ? Math.max(world.due(f), lands[inbound] + world.turn(f)) : world.due(f);
                leaves[f] = Math.max(ready + disturbances.atGate(f), notBefore[f]) + flown.queuedMinutes(f);
                lands[f] = leaves[f] + times.arrival(f) - times.departure(f);
            }
        }

        /** Of the same flights, in passenger-minutes. */
        double cost(int flight) {
            double cost = 0;
            for (int f = flight; flies(f); f = world.next(f)) {
                cost += (flightWeight + world.day().bookings().nonstop(f)) * late(f);
                for (Bookings.Connection one : incoming.get(f)) {
                    cost += delay(one);
                }
                for (Bookings.Connection one : outgoing.get(f)) {
                    cost += one.second() == world.next(f) ? 0 : delay(one);
                }
            }
            return cost;
        }

        private int late(int flight) {
            return Math.max(0, lands[flight] - world.arrival(flight));
        }

        private double delay(Bookings.Connection one) {
            int onward = one.second();
            boolean made = leaves[onward] >= lands[one.first()] + one.minimum();
            return one.passengers() * (made ? late(onward) : Math.max(late(onward), missMinutes[onward]));
        }
    }
}
