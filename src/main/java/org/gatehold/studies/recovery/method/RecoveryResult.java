package org.gatehold.studies.recovery.method;

import java.time.Instant;
import java.util.List;
import org.gatehold.queueing.QueueForecast;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;

/**
 * A carrier's day under the stochastic program and under the myopic baseline, as far as the epochs have come.
 *
 * @param perfect the same search, knowing every delay of the day
 * @param bound no recovery of the whole day costs less
 */
public record RecoveryResult(
        Day day,
        RecoveryParameters parameters,
        Source source,
        List<QueueForecast> queues,
        CheckedRecovery stochastic,
        CheckedRecovery myopic,
        CheckedRecovery perfect,
        double bound,
        List<Epoch> epochs,
        int allEpochs,
        double seconds,
        boolean stopped) {
    /** Where the delays that really strike come from. */
    public enum Source {
        HISTORY("The delays are the day's own, less their propagated part."),
        RUN("The delays are those of the run, less their propagated part."),
        IMPOSED("The delays are those imposed on its flights."),
        MODELLED("The scenario has no history, so the delays are modelled.");

        private final String sentence;

        Source(String sentence) {
            this.sentence = sentence;
        }

        public String sentence() {
            return sentence;
        }
    }

    /** The stochastic program of one hour: the flights in it, the hold window it ended with, and the time it took. */
    public record Epoch(Instant from, int flights, int holdMinutes, double seconds) {}

    /** Negative for a loss. */
    public double saving() {
        return myopic.total() - stochastic.total();
    }

    public boolean finished() {
        return epochs.size() == allEpochs;
    }

    public double slowestEpochSeconds() {
        return epochs.stream().mapToDouble(Epoch::seconds).max().orElse(0);
    }

    /** An aircraft's tail, or failing that its first flight. */
    public String name(int aircraft) {
        Flight first = day.flight(aircraft);
        boolean whole = !first.tail().isEmpty() && day.timetable().previousOfTail(aircraft) == Timetable.NONE;
        return whole ? first.tail() : first.tail().isEmpty() ? first.id() : first.tail() + " from " + first.id();
    }
}
