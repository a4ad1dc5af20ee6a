package org.gatehold.solver;

/** What was known at one step of a search: a proven bound, and the value of the best answer so far. */
public record Bounds(double bound, double best) {}
