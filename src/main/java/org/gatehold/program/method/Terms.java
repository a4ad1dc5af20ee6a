package org.gatehold.program.method;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Program;
import org.jspecify.annotations.Nullable;

/**
 * What is in force at one point of a program's life.
 *
 * @param issues the program and its revisions, in order of their starts
 * @param stop a ground stop over them
 * @param ended when the program was cancelled
 */
record Terms(List<Program> issues, @Nullable Program stop, @Nullable Instant ended) {

    static Terms of(Program first) {
        return new Terms(List.of(first), first.groundStop() ? first : null, null);
    }

    Program latest() {
        return issues.get(issues.size() - 1);
    }

    Terms after(CourseStep step) {
        if (ended != null) {
            throw new BadInputException(
                    "program",
                    "it was cancelled at " + ended + ", so nothing can follow",
                    "Leave out the cancellation, or what comes after it");
        }
        Program latest = latest();
        if (step instanceof CourseStep.Issue issue) {
            Program revised = issue.program();
            return new Terms(
                    with(
                            revised.rateAfter() == null && !latest.groundStop()
                                    ? revised.withRates(revised.rates(), latest.rateAfter())
                                    : revised),
                    null,
                    null);
        } else if (step instanceof CourseStep.Stop stopped) {
            Program held = stopped.stop();
            return new Terms(
                    latest.groundStop() && held.until().isAfter(latest.from())
                            ? with(held.between(latest.from(), held.until()))
                            : issues,
                    held,
                    null);
        } else if (step instanceof CourseStep.StopLifted lifted) {
            return new Terms(issues, null, latest.groundStop() ? lifted.time() : null);
        } else if (step instanceof CourseStep.Extension extension) {
            if (!extension.until().isAfter(latest.until())) {
                throw new BadInputException(
                        "extend",
                        "the new end is not after the old one",
                        "Give a later time, or cancel the program early");
            }
            return new Terms(
                    with(latest.until(extension.until())),
                    latest.groundStop() && stop != null ? stop.until(extension.until()) : stop,
                    null);
        }
        return step instanceof CourseStep.End end ? new Terms(issues, stop, end.time()) : this;
    }

    private List<Program> with(Program revised) {
        return Stream.concat(
                        issues.stream().filter(earlier -> earlier.from().isBefore(revised.from())), Stream.of(revised))
                .toList();
    }

    /** As one program with the latest scope. An hour in which the rate changes has its mean rate. */
    Program inForce() {
        Program whole = latest();
        List<Program> programs =
                issues.stream().filter(issue -> !issue.groundStop()).toList();
        if (programs.size() > 1) {
            Program first = programs.get(0);
            long minutes = Duration.between(first.from(), whole.until()).toMinutes();
            List<Integer> rates = LongStream.iterate(0, minute -> minute < minutes, minute -> minute + 60)
                    .mapToObj(hour -> (int) Math.round(LongStream.range(hour, Math.min(minutes, hour + 60))
                            .map(minute -> rateAt(first.from().plus(Duration.ofMinutes(minute))))
                            .average()
                            .orElseThrow()))
                    .toList();
            whole = whole.between(first.from(), whole.until())
                    .withRates(rates, whole.rateAfter())
                    .withIssued(first.issued());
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
        return after != null && !time.isBefore(program.until())
                ? after
                : program.rateInHour(
                        (int) Duration.between(program.from(), time).toHours());
    }
}
