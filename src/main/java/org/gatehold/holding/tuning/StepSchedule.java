package org.gatehold.holding.tuning;

/**
 * A run of subgradient steps that shrink geometrically.
 *
 * @param first the first step of capacity prices, before scaling by {@code HoldingProblem.costScale}
 * @param firstFee the first step of connection multipliers, in hours for each passenger
 */
public record StepSchedule(int steps, double first, double last, double firstFee, double lastFee) {
    /** One that starts a little above where this ends, and ends lower. */
    public StepSchedule further() {
        return new StepSchedule(steps, last * 10, last / 3, lastFee * 5, lastFee / 3);
    }
}
