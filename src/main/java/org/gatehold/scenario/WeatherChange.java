package org.gatehold.scenario;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A what-if on a scenario's weather. */
public sealed interface WeatherChange permits WeatherOverride, WeatherEnd {

    Scenario applyTo(Scenario scenario);

    /** The end of the program; null for no end. */
    @Nullable
    Instant until();
}
