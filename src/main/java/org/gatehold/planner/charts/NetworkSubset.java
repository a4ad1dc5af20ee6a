package org.gatehold.planner.charts;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.Run;
import org.gatehold.flying.Rotations;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Flight;
import org.jspecify.annotations.Nullable;

/**
 * The bank that a time-space network draws: some arrivals at the selected airport, and the departures that follow them.
 * It grows from the selected flight, or else from the one whose delay matters to most passengers, along aircraft and
 * connections.
 */
final class NetworkSubset {
    /** A bank lands in so many minutes before its middle, and leaves in as many after it. */
    private static final int HALF_BANK_MINUTES = 75;
    /** Arrivals and departures overlap by this much on each side of the middle. */
    private static final int OVERLAP_MINUTES = 15;
    /** Two flights of one aircraft belong together as much as if so many passengers connected. */
    private static final int AIRCRAFT_LINK = 25;

    private static final int CHANGED_WEIGHT = 8;
    /** A longer flight widens the chart, and so squeezes the bank. */
    private static final double SHORT_FLIGHT_MINUTES = 150;

    /** Each in the order in which they use the runway. */
    final List<Integer> arrivals;

    final List<Integer> departures;
    /** How many flights of the bank pass the filters. */
    final int matching;

    private final Run run;
    private final Plan plan;
    final List<Connection> connections;
    private final Focus focus;
    /** Whether a flight fares otherwise in the run beside. */
    private final IntPredicate changed;

    /** With no time given, it finds the bank of the selected flight, or else the middle of the day's delay. */
    NetworkSubset(Run run, Plan plan, Focus focus, IntPredicate changed, @Nullable Instant around, int room) {
        this.changed = changed;
        this.run = run;
        this.plan = plan;
        connections = run.connections();
        this.focus = focus;
        List<Integer> all = IntStream.range(0, plan.day().size())
                .filter(f -> inbound(f) || plan.day().flight(f).origin().equals(focus.airport()))
                .filter(f -> f == focus.flight() || passes(run.flight(f), focus))
                .boxed()
                .sorted(Comparator.comparing(this::atHub))
                .toList();
        List<Integer> bank = all.size() <= room ? all : near(all, around == null ? middle(all) : around);
        Set<Integer> chosen = choose(bank, room);
        matching = bank.size();
        arrivals = bank.stream().filter(f -> chosen.contains(f) && inbound(f)).toList();
        departures =
                bank.stream().filter(f -> chosen.contains(f) && !inbound(f)).toList();
    }

    /** A tail is followed wherever it goes. */
    static boolean passes(Flight flight, Focus focus) {
        if (!focus.tail().isEmpty()) {
            return flight.tail().equalsIgnoreCase(focus.tail());
        }
        return (flight.origin().equals(focus.airport()) || flight.destination().equals(focus.airport()))
                && (focus.carrier().isEmpty() || flight.carrier().equals(focus.carrier()));
    }

    List<Integer> flights() {
        return Stream.concat(arrivals.stream(), departures.stream()).toList();
    }

    boolean inbound(int flight) {
        return plan.day().flight(flight).destination().equals(focus.airport());
    }

    Instant atHub(int flight) {
        return inbound(flight) ? plan.lands(flight) : plan.leaves(flight);
    }

    private Instant middle(List<Integer> all) {
        if (all.contains(focus.flight())) {
            return atHub(focus.flight())
                    .plus(Duration.ofMinutes(HALF_BANK_MINUTES / (inbound(focus.flight()) ? 3 : -2)));
        }
        List<Integer> late = all.stream().filter(f -> run.eddMinutes(f) > 0).toList();
        return atHub(late.isEmpty() ? all.get(all.size() / 2) : late.get(late.size() / 2));
    }

    private List<Integer> near(List<Integer> all, Instant middle) {
        return all.stream()
                .filter(f -> {
                    long away = Duration.between(middle, atHub(f)).toMinutes() * (inbound(f) ? -1 : 1);
                    return away >= -OVERLAP_MINUTES && away <= HALF_BANK_MINUTES;
                })
                .toList();
    }

    private Set<Integer> choose(List<Integer> bank, int room) {
        Set<Integer> chosen = new HashSet<>();
        Map<Integer, Integer> links = new HashMap<>();
        while (chosen.size() < Math.min(room, bank.size())) {
            boolean arrivalsFull = 2 * chosen.stream().filter(this::inbound).count() >= room;
            boolean departuresFull =
                    2 * chosen.stream().filter(f -> !inbound(f)).count() >= room;
            int next = bank.stream()
                    .filter(f -> !chosen.contains(f))
                    .max(Comparator.comparing((Integer f) -> f == focus.flight())
                            .thenComparing(f -> !(inbound(f) ? arrivalsFull : departuresFull))
                            .thenComparingDouble(f -> interest(f) * (1 + links.getOrDefault(f, 0))))
                    .orElseThrow();
            chosen.add(next);
            int weight = next == focus.flight() ? room : 1;
            Rotations rotations = run.flown().rotations();
            links.merge(
                    inbound(next) ? rotations.next(next) : rotations.previous(next),
                    weight * AIRCRAFT_LINK,
                    Integer::sum);
            for (Connection one : connections) {
                if (next == (inbound(next) ? one.first() : one.second())) {
                    links.merge(inbound(next) ? one.second() : one.first(), weight * one.passengers(), Integer::sum);
                }
            }
        }
        return chosen;
    }

    private double interest(int flight) {
        double length = Math.max(1, plan.day().flight(flight).block().toMinutes() / SHORT_FLIGHT_MINUTES);
        double hoursHeld = run.eddMinutes(flight) / 60.0;
        return (plan.flown(flight) ? 1 + plan.day().bookings().booked(flight) : 0)
                * (1 + Math.min(1, hoursHeld))
                * (changed.test(flight) ? CHANGED_WEIGHT : 1)
                / Math.pow(length, 6);
    }
}
