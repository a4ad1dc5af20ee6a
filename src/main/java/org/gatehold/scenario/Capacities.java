package org.gatehold.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks up the weather and the envelope in force at an airport in a period. */
public final class Capacities {
    private record Key(String airport, String condition) {}

    private final TimeGrid grid;
    private final Map<Key, Envelope> envelopes = new HashMap<>();
    private final Map<String, List<WeatherSpell>> spells = new HashMap<>();

    public Capacities(Scenario scenario) {
        grid = scenario.grid();
        for (Envelope envelope : scenario.envelopes()) {
            envelopes.put(new Key(envelope.airport(), envelope.condition()), envelope);
        }
        for (WeatherSpell spell : scenario.weather()) {
            spells.computeIfAbsent(spell.airport(), airport -> new ArrayList<>())
                    .add(spell);
        }
    }

    public String condition(String airport, int period) {
        List<WeatherSpell> here = spells.getOrDefault(airport, List.of());
        for (int i = here.size() - 1; i >= 0; i--) {
            WeatherSpell spell = here.get(i);
            if (grid.period(spell.from()) <= period && period < grid.period(spell.until())) {
                return spell.condition();
            }
        }
        return Envelope.FAIR;
    }

    /** Null where there is no limit. */
    public @Nullable Envelope hourly(String airport, int period) {
        return envelopes.get(new Key(airport, condition(airport, period)));
    }

    /** Null where there is no limit. */
    public @Nullable PeriodEnvelope at(String airport, int period) {
        Envelope envelope = hourly(airport, period);
        return envelope == null ? null : PeriodEnvelope.of(envelope, period, grid.periodsPerHour());
    }
}
