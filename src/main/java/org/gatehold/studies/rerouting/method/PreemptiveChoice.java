package org.gatehold.studies.rerouting.method;

/**
 * A trip that a party may be given before the delay is known.
 *
 * @param survives in how many outcomes, from the shortest delay up, it can be flown
 * @param cost each passenger's weighted delay in those outcomes, times their probabilities
 */
record PreemptiveChoice(int party, Trip trip, int survives, double cost) {}
