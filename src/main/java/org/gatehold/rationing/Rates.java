package org.gatehold.rationing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;

/** An airport's acceptance rates, as a program can have them. */
public final class Rates {
    private Rates() {}

    /** That of fair weather, if the airport has an envelope for it. */
    public static Optional<Integer> fair(Scenario scenario, String airport) {
        return scenario.envelope(airport, Envelope.FAIR)
                .map(Envelope::acceptanceRate)
                .filter(rate -> rate > 0 && rate <= Program.HIGHEST_RATE);
    }

    /** That of one period. Where there is no limit, it is the highest that a program can have. */
    public static int at(Capacities capacities, String airport, int period) {
        return Math.min(
                Program.HIGHEST_RATE,
                Objects.requireNonNullElse(capacities.acceptanceRate(airport, period), Program.HIGHEST_RATE));
    }

    /** Hourly rates without the repeats at their end, since the last serves all later hours. */
    public static List<Integer> shortest(List<Integer> rates) {
        int size = rates.size();
        while (size > 1 && rates.get(size - 1).equals(rates.get(size - 2))) {
            size--;
        }
        return List.copyOf(rates.subList(0, size));
    }

    /** The lowest in each hour from a time, of which the last serves the rest. Empty if nothing limits those hours. */
    public static Optional<List<Integer>> hourly(Scenario scenario, String airport, Instant from, Instant until) {
        Capacities capacities = new Capacities(scenario);
        int perHour = scenario.grid().periodsPerHour();
        int first = scenario.grid().period(from);
        int end = Math.max(
                first + 1, Math.min(scenario.grid().period(until), first + 24 * Limits.HORIZON_DAYS * perHour));
        List<Integer> rates = new ArrayList<>();
        for (int hour = first; hour < end; hour += perHour) {
            rates.add(IntStream.range(hour, Math.min(end, hour + perHour))
                    .map(period -> at(capacities, airport, period))
                    .min()
                    .orElseThrow());
        }
        return Optional.of(shortest(rates)).filter(found -> !found.equals(List.of(Program.HIGHEST_RATE)));
    }
}
