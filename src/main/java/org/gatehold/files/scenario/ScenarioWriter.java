package org.gatehold.files.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.AtomicFiles.Content;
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
        files.put(Validation.FLIGHTS, Columns.FLIGHTS.table(scenario.flights()).plainCsv());
        files.put(
                Validation.ITINERARIES,
                Columns.ITINERARIES.table(scenario.itineraries()).plainCsv());
        files.put(
                Validation.ENVELOPES,
                Columns.ENVELOPES
                        .table(ScenarioRows.split(scenario.envelopes()))
                        .plainCsv());
        files.put(Validation.WEATHER, Columns.WEATHER.table(scenario.weather()).plainCsv());
        files.put(CalledRates.FILE, Columns.CAPACITY.table(scenario.capacity()).plainCsv());
        files.put(
                AddedTraffic.FILE,
                Columns.TRAFFIC.table(scenario.traffic().entrySet()).plainCsv());
        files.put(
                Scenario.CANCELLATIONS,
                Columns.CANCELLATIONS.table(scenario.cancelledFlights()).plainCsv());
        files.put(
                ScenarioReader.AIRPORTS,
                Columns.AIRPORTS.table(scenario.airports()).plainCsv());
        files.put(Validation.HISTORY, Columns.HISTORY.table(scenario.history()).plainCsv());
        files.put(Forecast.FILE, Columns.FORECAST.table(scenario.forecast()).plainCsv());
        files.put(Program.FILE, Columns.PROGRAMS.table(scenario.ratesInForce()).plainCsv());
        files.put(
                ProgramHistory.FILE,
                RevisionRows.COLUMNS.table(RevisionRows.rows(scenario)).plainCsv());
        files.put(ScenarioJson.NAME, JsonFile.content(ScenarioJson.of(scenario)));
        return files;
    }
}
