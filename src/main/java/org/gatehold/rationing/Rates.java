package org.gatehold.rationing;

import java.util.Optional;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Arrival rates to start from, read off an airport's envelopes. */
public final class Rates {
    private Rates() {}

    /** Half of what it can handle in IMC, since as many must leave as land. */
    public static Optional<Integer> low(Scenario scenario, String airport) {
        return sustained(scenario, airport, "IMC");
    }

    /** The same, in any condition. */
    static Optional<Integer> sustained(Scenario scenario, String airport, String condition) {
        return hourly(scenario, airport, condition).map(Rates::keptUp).filter(Rates::usable);
    }

    /** The most it can land in VMC. */
    public static Optional<Integer> high(Scenario scenario, String airport) {
        return hourly(scenario, airport, Envelope.FAIR)
                .map(PeriodEnvelope::maxArrivals)
                .filter(Rates::usable);
    }

    /** The highest rate that a program can have, where there is no limit. */
    public static int sustained(@Nullable Envelope envelope) {
        return envelope == null
                ? Program.HIGHEST_RATE
                : Math.min(Program.HIGHEST_RATE, keptUp(PeriodEnvelope.of(envelope, 0, 1)));
    }

    private static int keptUp(PeriodEnvelope envelope) {
        return Math.min(envelope.maxArrivals(), envelope.maxOperations() / 2);
    }

    private static boolean usable(int rate) {
        return rate > 0 && rate <= Program.HIGHEST_RATE;
    }

    private static Optional<PeriodEnvelope> hourly(Scenario scenario, String airport, String condition) {
        return scenario.envelopes().stream()
                .filter(envelope -> envelope.airport().equals(airport)
                        && envelope.condition().equals(condition))
                .findAny()
                .map(envelope -> PeriodEnvelope.of(envelope, 0, 1));
    }
}
