package org.gatehold.holding.prices;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.tuning.AscentTuning;
import org.gatehold.holding.tuning.StepSchedule;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian relaxation: with {@link CapacityPrices} on airports and {@link ConnectionMultipliers} on connections,
 * aircraft are independent, and the sum of their least costs is a lower bound. This class runs the subgradient ascent
 * that raises it.
 *
 * <p>It owns {@link #prices} and {@link #times}. Others may read them between ascents.
 */
public final class LagrangianRelaxation {
    /** The passengers' side of the relaxation. */
    private record Connections(ConnectionMultipliers multipliers, ConnectionCharges charges, MultiplierSteps steps) {
        static Connections of(HoldingProblem problem, LegDelays times) {
            ConnectionMultipliers multipliers = new ConnectionMultipliers(problem);
            ConnectionCharges charges = new ConnectionCharges(problem, multipliers);
            return new Connections(multipliers, charges, new MultiplierSteps(problem, multipliers, charges, times));
        }
    }

    /** By side of an envelope, in points a flight; and then by budget, in points a period. */
    public final double[] prices;

    /** What each aircraft chose at the last prices. */
    public final LegDelays times;

    private final HoldingProblem problem;
    private final CapacityPrices capacityPrices;
    private final @Nullable Connections connections;
    private final List<AircraftBatch> batches;
    private AveragedTimes recent;
    private double bound;

    public LagrangianRelaxation(HoldingProblem problem, LegDelays current, double[] startingPrices) {
        this.problem = problem;
        times = current.copy();
        recent = new AveragedTimes(problem);
        capacityPrices = new CapacityPrices(problem, times, startingPrices);
        prices = capacityPrices.prices;
        connections = problem.weighsConnections() ? Connections.of(problem, times) : null;
        batches = AircraftBatch.of(problem, times, capacityPrices, connections == null ? null : connections.charges);
    }

    /** A relaxation of the next epoch, starting from these prices and multipliers. This one must not be used again. */
    public LagrangianRelaxation carriedTo(HoldingProblem next, LegDelays current) {
        LagrangianRelaxation carried = new LagrangianRelaxation(next, current, prices);
        if (connections != null && carried.connections != null) {
            carried.connections.multipliers.inherit(connections.multipliers);
        }
        return carried;
    }

    /** Where the ascent has ended. This relaxation must not ascend again. */
    public SettledPrices settled() {
        return new SettledPrices(problem.network(), prices, multipliers());
    }

    @Nullable
    ConnectionMultipliers multipliers() {
        return connections == null ? null : connections.multipliers;
    }

    /** The best lower bound so far. It holds for the objective only when the problem is a whole day. */
    public double bound() {
        return bound;
    }

    /** Takes the steps, hurrying them if the signal has a deadline. */
    public void ascend(StepSchedule stepSchedule, StopSignal stop, DoubleConsumer betterBound) {
        double scale = problem.costScale();
        recent = new AveragedTimes(problem);
        int hour = problem.network().day.grid().periodsPerHour();
        for (int i = 0; i < stepSchedule.steps() && !stop.stopped(); i++) {
            double progress = Math.max((double) i / stepSchedule.steps(), stop.spent());
            boolean complete = problem.windows().wholeDay
                    ? i % AscentTuning.STEPS_PER_BOUND == 0 || i == stepSchedule.steps() - 1
                    : i % AscentTuning.EPOCH_STEPS_PER_TRIAL == 0;
            double value = evaluate(complete, stop);
            if (complete) {
                capacityPrices.scaleSteps();
            }
            if (connections != null && progress >= 1 - AscentTuning.AVERAGED_SHARE) {
                recent.add(times);
            }
            if (complete && !stop.stopped()) {
                bound = Math.max(bound, value);
                betterBound.accept(bound);
            }
            capacityPrices.step(scale
                    * stepSchedule.first()
                    * StrictMath.pow(stepSchedule.last() / stepSchedule.first(), progress));
            if (connections != null && i % AscentTuning.STEPS_PER_FEE_STEP == 0) {
                connections.steps.step(hour
                        * stepSchedule.firstFee()
                        * StrictMath.pow(stepSchedule.lastFee() / stepSchedule.firstFee(), progress));
            }
        }
    }

    /** What the aircraft chose over the end of the last ascent, on average. It fits the airports better than any one choice. */
    public LegDelays averagedTimes() {
        return recent.mean(times);
    }

    /** Null when connections do not count. */
    public @Nullable ConnectionFees fees() {
        return connections == null ? null : new ConnectionFees(problem, connections.charges);
    }

    /** Lets the aircraft choose at the present prices. The value is a bound only if the step is complete. */
    private double evaluate(boolean complete, StopSignal stop) {
        double value = capacityPrices.post(connections != null && complete ? connections.charges.constant() : 0);
        Threads.inParallel(batches.size(), batch -> {
            if (!stop.stopped()) {
                batches.get(batch).run(complete);
            }
        });
        for (AircraftBatch batch : batches) {
            batch.recount();
            value += batch.value();
        }
        return value;
    }
}
