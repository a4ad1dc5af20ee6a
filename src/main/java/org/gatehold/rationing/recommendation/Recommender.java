package org.gatehold.rationing.recommendation;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.SampledDays;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherChange;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** Recommends an airport's program. The scenario's own programs play no part. */
public final class Recommender {
    private static final long SEARCH_SEED = -1;
    private static final long CHECK_SEED = -2;
    private static final int DAYS = 4;

    private Recommender() {}

    /** Weather that the user has set, or given an end, is believed in place of the forecast. */
    public static Scenario believed(Scenario changed, @Nullable WeatherChange change) {
        return change == null ? changed : changed.withForecast(List.of());
    }

    /** From modelled days, so the history plays no part. Empty if no program pays there. It may take seconds, and a stop throws. */
    public static Optional<Program> at(
            Scenario scenario, String airport, ProgramCost cost, StopSignal stop, Progress progress) {
        if (!limitsArrivals(scenario, airport)) {
            return Optional.empty();
        }
        Scenario own = AirportDay.of(scenario, airport);
        return new ProgramSearch(
                        new TrialDays(own, DAYS, SEARCH_SEED),
                        new TrialDays(own, DAYS, CHECK_SEED),
                        airport,
                        cost::of,
                        stop,
                        progress)
                .run();
    }

    /**
     * The same search on the first of some days, flown whole with its own delays and cancellations. What it finds also
     * pays when chance falls otherwise on that day.
     */
    public static Optional<Program> inHindsight(
            SampledDays days, String airport, ToDoubleFunction<FlownDay> cost, StopSignal stop, Progress progress) {
        return limitsArrivals(days.world().scenario(), airport)
                ? new ProgramSearch(
                                new TrialDays(days),
                                new TrialDays(days.redrawn(CHECK_SEED)),
                                airport,
                                cost,
                                stop,
                                progress)
                        .run()
                : Optional.empty();
    }

    private static boolean limitsArrivals(Scenario scenario, String airport) {
        return scenario.limitedAirports().contains(airport)
                && scenario.flights().stream().map(Flight::destination).anyMatch(airport::equals);
    }
}
