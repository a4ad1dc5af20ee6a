package org.gatehold.holding.tuning;

/**
 * A run of sweeps over which the penalty's stiffness grows geometrically. Both ends are scaled by the cost of a
 * period's delay.
 *
 * @param fineGrowth by what share fines grow each turn, and so how soon and how roughly overflow is cleared
 */
public record PenaltySchedule(int sweeps, double softest, double stiffest, double fineGrowth) {
    public PenaltySchedule firmer(double factor) {
        return new PenaltySchedule(sweeps, softest * factor, stiffest * factor, fineGrowth);
    }
}
