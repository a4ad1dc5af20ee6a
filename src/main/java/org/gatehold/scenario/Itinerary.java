package org.gatehold.scenario;

import org.jspecify.annotations.Nullable;

/** Passengers booked on the same one or two flights. */
public record Itinerary(int passengers, String leg1, @Nullable String leg2) {}
