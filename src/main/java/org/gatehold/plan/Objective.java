package org.gatehold.plan;

/** What a planner minimises: flight cost plus rho times passenger delay in passenger-periods. */
public record Objective(double rho, DelayMeasure measure) {
    public static final double USUAL_RHO = 0.01;

    /** The value of an hour to a passenger, in dollars, which Yan takes from Ball and others. */
    public static final double USUAL_PASSENGER_HOUR = 37.6;
}
