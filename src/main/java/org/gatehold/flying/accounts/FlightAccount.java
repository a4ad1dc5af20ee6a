package org.gatehold.flying.accounts;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.World;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Timetable;

/** Where one flight's time went on a flown day. Times are minutes after the scenario's start. */
public record FlightAccount(FlownDay day, int flight) {
    /** In the order in which a flight meets them. */
    public enum Stage {
        AIRCRAFT("Waiting for its aircraft"),
        TROUBLE("Its own trouble"),
        HELD("Held by orders"),
        RUNWAY("Runway queue"),
        FLYING("En route"),
        HOLDING("Airborne holding");

        private final String label;

        Stage(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public record Spell(Stage stage, int from, int until) {
        public int minutes() {
            return until - from;
        }
    }

    /**
     * The flights that used a runway before this one, though they came after it on another day.
     *
     * @param taker the one of them that came nearest to the time that this flight had there
     */
    public record Overtaking(List<Integer> flights, int taker) {}

    /** They run without a gap from the scheduled departure to the landing. A cancelled flight has none. */
    public List<Spell> spells() {
        Plan times = day.times();
        if (!times.flown(flight)) {
            return List.of();
        }
        int aircraft = Math.min(day.ready(flight), aircraftReady(day.world(), times, flight));
        int overhead = times.arrival(flight) - day.circlingMinutes(flight);
        return Stream.of(
                        new Spell(Stage.AIRCRAFT, day.world().departure(flight), aircraft),
                        new Spell(Stage.TROUBLE, aircraft, day.ready(flight)),
                        new Spell(Stage.HELD, day.ready(flight), day.released(flight)),
                        new Spell(Stage.RUNWAY, day.released(flight), times.departure(flight)),
                        new Spell(Stage.FLYING, times.departure(flight), overhead),
                        new Spell(Stage.HOLDING, overhead, times.arrival(flight)))
                .filter(spell -> spell.minutes() > 0)
                .toList();
    }

    private static int aircraftReady(World world, Plan times, int flight) {
        int inbound = world.previous(flight);
        return inbound == Timetable.NONE || !times.flown(inbound)
                ? world.departure(flight)
                : Math.max(world.departure(flight), times.arrival(inbound) + world.turn(flight));
    }

    /** The kind of hold that kept the flight at its gate, if any did. */
    public Optional<OrderKind> heldBy() {
        return Optional.ofNullable(day.hold(flight))
                .filter(hold -> day.heldMinutes(flight) > 0)
                .map(Order::kind);
    }

    /** The connections to this flight that were made, and would have been missed had it left when it was ready. */
    public List<Bookings.Connection> waitedFor() {
        Plan times = day.times();
        return times.day().bookings().connections().stream()
                .filter(one -> one.second() == flight
                        && Rebooking.holds(times, one)
                        && times.departure(flight) - day.heldMinutes(flight)
                                < times.arrival(one.first()) + one.minimum())
                .toList();
    }

    /** Who passed the flight in the queue to land, or else in the queue to leave. */
    public Optional<Overtaking> overtaking(FlownDay other, boolean landing) {
        World world = day.world();
        IntUnaryOperator airport = landing ? world::destination : world::origin;
        IntUnaryOperator now = landing ? day.times()::arrival : day.times()::departure;
        IntUnaryOperator before = landing ? other.times()::arrival : other.times()::departure;
        IntPredicate flewBoth = f -> day.times().flown(f) && other.times().flown(f);
        int place = before.applyAsInt(flight);
        List<Integer> passing = IntStream.range(0, day.times().day().size())
                .filter(f -> airport.applyAsInt(f) == airport.applyAsInt(flight)
                        && flewBoth.test(f)
                        && flewBoth.test(flight))
                .filter(f -> before.applyAsInt(f) > place && now.applyAsInt(f) < now.applyAsInt(flight))
                .boxed()
                .toList();
        return passing.stream()
                .filter(f -> now.applyAsInt(f) < before.applyAsInt(f))
                .min(Comparator.comparingInt(f -> Math.abs(now.applyAsInt(f) - place)))
                .map(taker -> new Overtaking(passing, taker));
    }
}
