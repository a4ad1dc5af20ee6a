package org.gatehold.app.benchmark;

import java.io.PrintWriter;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.StopSignal;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;

/** Times a whole-day plan of the largest generated day, and of one a tenth of its size. */
final class ScalingBench {
    private static final int GROWTH = 10;

    private final StopSignal stop;
    private final PrintWriter out;

    ScalingBench(StopSignal stop, PrintWriter out) {
        this.stop = stop;
        this.out = out;
    }

    void run() throws NoFeasiblePlanException {
        double small = seconds(GeneratorSettings.MOST_FLIGHTS / GROWTH);
        double large = stop.stopped() ? 0 : seconds(GeneratorSettings.MOST_FLIGHTS);
        if (!stop.stopped()) {
            out.printf(Locale.ROOT, "%d times the flights took %.1f times as long.%n", GROWTH, large / small);
        }
    }

    /** With IMC at every hub through the morning. */
    static Scenario day(int flights, int hubs, long seed) {
        return Generator.generate(new GeneratorSettings(
                "Bench",
                flights,
                GeneratorSettings.largest(hubs),
                GeneratorSettings.USUAL_DATE,
                List.of(new GeneratorSettings.Spell(LocalTime.of(7, 0), LocalTime.of(12, 0))),
                GeneratorSettings.USUAL_IMC_SHARE,
                seed));
    }

    private double seconds(int flights) throws NoFeasiblePlanException {
        Scenario day = day(flights, GeneratorSettings.usualHubs(flights), 1);
        Result result = new Planner(day).plan(Levers.usualFor(day).withLookAhead(LookAhead.DAY), stop, progress -> {});
        Double gap = result.gap();
        if (!stop.stopped() && gap != null) {
            out.printf(
                    Locale.ROOT, "%6.2f s  %,d flights, with a gap of %.2f%%%n", result.seconds(), flights, 100 * gap);
            out.flush();
        }
        return result.seconds();
    }
}
