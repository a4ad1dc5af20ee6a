package org.gatehold.rationing.recommendation;

import java.util.List;
import java.util.Optional;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherChange;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** Recommends an airport's program. The scenario's own programs and its history play no part. */
public final class Recommender {
    private Recommender() {}

    /** Weather that the user has set, or given an end, is believed in place of the forecast. */
    public static Scenario believed(Scenario changed, @Nullable WeatherChange change) {
        return change == null ? changed : changed.withForecast(List.of());
    }

    /** Empty if no program pays there. It may take seconds, and a stop throws. */
    public static Optional<Program> at(
            Scenario scenario, String airport, ProgramCost cost, StopSignal stop, Progress progress) {
        return scenario.limitedAirports().contains(airport)
                        && scenario.flights().stream().map(Flight::destination).anyMatch(airport::equals)
                ? new ProgramSearch(scenario, airport, cost, stop, progress).run()
                : Optional.empty();
    }
}
