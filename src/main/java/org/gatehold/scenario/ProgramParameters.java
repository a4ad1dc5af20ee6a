package org.gatehold.scenario;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is in force at one point of a program's history.
 *
 * @param issues the program and its revisions, in order of their starts
 * @param stop a ground stop over them
 * @param ended when the program was cancelled
 */
public record ProgramParameters(List<Program> issues, @Nullable Program stop, @Nullable Instant ended) {

    public static ProgramParameters of(Program first) {
        return new ProgramParameters(List.of(first), first.groundStop() ? first : null, null);
    }

    public Program latest() {
        return issues.get(issues.size() - 1);
    }

    /** The ground stop, unless the program has been cancelled. */
    public @Nullable Program stopInForce() {
        return ended == null ? stop : null;
    }

    public ProgramParameters after(ProgramAction step) {
        if (ended != null) {
            throw new BadInputException(
                    "program",
                    "it was cancelled at " + ended + ", so nothing can follow",
                    "Leave out the cancellation, or what comes after it");
        }
        Program latest = latest();
        if (step instanceof ProgramAction.Issue issue) {
            Program revised = issue.program();
            return new ProgramParameters(
                    with(
                            revised.rateAfter() == null && !latest.groundStop()
                                    ? revised.withRates(revised.rates(), latest.rateAfter())
                                    : revised),
                    null,
                    null);
        } else if (step instanceof ProgramAction.Stop stopped) {
            Program held = stopped.stop();
            return new ProgramParameters(
                    latest.groundStop() && held.until().isAfter(latest.from())
                            ? with(held.between(latest.from(), held.until()))
                            : issues,
                    held,
                    null);
        } else if (step instanceof ProgramAction.StopLifted lifted) {
            return new ProgramParameters(issues, null, latest.groundStop() ? lifted.time() : null);
        } else if (step instanceof ProgramAction.Extension extension) {
            if (!extension.until().isAfter(latest.until())) {
                throw new BadInputException(
                        "extend",
                        "the new end is not after the old one",
                        "Give a later time, or cancel the program early");
            }
            return new ProgramParameters(
                    with(latest.until(extension.until())),
                    latest.groundStop() && stop != null ? stop.until(extension.until()) : stop,
                    null);
        }
        return step instanceof ProgramAction.End end ? new ProgramParameters(issues, stop, end.time()) : this;
    }

    private List<Program> with(Program revised) {
        return Stream.concat(
                        issues.stream().filter(earlier -> earlier.from().isBefore(revised.from())), Stream.of(revised))
                .toList();
    }

    /** As one program with the latest scope. An hour in which the rate changes has its mean rate. */
    public Program inForce() {
        Program whole = latest();
        List<Program> programs =
                issues.stream().filter(issue -> !issue.groundStop()).toList();
        if (programs.size() > 1) {
            Program first = programs.get(0);
            long minutes = Duration.between(first.firstHour(), whole.until()).toMinutes();
            long before = Duration.between(first.firstHour(), first.from()).toMinutes();
            List<Integer> rates = LongStream.iterate(0, minute -> minute < minutes, minute -> minute + 60)
                    .mapToObj(hour ->
                            (int) Math.round(LongStream.range(Math.max(before, hour), Math.min(minutes, hour + 60))
                                    .map(minute -> rateAt(first.firstHour().plus(Duration.ofMinutes(minute))))
                                    .average()
                                    .orElseThrow()))
                    .collect(Collectors.toCollection(ArrayList::new));
            if (rates.get(rates.size() - 1) == 0 && whole.rateAfter() == null) {
                rates.add(whole.rates().get(whole.rates().size() - 1));
            }
            whole = whole.between(first.from(), whole.until())
                    .withRates(rates, whole.rateAfter())
                    .withIssued(first.issued())
                    .withClockHours(first.clockHours());
        }
        return ended != null && ended.isAfter(whole.from()) && ended.isBefore(whole.until())
                ? whole.until(ended)
                : whole;
    }

    private int rateAt(Instant time) {
        Program program = issues.stream()
                .filter(issue -> !issue.from().isAfter(time))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        Integer after = program.rateAfter();
        return after != null && !time.isBefore(program.until()) ? after : program.rateAt(time);
    }

    /** A row for each revision, which ends where the next begins. */
    List<Program> rates() {
        Program whole = inForce();
        List<Program> revisions = issues.stream()
                .filter(issue -> !issue.groundStop() && issue.from().isBefore(whole.until()))
                .toList();
        if (whole.groundStop()
                || issues.stream().filter(issue -> !issue.groundStop()).count() < 2
                || revisions.isEmpty()) {
            return List.of(whole);
        }
        List<Program> rows = new ArrayList<>();
        for (int i = 0; i < revisions.size(); i++) {
            Program row = revisions.get(i);
            boolean last = i + 1 == revisions.size();
            Instant next = last ? whole.until() : revisions.get(i + 1).from();
            if (row.rateAfter() != null && row.until().isBefore(next)) {
                rows.add(row);
            } else if (last || row.rates().get(row.rates().size() - 1) == 0) {
                rows.add(row.until(next));
            } else {
                rows.add(row.until(next).withRates(row.rates(), null));
            }
        }
        return rows;
    }
}
