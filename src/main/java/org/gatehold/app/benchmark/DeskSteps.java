package org.gatehold.app.benchmark;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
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
import org.gatehold.scenario.TimeGrid;
import org.gatehold.solver.Statistics;
import org.gatehold.solver.StopSignal;

/** The median seconds of a step of one epoch at the desk, early in the day and late, with the planner's advice taken. */
record DeskSteps(double early, double late) {
    private static final int STEPS = 5;

    // The share of the flights that have been due when the steps begin.
    private static final double EARLY = 0.05;
    private static final double LATE = 0.65;

    /** The advice is taken afresh for each epoch, or else for the whole day, all of which each step then flies. */
    static DeskSteps time(Scenario inForce, Levers levers, boolean wholeDay, StopSignal stop) {
        SampledDays days = ForecastDays.of(inForce, levers, new Sampling(DelaySource.usualFor(inForce), 1, 1));
        World world = days.world();
        TimeGrid minutes = world.day().grid();
        int epoch = levers.ordering().epochMinutes();
        List<Decision> advice = IntStream.iterate(world.firstMinute(), from -> from + epoch)
                .limit(wholeDay ? 1 : (world.day().timetable().lastArrival() - world.firstMinute()) / epoch + STEPS + 1)
                .<Decision>mapToObj(from ->
                        new Decision.Advice(minutes.startOf(from), wholeDay ? null : minutes.startOf(from + epoch)))
                .toList();
        Desk desk = new Desk(days, new Policies(world, levers, stop));
        double[] departures =
                IntStream.range(0, world.size()).mapToDouble(world::departure).toArray();
        DoubleUnaryOperator median = share -> {
            int from = (int) Statistics.quantile(departures, share);
            from -= (from - world.firstMinute()) % epoch;
            desk.at(from, advice, stop);
            double[] seconds = new double[STEPS];
            for (int step = 0; step < STEPS; step++) {
                long started = System.nanoTime();
                ConnectionAtRisk.of(desk.at(from + (step + 1) * epoch, advice, stop));
                seconds[step] = (System.nanoTime() - started) / 1e9;
            }
            return Statistics.upperMedian(seconds);
        };
        return new DeskSteps(median.applyAsDouble(EARLY), median.applyAsDouble(LATE));
    }
}
