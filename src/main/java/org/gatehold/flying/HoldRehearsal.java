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
import org.gatehold.solver.Threads;
import org.gatehold.solver.UnionFind;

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

    /** Ration by schedule on a day when nothing goes wrong. Only fairness needs it. */
    private final Plan rationed;

    /** Takes the orders of ration by schedule, against which the holds are kept fair on a day when nothing goes wrong. */
    public HoldRehearsal(Orders orders, double rho, Fairness fairness, Orders rationing) {
        this.orders = orders;
        this.fairness = fairness;
        groups = fairness.among().groups(orders.world().scenario().settings());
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
        rationed = fairness.binds() ? world.fly(rationing).times() : Plan.asScheduled(world.day());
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
        long[] seeds = new SplittableRandom(SEED).longs(DAYS).toArray();
        Disturbances[] drawn = new Disturbances[DAYS];
        Threads.inParallel(DAYS, day -> drawn[day] = Disturbances.sampled(world.day(), seeds[day]));
        List<List<Integer>> apart = apart(awaiting);
        for (int round = 0; round < ROUNDS; round++) {
            Trials trials = new Trials(List.of(drawn));
            if (fairness.binds()) {
                chooseFairly(awaiting, least, trials);
            } else {
                Threads.inParallel(apart.size(), part -> apart.get(part)
                        .forEach(f -> choose(f, least[f], least[f] + LONGEST_MINUTES, trials)));
            }
            awaiting.forEach(f -> orders.hold(f, notBefore[f], notBefore[f] > least[f] ? OrderKind.AIRLINE : kinds[f]));
        }
    }

    /** Parts some flights by airline, so that no hold in one part bears on another. Airlines that share an aircraft or a party stay together. */
    private List<List<Integer>> apart(List<Integer> flights) {
        UnionFind airlines = new UnionFind(world.airlines().size());
        for (int f = 0; f < size; f++) {
            airlines.join(world.airline(f), world.airline(world.next(f) == Timetable.NONE ? f : world.next(f)));
            for (Bookings.Connection one : outgoing.get(f)) {
                airlines.join(world.airline(f), world.airline(one.second()));
            }
        }
        return flights.stream().collect(Collectors.groupingBy(f -> airlines.root(world.airline(f)))).values().stream()
                .sorted(Comparator.comparingInt(own -> -own.size()))
                .toList();
    }

    private void chooseFairly(List<Integer> awaiting, int[] least, Trials trials) {
        Trials calm = new Trials(List.of(Disturbances.none(world.size())));
        Map<String, Long> spare = IntStream.range(0, size)
                .filter(f -> calm.flies(f, 0))
                .boxed()
                .collect(Collectors.groupingBy(
                        f -> groups.apply(world.flight(f)),
                        Collectors.summingLong(f -> rationed.lateness(f) - calm.late(f, 0))));
        for (int f : awaiting) {
            String group = groups.apply(world.flight(f));
            long before = calm.lateOnward(f);
            choose(f, least[f], latestFair(f, least[f], calm, spare.getOrDefault(group, 0L)), trials);
            calm.retime(f);
            spare.merge(group, before - calm.lateOnward(f), Long::sum);
        }
    }

    /** The longest hold that keeps the flight within its limit, and adds no more delay than its airline has to spare. */
    private int latestFair(int flight, int least, Trials calm, long spareMinutes) {
        int latest = least + LONGEST_MINUTES;

        long allowed = calm.lateOnward(flight) + spareMinutes;
        Integer extra = fairness.maxExtraMinutes();
        for (; latest > least; latest -= STEP_MINUTES) {
            notBefore[flight] = latest;
            calm.retime(flight);
            if ((extra == null || calm.late(flight, 0) <= rationed.lateness(flight) + extra)
                    && (fairness.among() == Fairness.Among.NONE || calm.lateOnward(flight) <= allowed)) {
                break;
            }
        }
        return latest;
    }

    private void choose(int flight, int least, int longest, Trials trials) {
        int latest = Math.min(trials.lastBoarding(flight) + Gates.COMPLIANCE_MINUTES + STEP_MINUTES - 1, longest);
        int best = least;
        double lowest = Double.MAX_VALUE;
        notBefore[flight] = least;
        trials.retime(flight);
        notBefore[flight] = Math.max(least, latest);
        int legs = trials.retime(flight);
        for (int minute = least; legs > 0 && minute <= latest; minute += STEP_MINUTES) {
            notBefore[flight] = minute;
            trials.retime(flight);
            double cost = trials.cost(flight, legs);
            if (cost < lowest) {
                lowest = cost;
                best = minute;
            }
            if (cost - trials.leftBehind(flight) >= lowest) {
                // Not even saving everyone who still misses it would pay for a longer hold.
                break;
            }
        }
        notBefore[flight] = best;
        trials.retime(flight);
    }

    /** Some modelled days, whose times follow the holds that are tried. Its figures are totals over those days. */
    private final class Trials {
        private final int days;
        private final boolean[] everyDay;

        // By flight and then day, so that weighing a hold reads neighbouring memory.
        private final boolean[][] flown;
        private final int[][] trouble;
        private final int[][] miss;
        private final int[][] queued;
        private final int[][] leaves;
        private final int[][] lands;

        Trials(List<Disturbances> drawn) {
            days = drawn.size();
            everyDay = new boolean[days];
            Arrays.fill(everyDay, true);
            flown = new boolean[size][days];
            trouble = new int[size][days];
            miss = new int[size][days];
            queued = new int[size][days];
            leaves = new int[size][days];
            lands = new int[size][days];
            Policy issuing = Policy.issuing(orders);
            Threads.inParallel(days, day -> fly(day, drawn.get(day), issuing));
        }

        /** Takes the times alone, since rebooking a day's passengers is most of the work of flying it. */
        private void fly(int day, Disturbances disturbances, Policy issuing) {
            Situation end = new Simulation(world, disturbances).flyUntil(issuing, Policy.NEVER);
            for (int f = 0; f < size; f++) {
                boolean flew = !end.cancelled(f);
                flown[f][day] = flew;
                trouble[f][day] = disturbances.atGate(f);
                miss[f][day] = disturbances.miss(f);
                queued[f][day] = flew ? end.left(f) - released(f, day, end.readyAt(f)) : 0;
                leaves[f][day] = flew ? end.left(f) : world.departure(f);
                lands[f][day] = flew ? end.landed(f) : world.arrival(f);
            }
        }

        private int released(int flight, int day, int ready) {
            return Math.max(ready, Gates.missed(notBefore[flight], ready, miss[flight][day]));
        }

        int lastBoarding(int flight) {
            int last = Integer.MIN_VALUE;
            for (Bookings.Connection one : incoming.get(flight)) {
                for (int landed : lands[one.first()]) {
                    last = Math.max(last, landed + one.minimum());
                }
            }
            return last;
        }

        boolean flies(int flight, int day) {
            return flight != Timetable.NONE && flown[flight][day];
        }

        /** Moves the flight, and its aircraft's later ones. Returns how many of them moved on some day. */
        int retime(int flight) {
            int most = 0;
            for (int day = 0; day < days; day++) {
                for (int f = flight, legs = 1; flies(f, day); f = world.next(f), legs++) {
                    int inbound = world.previous(f);
                    int ready = flies(inbound, day)
                            ? Math.max(world.due(f), lands[inbound][day] + world.turn(f))
                            : world.due(f);
                    int moved = released(f, day, ready + trouble[f][day]) + queued[f][day] - leaves[f][day];

                    if (moved == 0) {
                        break;
                    }
                    leaves[f][day] += moved;
                    lands[f][day] += moved;
                    most = Math.max(most, legs);
                }
            }
            return most;
        }

        /** Of so many of the aircraft's flights from this one on, in passenger-minutes. */
        double cost(int flight, int legs) {
            double cost = 0;
            boolean[] reached = everyDay.clone();
            for (int f = flight, leg = 0; leg < legs; f = world.next(f), leg++) {
                for (int day = 0; day < days; day++) {
                    reached[day] &= flown[f][day];
                }
                cost += (flightWeight + world.day().bookings().nonstop(f)) * late(f, reached);
                for (Bookings.Connection one : incoming.get(f)) {
                    cost += delay(one, reached);
                }
                for (Bookings.Connection one : outgoing.get(f)) {
                    cost += leg + 1 < legs && one.second() == world.next(f) ? 0 : delay(one, reached);
                }
            }
            return cost;
        }

        /** Of the flight and its aircraft's later ones. */
        long lateOnward(int flight) {
            long late = 0;
            for (int day = 0; day < days; day++) {
                for (int f = flight; flies(f, day); f = world.next(f)) {
                    late += late(f, day);
                }
            }
            return late;
        }

        private int late(int flight, boolean[] counted) {
            int late = 0;
            for (int day = 0; day < days; day++) {
                late += counted[day] ? late(flight, day) : 0;
            }
            return late;
        }

        private int late(int flight, int day) {
            return Math.max(0, lands[flight][day] - world.arrival(flight));
        }

        /** What those who miss the flight lose by that. */
        double leftBehind(int flight) {
            double loss = 0;
            int late = late(flight, everyDay);
            for (Bookings.Connection one : incoming.get(flight)) {
                loss += delay(one, everyDay) - (double) one.passengers() * late;
            }
            return loss;
        }

        private double delay(Bookings.Connection one, boolean[] counted) {
            int[] landed = lands[one.first()];
            int[] left = leaves[one.second()];
            int[] arrived = lands[one.second()];
            int due = world.arrival(one.second());
            double minutes = 0;
            for (int day = 0; day < days; day++) {
                if (counted[day]) {
                    int late = Math.max(0, arrived[day] - due);
                    minutes +=
                            left[day] >= landed[day] + one.minimum() ? late : Math.max(late, missMinutes[one.second()]);
                }
            }
            return one.passengers() * minutes;
        }
    }
}
