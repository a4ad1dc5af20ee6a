package org.gatehold.program;

import java.time.Instant;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatehold.rationing.PlainPrograms;
import org.gatehold.rationing.Rates;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;

/** How a program stands to its airport's capacity, which it does not change. */
public final class ProgramCapacity {

    private ProgramCapacity() {}

    /** Another day, on which the airport accepts just the program's rates while it lasts. A ground stop states no rate. */
    public static Scenario taken(Scenario scenario, ProgramHistory history) {
        return scenario.calling(CalledRates.during(history.rates().stream()
                .filter(program -> !program.groundStop())
                .toList()));
    }

    /** The airport's acceptance rate in some hours, in words. */
    public static String accepted(Scenario scenario, String airport, Instant from, Instant until) {
        IntSummaryStatistics rates = Rates.hourly(scenario, airport, from, until).orElse(List.of()).stream()
                .mapToInt(rate -> rate)
                .filter(rate -> rate < Program.HIGHEST_RATE)
                .summaryStatistics();
        return rates.getCount() == 0
                ? airport + " has no limit in these hours."
                : "Acceptance rate: " + rates.getMin()
                        + (rates.getMax() > rates.getMin() ? " to " + rates.getMax() : "") + " an hour.";
    }

    /** Says so if the schedule would meet no queue during a program, in the day's weather or any that is forecast. */
    public static Optional<String> needless(Scenario scenario, Program program) {
        Forecast forecast = Forecast.of(scenario.forecast());
        boolean queue = Stream.concat(
                        Stream.of(scenario),
                        forecast.branches().stream().map(branch -> forecast.realised(scenario, branch)))
                .anyMatch(day -> PlainPrograms.overflowsDuring(day, program));
        return queue
                ? Optional.empty()
                : Optional.of("No queue would form at " + program.airport()
                        + " in these hours, so this program only adds delay.");
    }
}
