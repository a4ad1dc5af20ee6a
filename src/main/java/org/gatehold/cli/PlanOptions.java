package org.gatehold.cli;

import org.gatehold.holding.Baseline;
import org.gatehold.holding.Levers;
import org.gatehold.holding.LookAhead;
import org.gatehold.scenario.Scenario;
import picocli.CommandLine.Option;

/** The flags that set the levers of a rolling run. */
public final class PlanOptions extends SolveOptions {
    @Option(
            names = "--look-ahead",
            paramLabel = "5h|day",
            description = "How far ahead each hourly epoch decides. Default: 5h.")
    LookAhead lookAhead = LookAhead.USUAL;

    @Option(
            names = "--against",
            paramLabel = "rho-0|rbs",
            description = "The baseline: rho 0 (default), or ration by schedule.")
    Baseline against = Baseline.RHO_0;

    @Override
    public Levers levers(Scenario scenario, double usualRho) {
        return super.levers(scenario, usualRho).withLookAhead(lookAhead).against(against);
    }
}
