package org.gatehold.program.method;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.gatehold.scenario.Program;

/** A program's slots, numbered in order of time, and which are taken. An hour's slots are spread evenly, to the minute. */
final class SlotBook {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("ddHHmm", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Program program;
    private final List<Instant> times = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private int hoursLaid;
    private int hoursLaidAfter;

    SlotBook(Program program) {
        this.program = program;
    }

    Instant time(int slot) {
        while (slot >= times.size()) {
            layHour();
        }
        return times.get(slot);
    }

    private void layHour() {
        Integer after = program.rateAfter();
        Instant start = program.from().plus(Duration.ofHours(hoursLaid));
        if (after != null && !start.isBefore(program.until())) {
            lay(program.until().plus(Duration.ofHours(hoursLaidAfter++)), after, Instant.MAX);
        } else {
            lay(start, program.rateInHour(hoursLaid++), after == null ? Instant.MAX : program.until());
        }
    }

    private void lay(Instant start, int rate, Instant end) {
        for (int k = 0; k < rate; k++) {
            Instant time = start.plus(Duration.ofMinutes(k * 60L / rate));
            if (time.isBefore(end)) {
                times.add(time);
            }
        }
    }

    /** Like SFO.171530A: the day, the time, and a letter for each slot in that minute. */
    String name(int slot) {
        return program.airport() + "." + STAMP.format(time(slot)) + (char) ('A' + slot - firstFrom(time(slot)));
    }

    /** The first slot at or after a time, taken or not. */
    int firstFrom(Instant time) {
        while (times.isEmpty() || times.get(times.size() - 1).isBefore(time)) {
            layHour();
        }
        return -1 - Collections.binarySearch(times, time, (slot, wanted) -> slot.isBefore(wanted) ? -1 : 1);
    }

    /** Whether a flight due then would find the slot it comes to already taken. */
    boolean queueAt(Instant time) {
        return taken.get(firstFrom(time));
    }

    int takeFrom(Instant time) {
        int slot = taken.nextClearBit(firstFrom(time));
        taken.set(slot);
        return slot;
    }

    void take(int slot) {
        taken.set(slot);
    }
}
