package org.gatehold.rationing;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramParameters;

/**
 * A program's slots as they stand.
 *
 * @param assignments by controlled time of arrival
 * @param open slots that a cancellation or compression left empty
 */
public record SlotAllocation(
        Program program, List<SlotAssignment> assignments, List<Flight> cancelled, List<OpenSlot> open, Step step) {

    /** An empty slot, and the carrier that holds it. */
    public record OpenSlot(Instant time, String name, String owner) {}

    /** Equity is a carrier's share of the delay over its share of the controlled flights: 1 is even. */
    public record CarrierShare(String carrier, long flights, long delayMinutes, double equity) {}

    public SlotAllocation {
        SlotAssignment[] sorted = assignments.toArray(SlotAssignment[]::new);
        Arrays.sort(
                sorted,
                (one, other) -> one.cta().equals(other.cta())
                        ? one.slot() - other.slot()
                        : one.cta().compareTo(other.cta()));
        assignments = List.of(sorted);
    }

    /** Of a program that covers no flight. */
    public static SlotAllocation empty(Program program) {
        return new SlotAllocation(
                program,
                List.of(),
                List.of(),
                List.of(),
                new Step(
                        new ProgramAction.Issue(program), program.issued(), ProgramParameters.of(program), null, null));
    }

    /** The same step, with its slots taken in another way. */
    public SlotAllocation with(List<SlotAssignment> taken, List<Flight> lost, List<OpenSlot> empty) {
        return new SlotAllocation(program, taken, lost, empty, step);
    }

    public SlotAllocation with(List<SlotAssignment> taken) {
        return with(taken, cancelled, open);
    }

    /** Over the flights that are not exempt. */
    private LongSummaryStatistics delays() {
        return assignments.stream()
                .filter(one -> !one.exempt())
                .mapToLong(SlotAssignment::delayMinutes)
                .summaryStatistics();
    }

    public long controlled() {
        return delays().getCount();
    }

    public long totalDelayMinutes() {
        return delays().getSum();
    }

    public double averageDelayMinutes() {
        return delays().getAverage();
    }

    public long maximumDelayMinutes() {
        return Math.max(0, delays().getMax());
    }

    /** The delay already served on the ground at a time, which cancelling the program then would not give back. */
    public long unrecoverableMinutes(Instant time) {
        return assignments.stream()
                .filter(one -> !one.exempt())
                .mapToLong(one -> Math.max(
                        0,
                        Math.min(
                                one.delayMinutes(),
                                Duration.between(one.flight().departure(), time).toMinutes())))
                .sum();
    }

    /** The flights due before the program's end that it pushes past its end. */
    public long stack() {
        return assignments.stream()
                .filter(one -> one.flight().arrival().isBefore(program.until())
                        && !one.cta().isBefore(program.until()))
                .count();
    }

    /** Largest carrier first. */
    public List<CarrierShare> carriers() {
        Map<String, LongSummaryStatistics> byCarrier = assignments.stream()
                .filter(one -> !one.exempt())
                .collect(Collectors.groupingBy(
                        one -> one.flight().carrier(),
                        TreeMap::new,
                        Collectors.summarizingLong(SlotAssignment::delayMinutes)));
        double average = averageDelayMinutes();
        return byCarrier.entrySet().stream()
                .map(own -> new CarrierShare(
                        own.getKey(),
                        own.getValue().getCount(),
                        own.getValue().getSum(),
                        average == 0 ? 1 : own.getValue().getAverage() / average))
                .sorted(Comparator.comparingLong(share -> -share.flights))
                .toList();
    }
}
