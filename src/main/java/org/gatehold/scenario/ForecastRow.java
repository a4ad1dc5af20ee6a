package org.gatehold.scenario;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of a forecast: a spell of one outcome. What is said of the outcome itself need be on only one of its lines.
 *
 * @param knownAt when a bulletin tells this outcome from the one it parts from; null if only the weather will
 * @param partsFrom an earlier outcome that it cannot be told from until then; blank for all the others
 * @param spell null on the line of an outcome with fair weather
 */
public record ForecastRow(
        String outcome,
        @Nullable Double probability,
        @Nullable Instant knownAt,
        String partsFrom,
        @Nullable WeatherSpell spell) {}
