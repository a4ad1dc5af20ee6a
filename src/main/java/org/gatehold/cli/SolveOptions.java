package org.gatehold.cli;

import java.time.Duration;
import org.gatehold.holding.Baseline;
import org.gatehold.holding.Levers;
import org.gatehold.holding.LookAhead;
import org.gatehold.holding.SolverChoice;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Objective;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that plans: the objective, the weather and the solver. */
public class SolveOptions extends WeatherOptions {
    @Option(
            names = "--rho",
            paramLabel = "R",
            description =
                    "Weight on passenger delay; useful from 0.0001 to 0.1. Default: 0 for plan and forecast, otherwise 0.01.")
    public @Nullable Double rho;

    @Option(
            names = "--passenger-delay",
            paramLabel = "scheduled|actual",
            description = "How connecting passengers' delay is counted. Default: scheduled.")
    DelayMeasure measure = DelayMeasure.SCHEDULED;

    @Option(names = "--solver", paramLabel = "NAME", description = "fast (default), exact or exact-from-fast.")
    SolverChoice method = SolverChoice.FAST;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Improves for up to this long, then keeps the best plan.")
    @Nullable
    Double seconds;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the search. Default: 1.")
    int seed = 1;

    public Levers levers(Scenario scenario, double usualRho) {
        double weight = rho == null ? usualRho : rho;
        Subcommand.requireRange("--rho", weight, 0, Limits.RHO);
        Duration limit = null;
        if (seconds != null) {
            Subcommand.requireRange("--time-limit", seconds, 0.001, Limits.TIME_LIMIT_SECONDS);
            limit = Duration.ofMillis(Math.round(seconds * 1000));
        }
        return new Levers(
                new Objective(weight, measure), LookAhead.DAY, weather(scenario), method, limit, seed, Baseline.RHO_0);
    }
}
