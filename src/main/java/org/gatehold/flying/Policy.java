package org.gatehold.flying;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Whoever runs a day. It sees only what is known so far, and answers with orders. One serves one day, and may remember
 * what it has seen.
 */
@FunctionalInterface
public interface Policy {
    /** Later than any minute. */
    int NEVER = Integer.MAX_VALUE;

    /** Gives no orders. */
    Policy NONE = (known, tower) -> NEVER;

    /**
     * Is first asked at {@link World#dawn}. An order to a flight that has left its gate is too late, and is passed over.
     *
     * @return the minute at which to be asked again, before that minute's departures, or {@link #NEVER}
     */
    int decide(Situation known, Tower tower);

    /** Takes a policy's orders, each with one sentence that says why. */
    interface Tower {
        /**
         * Replaces the flight's last hold of this kind. A time no later than its schedule lifts it. {@link Gates} has the
         * rules by which holds take effect.
         */
        void hold(int flight, int notBefore, OrderKind kind, String reason);

        void cancel(int flight, String reason);

        /** Has two flights exchange aircraft. Returns false, and changes nothing, if {@link AirlineRules} do not allow it. */
        boolean swap(int flight, int other, String reason);

        /** Moves passengers this minute, if those rules allow it. The second flight is {@link Timetable#NONE} for a non-stop. */
        boolean rebook(int itinerary, int passengers, int first, int second);
    }

    /** Gives each of these orders at its minute, and no others. It remembers nothing, so it may serve many days. */
    static Policy issuing(Orders issued) {
        NavigableMap<Integer, List<Order>> byMinute = issued.inOrder().stream()
                .collect(Collectors.groupingBy(
                        order -> Math.max(order.minute(), issued.world().dawn()), TreeMap::new, Collectors.toList()));
        NavigableMap<Integer, List<EarlyRebooking>> moves = issued.rebookings().stream()
                .collect(Collectors.groupingBy(EarlyRebooking::minute, TreeMap::new, Collectors.toList()));
        moves.keySet().forEach(minute -> byMinute.putIfAbsent(minute, List.of()));
        return (known, tower) -> {
            for (Order order : byMinute.getOrDefault(known.now(), List.of())) {
                if (order.kind() == OrderKind.CANCEL) {
                    tower.cancel(order.flight(), order.reason());
                } else if (order.kind() == OrderKind.SWAP) {
                    tower.swap(order.flight(), order.other(), order.reason());
                } else {
                    tower.hold(order.flight(), order.departure(), order.kind(), order.reason());
                }
            }
            moves.getOrDefault(known.now(), List.of())
                    .forEach(move -> tower.rebook(move.itinerary(), move.passengers(), move.first(), move.second()));
            return Objects.requireNonNullElse(byMinute.higherKey(known.now()), NEVER);
        };
    }

    /** Both policies on one day. Each is asked when it wants to be, and this one first. */
    default Policy and(Policy other) {
        int[] due = {Integer.MIN_VALUE, Integer.MIN_VALUE};
        return (known, tower) -> {
            due[0] = known.now() < due[0] ? due[0] : decide(known, tower);
            due[1] = known.now() < due[1] ? due[1] : other.decide(known, tower);
            return Math.min(due[0], due[1]);
        };
    }
}
