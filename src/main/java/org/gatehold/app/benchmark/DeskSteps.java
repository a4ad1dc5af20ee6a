package org.gatehold.app.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.decisions.Levers;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.World;
import org.gatehold.holding.ForecastDays;
import org.gatehold.operations.desk.ConnectionAtRisk;
import org.gatehold.operations.desk.Desk;
import org.gatehold.policies.Policies;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Statistics;
import org.gatehold.solver.StopSignal;

/** The median seconds of a quarter-hour step at the desk while advice is being taken, early in the day and late. */
record DeskSteps(double early, double late) {
    private static final int STEP_MINUTES = 15;
    private static final int STEPS = 8;

    /** Early is when a fifth of the flights have been due to leave, and late is at four fifths. */
    static DeskSteps time(Scenario inForce, Levers levers, StopSignal stop) {
        SampledDays days = ForecastDays.of(inForce, levers, new Sampling(DelaySource.usualFor(inForce), 1, 1));
        World world = days.world();
        Desk desk = new Desk(days, new Policies(world, levers, stop));
        List<Decision> advice = List.of(new Decision.Advice(world.day().grid().startOf(world.firstMinute()), null));
        double[] departures =
                IntStream.range(0, world.size()).mapToDouble(world::departure).toArray();
        return new DeskSteps(
                median(desk, advice, (int) Statistics.quantile(departures, 0.2), stop),
                median(desk, advice, (int) Statistics.quantile(departures, 0.8), stop));
    }

    private static double median(Desk desk, List<Decision> advice, int from, StopSignal stop) {
        desk.at(from, advice, stop);
        double[] seconds = new double[STEPS];
        for (int step = 0; step < STEPS; step++) {
            long started = System.nanoTime();
            ConnectionAtRisk.of(desk.at(from + (step + 1) * STEP_MINUTES, advice, stop));
            seconds[step] = (System.nanoTime() - started) / 1e9;
        }
        return Statistics.upperMedian(seconds);
    }
}
