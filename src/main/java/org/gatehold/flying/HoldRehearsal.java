package org.gatehold.flying;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.plan.Fairness;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;

/**
 * Chooses the airlines' holds for passengers before the day begins. It flies the orders through modelled days of its own,
 * never those on which they are judged. Then each flight in turn takes the hold that costs least over those days, with its
 * aircraft's later flights and their connections counted, and every wait for a runway left as it was.
 */
public final class HoldRehearsal {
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

    private final Fairness fairness;
    private final Function<Flight, String> groups;

    /** Ration by schedule on a day when nothing goes wrong. */
    private final Plan rationed;

    /** Takes the orders of ration by schedule, against which the holds are kept fair on a day when nothing goes wrong. */
    public HoldRehearsal(Orders orders, double rho, Fairness fairness, Orders rationing) {
        this.orders = orders;
        this.fairness = fairness;
        groups = fairness.among().groups(orders.world().scenario().settings());
        rationed = orders.world().fly(rationing).times();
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
        RebookingOutlook seats = RebookingOutlook.asScheduled(world);
        missMinutes = new double[size];
        Arrays.setAll(
                missMinutes,
                f -> incoming.get(f).isEmpty()
                        ? 0
                        : RebookingOutlook.MISS_FACTOR * seats.minutes(f, world.departure(f), SEATS_SOUGHT));
        notBefore = IntStream.range(0, size).map(orders::notBefore).toArray();
    }

    /** Lengthens the orders that it was given, and shortens none. */
    public void addHolds() {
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
            List<Trial> trials = drawn.parallelStream().map(Trial::new).toList();
            Trial calm = new Trial(Disturbances.none(world.size()));
            Map<String, Long> spare = IntStream.range(0, size)
                    .filter(calm::flies)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            f -> groups.apply(world.flight(f)),
                            Collectors.summingLong(f -> rationed.lateness(f) - calm.late(f))));
            for (int f : awaiting) {
                String group = groups.apply(world.flight(f));
                long before = calm.lateOnward(f);
                choose(f, least[f], latestFair(f, least[f], calm, spare.getOrDefault(group, 0L)), trials);
                calm.retime(f);
                spare.merge(group, before - calm.lateOnward(f), Long::sum);
                orders.hold(f, notBefore[f], notBefore[f] > least[f] ? OrderKind.AIRLINE : kinds[f]);
            }
        }
    }

    /** The longest hold that keeps the flight within its limit, and adds no more delay than its airline has to spare. */
    private int latestFair(int flight, int least, Trial calm, long spareMinutes) {
        int latest = least + LONGEST_MINUTES;
        if (!fairness.binds()) {
            return latest;
        }
        long allowed = calm.lateOnward(flight) + spareMinutes;
        Integer extra = fairness.maxExtraMinutes();
        for (; latest > least; latest -= STEP_MINUTES) {
            notBefore[flight] = latest;
            calm.retime(flight);
            if ((extra == null || calm.late(flight) <= rationed.lateness(flight) + extra)
                    && (fairness.among() == Fairness.Among.NONE || calm.lateOnward(flight) <= allowed)) {
                break;
            }
        }
        return latest;
    }

    private void choose(int flight, int least, int longest, List<Trial> trials) {
        int lastBoarding = trials.stream()
                .mapToInt(trial -> trial.lastBoarding(flight))
                .max()
                .orElse(least);
        int latest = Math.min(lastBoarding + Gates.COMPLIANCE_MINUTES + STEP_MINUTES - 1, longest);
        int best = least;
        double lowest = Double.MAX_VALUE;
        for (int minute = least; minute <= latest; minute += STEP_MINUTES) {
            notBefore[flight] = minute;
            double cost = 0;
            double atStake = 0;
            for (Trial trial : trials) {
                trial.retime(flight);
                cost += trial.cost(flight);
                atStake += trial.leftBehind(flight);
            }
            if (cost < lowest) {
                lowest = cost;
                best = minute;
            }
            if (cost - atStake >= lowest) {
                // Not even saving everyone who still misses it would pay for a longer hold.
                break;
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
                int readyAt = ready + disturbances.atGate(f);
                leaves[f] = Math.max(readyAt, Gates.missed(notBefore[f], readyAt, disturbances.miss(f)))
                        + flown.queuedMinutes(f);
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

        /** Of the flight and its aircraft's later ones. */
        long lateOnward(int flight) {
            long late = 0;
            for (int f = flight; flies(f); f = world.next(f)) {
                late += late(f);
            }
            return late;
        }

        private int late(int flight) {
            return Math.max(0, lands[flight] - world.arrival(flight));
        }

        /** What those who miss the flight lose by that. */
        double leftBehind(int flight) {
            double loss = 0;
            for (Bookings.Connection one : incoming.get(flight)) {
                loss += delay(one) - (double) one.passengers() * late(flight);
            }
            return loss;
        }

        private double delay(Bookings.Connection one) {
            int onward = one.second();
            boolean made = leaves[onward] >= lands[one.first()] + one.minimum();
            return one.passengers() * (made ? late(onward) : Math.max(late(onward), missMinutes[onward]));
        }
    }
}
