package org.gatehold.files.scenario;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.AtomicFiles.Content;
import org.gatehold.files.Columns;
import org.gatehold.files.Csv;
import org.gatehold.files.JsonFile;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;

/** Writes a scenario folder. Empty tables are written too, so that none is left over from an older scenario. */
public final class ScenarioWriter {
    private ScenarioWriter() {}

    public static void write(Scenario scenario, Path folder) {
        AtomicFiles.writeAll(folder, files(scenario));
    }

    public static Map<String, Content> files(Scenario scenario) {
        Map<String, Content> files = new LinkedHashMap<>();
        files.put(Validation.FLIGHTS, table(Columns.FLIGHTS, scenario.flights(), ScenarioRows::cells));
        files.put(Validation.ITINERARIES, table(Columns.ITINERARIES, scenario.itineraries(), ScenarioRows::cells));
        files.put(
                Validation.ENVELOPES,
                table(Columns.ENVELOPES, ScenarioRows.split(scenario.envelopes()), ScenarioRows::cells));
        files.put(Validation.WEATHER, table(Columns.WEATHER, scenario.weather(), ScenarioRows::cells));
        files.put(CalledRates.FILE, table(Columns.CAPACITY, scenario.capacity(), ScenarioRows::cells));
        files.put(AddedTraffic.FILE, table(Columns.TRAFFIC, scenario.traffic().entrySet(), ScenarioRows::cells));
        files.put(Scenario.CANCELLATIONS, table(Columns.CANCELLATIONS, scenario.cancelledFlights(), List::of));
        files.put(ScenarioReader.AIRPORTS, table(Columns.AIRPORTS, scenario.airports(), ScenarioRows::cells));
        files.put(Validation.HISTORY, table(Columns.HISTORY, scenario.history(), ScenarioRows::cells));
        files.put(Forecast.FILE, table(Columns.FORECAST, scenario.forecast(), ScenarioRows::cells));
        files.put(Program.FILE, table(Columns.PROGRAMS, scenario.ratesInForce(), ProgramRows::cells));
        files.put(ProgramHistory.FILE, table(RevisionRows.COLUMNS, RevisionRows.rows(scenario), row -> row));
        files.put(ScenarioJson.NAME, JsonFile.content(ScenarioJson.of(scenario)));
        return files;
    }

    private static <T> Content table(Columns columns, Collection<T> values, Function<T, List<?>> cells) {
        return Csv.table(columns.all(), () -> values.stream().map(cells));
    }
}
