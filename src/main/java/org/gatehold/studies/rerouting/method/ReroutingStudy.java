package org.gatehold.studies.rerouting.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gatehold.scenario.Day;
import org.gatehold.solver.Bounds;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * Reroutes a late flight's passengers before its delay is known, after McCarty and Cohn. Each answer that a program
 * offers is checked against the seats and priced by min-cost flows, apart from that program.
 */
public final class ReroutingStudy {
    /** The comparison method depends on who comes first, so it is averaged over this many random orders. */
    private static final int ORDERS = 20;

    private static final int MOST_INTEGER_COLUMNS = 30_000;
    private static final int SHOWN_A_PARTY = 2;
    private static final int SOON_MINUTES = 90;

    private final long started = System.nanoTime();
    private final ReroutingOptions options;
    private final int passengers;
    private final List<Bounds> steps = new ArrayList<>();
    private final Set<Map<PreemptiveChoice, Integer>> tried = new HashSet<>();
    private Map<PreemptiveChoice, Integer> best = Map.of();
    private List<List<Journey>> journeys = List.of();
    private double bestCost = Double.POSITIVE_INFINITY;
    private double bound;

    public ReroutingStudy(Day day, LateFlight late) {
        options = new ReroutingOptions(day, late);
        passengers =
                options.parties.stream().mapToInt(PassengerGroup::passengers).sum();
    }

    /** A flight to begin with: one with many connections, and free seats on the same route soon after it. */
    public static int likelyFlight(Day day) {
        int[] connecting = new int[day.size()];
        day.bookings().connections().forEach(one -> connecting[one.first()] += one.passengers());
        IntUnaryOperator seatsBehind = f -> day.bookings().market(day.bookings().marketOf(f)).stream()
                .filter(other -> {
                    long wait =
                            day.flight(other).departureMinute() - day.flight(f).departureMinute();
                    return wait > 0 && wait <= SOON_MINUTES;
                })
                .mapToInt(day.bookings()::freeSeats)
                .sum();
        return IntStream.range(0, day.size())
                .boxed()
                .max(Comparator.<Integer>comparingLong(f -> connecting[f] * (1L + seatsBehind.applyAsInt(f)))
                        .thenComparingInt(day.bookings()::booked))
                .orElseThrow();
    }

    /** A stop keeps the best answer so far. */
    public ReroutingResult run(ReroutingResult.Approach approach, long seed, StopSignal stop, Progress progress) {
        offer(options.staying());
        step();
        try (FirstStageMaster master = approach == ReroutingResult.Approach.BENDERS
                ? new Benders(options, false)
                : new DeterministicEquivalent(options, false)) {
            options.staying().keySet().forEach(master::add);
            progress.at(0.1, "Solving in fractions of passengers");
            if (master.solve(stop, () -> hear(master, true)) && !closed()) {
                progress.at(0.7, "Solving in whole passengers");
                solveWhole(master, stop);
            }
        }
        Random random = new Random(seed);
        List<ReroutingResult.Measures> reactive = new ArrayList<>();
        for (int o = 0; o < options.delays.size(); o++) {
            ReroutingResult.Measures mean = ReroutingResult.Measures.NONE;
            for (int order = 0; order < ORDERS; order++) {
                mean = mean.plus(
                        ReroutingResult.Measures.of(new SecondStage(options, options.staying(), o).oneByOne(random)),
                        1.0 / ORDERS);
            }
            reactive.add(mean);
        }
        return new ReroutingResult(
                options.day,
                options.flight,
                options.delays,
                approach,
                moves(),
                journeys,
                journeys.stream().map(ReroutingResult.Measures::of).toList(),
                reactive,
                List.copyOf(steps),
                passedOver(),
                (System.nanoTime() - started) / 1e9,
                stop.stopped());
    }

    private boolean closed() {
        return bestCost - bound <= FirstStageMaster.TOLERANCE * (passengers + bestCost);
    }

    /**
     * First on the columns at hand. A column whose reduced cost is more than the gap then left can be in no better
     * answer, so a second solve with all the others is a proof.
     */
    private void solveWhole(FirstStageMaster relaxed, StopSignal stop) {
        double relaxedCost = bound;
        for (int round = 0; round < 2 && !closed(); round++) {
            double limit = round == 0 ? 0 : bestCost - relaxedCost;
            List<PreemptiveChoice> more = relaxed.cheaperThan(limit, MOST_INTEGER_COLUMNS + 1);
            boolean complete = round > 0 && more.size() <= MOST_INTEGER_COLUMNS;
            try (FirstStageMaster whole = relaxed.inWholeNumbers(limit)) {
                relaxed.columns.keySet().forEach(whole::add);
                (complete ? more : List.<PreemptiveChoice>of()).forEach(whole::add);
                whole.solve(stop, () -> hear(whole, complete));
            }
        }
    }

    /** Rounds the program's answer down, and leaves the remainder on their own bookings. */
    private void hear(FirstStageMaster master, boolean boundHolds) {
        Map<PreemptiveChoice, Integer> given = options.staying();
        master.values().forEach((choice, value) -> {
            int whole = (int) (value + 1e-4);
            given.merge(options.choices.get(choice.party()).get(0), -whole, Integer::sum);
            given.merge(choice, whole, Integer::sum);
        });
        given.values().removeIf(count -> count == 0);
        offer(given);
        bound = boundHolds ? Math.max(bound, Math.min(bestCost, master.program.bound())) : bound;
        step();
    }

    private void step() {
        steps.add(new Bounds(bound / passengers, bestCost / passengers));
    }

    private void offer(Map<PreemptiveChoice, Integer> given) {
        Map<Integer, Integer> taken = new HashMap<>();
        given.forEach((choice, count) -> choice.trip().legs().forEach(leg -> taken.merge(leg, count, Integer::sum)));
        if (!tried.add(given)
                || taken.entrySet().stream().anyMatch(seats -> seats.getValue() > options.seats[seats.getKey()])) {
            return;
        }
        List<List<Journey>> flown = IntStream.range(0, options.delays.size())
                .parallel()
                .mapToObj(o -> new SecondStage(options, given, o).together())
                .toList();
        double cost = IntStream.range(0, flown.size())
                        .mapToDouble(o -> options.delays.get(o).probability()
                                * passengers
                                * ReroutingResult.Measures.of(flown.get(o)).weightedDelay())
                        .sum()
                + given.entrySet().stream()
                        .mapToDouble(one -> changed(one.getKey()) ? ReroutingOptions.CHANGE * one.getValue() : 0)
                        .sum();
        if (cost < bestCost) {
            bestCost = cost;
            best = given;
            journeys = flown;
        }
    }

    private boolean changed(PreemptiveChoice choice) {
        return !choice.equals(options.choices.get(choice.party()).get(0));
    }

    private List<ReroutingResult.Move> moves() {
        return best.entrySet().stream()
                .map(one -> new ReroutingResult.Move(
                        options.parties.get(one.getKey().party()),
                        one.getValue(),
                        one.getKey().trip(),
                        changed(one.getKey())))
                .sorted(Comparator.comparing((ReroutingResult.Move move) -> !move.changed())
                        .thenComparing(move -> -move.passengers()))
                .toList();
    }

    private List<Trip> passedOver() {
        return options.choices.stream()
                .flatMap(choices -> choices.stream()
                        .filter(choice -> choice.trip().legs().get(0) != options.flight && !best.containsKey(choice))
                        .limit(SHOWN_A_PARTY))
                .map(PreemptiveChoice::trip)
                .toList();
    }
}
