package org.gatehold.files.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.AtomicFiles.Content;
import org.gatehold.files.JsonFile;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;

/** Writes a scenario folder. Empty tables are written too, so that none is left over from an older scenario. */
public final class ScenarioWriter {
    private ScenarioWriter() {}

    public static void write(Scenario scenario, Path folder) {
        AtomicFiles.writeAll(folder, files(scenario));
    }

    public static Map<String, Content> files(Scenario scenario) {
        Map<String, Content> files = new LinkedHashMap<>();
        Stream.of(
                        Columns.FLIGHTS,
                        Columns.ITINERARIES,
                        Columns.ENVELOPES,
                        Columns.WEATHER,
                        Columns.CAPACITY,
                        Columns.TRAFFIC,
                        Columns.CANCELLATIONS,
                        Columns.AIRPORTS,
                        Columns.HISTORY,
                        Columns.FORECAST)
                .forEach(columns ->
                        files.put(columns.file, columns.table(scenario).plainCsv()));
        files.put(
                Program.FILE,
                Columns.PROGRAMS
                        .table(scenario.withPrograms(scenario.ratesInForce()))
                        .plainCsv());
        files.put(ProgramHistory.FILE, RevisionRows.COLUMNS.table(scenario).plainCsv());
        files.put(ScenarioJson.NAME, JsonFile.content(ScenarioJson.of(scenario)));
        return files;
    }
}
