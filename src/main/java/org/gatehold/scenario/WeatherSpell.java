package org.gatehold.scenario;

import java.time.Instant;

/** A condition at an airport, from one time up to but not including another. */
public record WeatherSpell(String airport, Instant from, Instant until, String condition) {}
