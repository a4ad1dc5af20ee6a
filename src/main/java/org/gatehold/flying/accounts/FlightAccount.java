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
        NOTICE("Notice of a swap"),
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
        int aircraft = aircraftReady();
        int overhead = times.arrival(flight) - day.circlingMinutes(flight);
        return Stream.of(
                        new Spell(Stage.AIRCRAFT, day.world().departure(flight), aircraft),
                        new Spell(waitsForNotice() ? Stage.NOTICE : Stage.TROUBLE, aircraft, day.ready(flight)),
                        new Spell(Stage.HELD, day.ready(flight), day.released(flight)),
                        new Spell(Stage.RUNWAY, day.released(flight), times.departure(flight)),
                        new Spell(Stage.FLYING, times.departure(flight), overhead),
                        new Spell(Stage.HOLDING, overhead, times.arrival(flight)))
                .filter(spell -> spell.minutes() > 0)
                .toList();
    }

    /** When the flight was due and had the aircraft that flew it. */
    public int aircraftReady() {
        int inbound = day.rotations().previous(flight);
        int ready = Math.max(
                day.world().departure(flight),
                lastSwap().map(swap -> swap.minute() + 1).orElse(Integer.MIN_VALUE));
        if (inbound != Timetable.NONE && day.times().flown(inbound)) {
            ready = Math.max(
                    ready, day.times().arrival(inbound) + day.rotations().turn(flight));
        }
        return Math.min(ready, day.ready(flight));
    }

    public Optional<Order> lastSwap() {
        return Optional.ofNullable(day.log().givenBy(flight, OrderKind.SWAP, Integer.MAX_VALUE));
    }

    /** Whether it was ready only when the notice of a swap had run out. */
    boolean waitsForNotice() {
        return lastSwap()
                .filter(swap -> swap.minute() + day.world().noticeMinutes() == day.ready(flight))
                .isPresent();
    }

    /**
     * The delay that the flight would have had with any aircraft, as if all of it were taken at the gate. A hold counts in
     * full since it names a time, unless it is the airline's own choice.
     */
    public int ownDelay() {
        int atGate = heldBy().filter(kind -> kind != OrderKind.AIRLINE).isPresent()
                ? day.released(flight) - day.world().departure(flight)
                : Math.max(
                        day.world().due(flight) - day.world().departure(flight),
                        waitsForNotice() ? 0 : day.ready(flight) - aircraftReady());
        return atGate + day.times().departure(flight) - day.released(flight) + day.circlingMinutes(flight);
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
        return new Travellers(day)
                .connections().stream()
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
