package org.gatehold.inputs;

import java.util.List;
import java.util.Map;
import org.gatehold.files.Decimals;
import org.gatehold.files.Odds;
import org.gatehold.scenario.ClearingForecast;
import org.gatehold.scenario.ForecastRow;
import org.gatehold.scenario.Limits;

/** A forecast as a user types it: the times at which one airport may clear, with their chances. */
public final class ClearingInputs {
    public static final Input<String> CLEARS = Input.of(
            "clears",
            "When it may clear",
            Type.text("TIME=P,..."),
            "In place of forecast.csv: when the airport clears, on its clock or with Z, like 10:00=0.3,11:00=0.7.");

    private ClearingInputs() {}

    public static List<ForecastRow> forecast(ClearingForecast weather, String typed) {
        return weather.at(
                Odds.list("clearing times", typed, '=', "10:00=0.3,11:00=0.5,12:00=0.2", Limits.FORECAST_OUTCOMES)
                        .stream()
                        .map(entry -> Map.entry(entry.what(), Decimals.round(entry.probability(), 9)))
                        .toList());
    }
}
