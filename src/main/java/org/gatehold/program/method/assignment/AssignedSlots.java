package org.gatehold.program.method.assignment;

import org.gatehold.program.method.SlotAllocation;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * A program's slots, taken so as to lower flight cost plus rho times passenger delay.
 *
 * @param rationed the slots as they were given
 * @param flown the slots as they are taken
 * @param lowerBound no assignment under the rule has a lower objective; null when none is proven
 */
public record AssignedSlots(
        AssignmentRule rule,
        double rho,
        FlownProgram rationed,
        FlownProgram flown,
        @Nullable Double lowerBound,
        double seconds,
        boolean stopped) {
    public static final double USUAL_RHO = 0.01;
    public static final long USUAL_SEED = 1;
    private static final double ROUNDING = 1e-9;

    public static AssignedSlots of(Scenario scenario, SlotAllocation slots, AssignmentRule rule, double rho) {
        return of(scenario, slots, rule, rho, USUAL_SEED, new StopSignal(), Progress.NONE);
    }

    /** A stop returns the best so far. The answer is never worse than the slots as rationed. */
    public static AssignedSlots of(
            Scenario scenario,
            SlotAllocation slots,
            AssignmentRule rule,
            double rho,
            long seed,
            StopSignal stop,
            Progress progress) {
        long started = System.nanoTime();
        FlownProgram rationed = FlownProgram.of(scenario, slots);
        FlownProgram best = rationed;
        Double bound = null;
        if (rule != AssignmentRule.SCHEDULE) {
            progress.at(0, "Proving a bound");
            SlotProblem problem = new SlotProblem(scenario, rationed, rule, rho);
            AssignmentBound.Relaxed relaxed = new AssignmentBound(problem).solve(stop);
            int[] slotOf = new SlotAnnealing(problem, relaxed.slotOf(), seed).run(stop, progress.between(0.1, 0.95));
            FlownProgram found = FlownProgram.of(scenario, problem.day, problem.allocation(slotOf));
            best = found.objective(rho) < rationed.objective(rho) * (1 - ROUNDING) ? found : rationed;
            bound = relaxed.bound();
        }
        return new AssignedSlots(rule, rho, rationed, best, bound, (System.nanoTime() - started) / 1e9, stop.stopped());
    }

    public double objective() {
        return flown.objective(rho);
    }

    /** How far above the best possible the objective can be, as a share of itself; null with no bound. */
    public @Nullable Double gap() {
        if (lowerBound == null) {
            return null;
        }
        return objective() - lowerBound <= ROUNDING * objective() ? 0 : 1 - lowerBound / objective();
    }
}
