package org.gatehold.rationing.assignment;

/**
 * How slots are to be assigned.
 *
 * @param rho the weight on passenger delay
 */
public record AssignmentParameters(AssignmentRule rule, double rho) {
    public static AssignmentParameters of(AssignmentRule rule, double rho) {
        return new AssignmentParameters(rule, rho);
    }

    AssignmentParameters under(AssignmentRule other) {
        return new AssignmentParameters(other, rho);
    }
}
