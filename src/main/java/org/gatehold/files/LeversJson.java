package org.gatehold.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.gatehold.holding.Levers;
import org.gatehold.scenario.WeatherChange;
import org.gatehold.scenario.WeatherOverride;

/** Levers as JSON keys, named after the flags of the plan command. */
final class LeversJson {
    private LeversJson() {}

    static void write(Levers levers, ObjectNode json) {
        json.put("rho", levers.rho())
                .put("passengerDelay", levers.measure().toString())
                .put("lookAhead", levers.lookAhead().toString())
                .put("solver", levers.method().toString())
                .put("seed", levers.seed());
        if (levers.timeLimit() != null) {
            json.put("timeLimit", levers.timeLimit().toMillis() / 1000.0);
        }
        WeatherChange weather = levers.weather();
        if (weather instanceof WeatherOverride override) {
            json.put("weather", override.condition());
            override.airports().forEach(json.putArray("airports")::add);
            if (override.from() != null) {
                json.put("from", TimeReader.write(override.from()));
            }
        }
        if (weather != null && weather.until() != null) {
            json.put(weather instanceof WeatherOverride ? "until" : "endWeather", TimeReader.write(weather.until()));
        }
    }
}
