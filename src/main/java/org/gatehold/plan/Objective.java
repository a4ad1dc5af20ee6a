package org.gatehold.plan;

/** What a planner minimises: flight cost plus rho times passenger delay in passenger-periods. */
public record Objective(double rho, DelayMeasure measure) {}
