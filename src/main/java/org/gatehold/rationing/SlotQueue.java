package org.gatehold.rationing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.gatehold.scenario.Flight;
import org.jspecify.annotations.Nullable;

/**
 * Gives the free slots to the flights that can be held. Each flight first earns a slot for its airline as if it were not
 * late. Then each slot in turn goes to the airline with the earliest earned slot that it has not yet used, if that has a
 * flight that can reach it. With no late flight, each takes the slot that it earned.
 */
final class SlotQueue {
    /**
     * One flight's place in the queue.
     *
     * @param earned the touchdown from which it earns a slot
     * @param earliest the soonest slot that it can use
     * @param vacant whether it only earns a slot, since it is cancelled or too late for the program
     */
    record Claim(Standing standing, Instant earned, Instant earliest, boolean vacant) {
        Claim(Standing standing, Instant earned, Instant earliest) {
            this(standing, earned, earliest, false);
        }

        static Claim vacant(Standing standing, Instant earned) {
            return new Claim(standing, earned, earned, true);
        }

        Flight flight() {
            return standing.flight;
        }

        boolean reaches(Instant time) {
            return !time.isBefore(earliest) && standing.outsideStop(time).equals(time);
        }
    }

    private record Earned(Claim claim, int slot, String airline) {}

    private final SlotBook book;

    /** The airline of each earned slot that has not been used, earliest first. */
    private final List<String> turns = new ArrayList<>();

    /** By airline, its flights that have no slot yet, in order of those that they earned. */
    private final Map<String, List<Claim>> waiting = new HashMap<>();

    SlotQueue(SlotBook book, Function<Flight, String> airline, List<Claim> queue) {
        this.book = book;
        BitSet used = book.takenSoFar();
        List<Earned> earned = new ArrayList<>();
        for (Claim claim : queue) {
            int slot = used.nextClearBit(book.firstFrom(claim.earned));
            slot = used.nextClearBit(Math.max(slot, book.firstFrom(claim.standing.outsideStop(book.time(slot)))));
            used.set(slot);
            earned.add(new Earned(claim, slot, airline.apply(claim.flight())));
        }
        earned.sort(Comparator.comparingInt(Earned::slot));
        for (Earned one : earned) {
            turns.add(one.airline);
            waiting.computeIfAbsent(one.airline, first -> new ArrayList<>()).add(one.claim);
        }
    }

    /** Adds each flight's slot to the first list, and each slot that a vacant claim leaves for compression to the second. */
    void fill(List<SlotAssignment> given, List<SlotAssignment> vacated) {
        for (int slot = 0; !turns.isEmpty(); slot++) {
            slot = book.firstFree(slot);
            Instant time = book.time(slot);
            Claim claim = takeTurn(time);
            if (claim == null) {
                slot = Math.max(slot, book.firstFrom(nextReady(time)) - 1);
            } else {
                book.take(slot);
                (claim.vacant ? vacated : given)
                        .add(book.assign(
                                claim.standing,
                                slot,
                                Standing.later(claim.earliest, claim.standing.earliestBeside(time))));
            }
        }
    }

    private @Nullable Claim takeTurn(Instant time) {
        Set<String> passed = new HashSet<>();
        for (int turn = 0; turn < turns.size() && passed.size() < waiting.size(); turn++) {
            String airline = turns.get(turn);
            List<Claim> own = passed.add(airline) ? Objects.requireNonNull(waiting.get(airline)) : List.of();
            for (int i = 0; i < own.size(); i++) {
                if (own.get(i).reaches(time)) {
                    turns.remove(turn);
                    if (own.size() == 1) {
                        waiting.remove(airline);
                    }
                    return own.remove(i);
                }
            }
        }
        return null;
    }

    /** The first time from some time on that any waiting flight can reach. */
    private Instant nextReady(Instant time) {
        return waiting.values().stream()
                .flatMap(List::stream)
                .map(claim -> claim.standing.outsideStop(Standing.later(time, claim.earliest)))
                .min(Comparator.naturalOrder())
                .orElse(time);
    }
}
