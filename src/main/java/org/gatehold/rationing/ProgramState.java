package org.gatehold.rationing;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.RationingRule;
import org.jspecify.annotations.Nullable;

/**
 * A program's slots after one step of its history.
 *
 * @param time when the step took effect; null for so early that no flight had left
 */
public record ProgramState(ProgramAction step, @Nullable Instant time, SlotAllocation slots) {

    /** A flight with no EDCT counts as leaving on schedule. */
    public record Change(Flight flight, Instant before, Instant after) {
        public long minutes() {
            return Duration.between(before, after).toMinutes();
        }
    }

    static ProgramState of(SlotAllocation slots) {
        return new ProgramState(slots.step().action(), slots.step().time(), slots);
    }

    /** The flights whose EDCT the step moved, in order of their schedule. */
    public List<Change> changes() {
        SlotAllocation before = slots.step().before();
        Map<Flight, Instant> old = edcts(before == null ? List.of() : before.assignments());
        Map<Flight, Instant> now = edcts(slots.assignments());
        return Stream.concat(old.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(flight -> !slots.cancelled().contains(flight))
                .sorted(RationingRule.SCHEDULE.order())
                .map(flight -> new Change(
                        flight,
                        old.getOrDefault(flight, flight.departure()),
                        now.getOrDefault(flight, flight.departure())))
                .filter(change -> change.minutes() != 0)
                .toList();
    }

    private static Map<Flight, Instant> edcts(List<SlotAssignment> assignments) {
        return assignments.stream().collect(Collectors.toMap(SlotAssignment::flight, SlotAssignment::edct));
    }

    /** The delay already served on the ground when the step was taken. */
    public long unrecoverableMinutes() {
        return time == null ? 0 : slots.unrecoverableMinutes(time);
    }
}
