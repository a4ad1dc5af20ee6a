package org.gatehold.rationing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.SlotNames;

/** A program's slots, numbered in order of time, and which are taken. An hour's slots are spread evenly, to the minute. */
public final class SlotBook {

    private final List<Program> parameters;
    private final List<Instant> times = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private int term;
    private int hoursLaid;
    private int hoursLaidAfter;

    public SlotBook(Program program) {
        this(List.of(program));
    }

    /** Takes a program and its revisions in order of their starts. Each one's slots stop where the next one's begin. */
    SlotBook(List<Program> parameters) {
        this.parameters = parameters;
    }

    public Instant time(int slot) {
        while (slot >= times.size()) {
            layHour();
        }
        return times.get(slot);
    }

    private void layHour() {
        Program program = parameters.get(term);
        Instant next = term + 1 < parameters.size() ? parameters.get(term + 1).from() : Instant.MAX;
        Integer after = program.rateAfter();
        Instant start = program.firstHour().plus(Duration.ofHours(hoursLaid));
        if (after != null && !start.isBefore(program.until())) {
            start = program.until().plus(Duration.ofHours(hoursLaidAfter++));
            lay(start, after, next);
        } else {
            lay(
                    start,
                    program.rateInHour(hoursLaid++),
                    after == null || next.isBefore(program.until()) ? next : program.until());
        }
        if (!start.isBefore(next)) {
            term++;
            hoursLaid = 0;
            hoursLaidAfter = 0;
        }
    }

    private void lay(Instant start, int rate, Instant end) {
        for (int k = 0; k < rate; k++) {
            Instant time = start.plusSeconds(60 * (k * 60L / rate));
            if (time.isBefore(end) && !time.isBefore(parameters.get(term).from())) {
                times.add(time);
            }
        }
    }

    String name(int slot) {
        Instant time = time(slot);
        int first = slot;
        while (first > 0 && times.get(first - 1).equals(time)) {
            first--;
        }
        return SlotNames.of(parameters.get(0).airport(), time, slot - first);
    }

    /** The first slot at or after a time, taken or not. */
    int firstFrom(Instant time) {
        while (times.isEmpty() || times.get(times.size() - 1).isBefore(time)) {
            layHour();
        }
        return -1 - Collections.binarySearch(times, time, (slot, wanted) -> slot.isBefore(wanted) ? -1 : 1);
    }

    /** Whether a flight due then would find the slot it comes to already taken. */
    public boolean queueAt(Instant time) {
        return taken.get(firstFrom(time));
    }

    int firstFree(int from) {
        return taken.nextClearBit(from);
    }

    public int takeFrom(Instant time) {
        int slot = firstFree(firstFrom(time));
        taken.set(slot);
        return slot;
    }

    BitSet takenSoFar() {
        return (BitSet) taken.clone();
    }

    /** A flight held until a slot. */
    SlotAssignment assign(Standing one, int slot, Instant earliest) {
        return new SlotAssignment(one.flight, one.place, time(slot), slot, name(slot), false, time(slot), earliest);
    }

    /** Keeps so many slots an hour back, spread evenly. */
    void reserve(int perHour, Instant from, Instant until) {
        long count = Duration.between(from, until).toMinutes() * perHour / 60;
        for (long k = 0; k < count; k++) {
            int slot = firstFree(firstFrom(from.plus(Duration.ofMinutes((60 * k + 30) / perHour))));
            if (time(slot).isBefore(until)) {
                taken.set(slot);
            }
        }
    }

    void take(int slot) {
        if (slot != SlotAssignment.NO_SLOT) {
            taken.set(slot);
        }
    }
}
