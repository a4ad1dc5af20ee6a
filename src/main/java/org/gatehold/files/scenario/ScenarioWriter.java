package org.gatehold.files.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.AtomicFiles.Content;
import org.gatehold.files.Columns;
import org.gatehold.files.Csv;
import org.gatehold.files.JsonFile;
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
        Map<String, Rows> tables = new LinkedHashMap<>();
        tables.put(Validation.FLIGHTS, table(Columns.FLIGHTS, scenario.flights(), ScenarioRows::cells));
        tables.put(Validation.ITINERARIES, table(Columns.ITINERARIES, scenario.itineraries(), ScenarioRows::cells));
        tables.put(
                Validation.ENVELOPES,
                table(Columns.ENVELOPES, ScenarioRows.split(scenario.envelopes()), ScenarioRows::cells));
        tables.put(Validation.WEATHER, table(Columns.WEATHER, scenario.weather(), ScenarioRows::cells));
        tables.put(ScenarioReader.AIRPORTS, table(Columns.AIRPORTS, scenario.airports(), ScenarioRows::cells));
        tables.put(Validation.HISTORY, table(Columns.HISTORY, scenario.history(), ScenarioRows::cells));
        tables.put(Forecast.FILE, table(Columns.FORECAST, scenario.forecast(), ScenarioRows::cells));
        tables.put(Program.FILE, table(Columns.PROGRAMS, scenario.ratesInForce(), ProgramRows::cells));
        tables.put(ProgramHistory.FILE, table(RevisionRows.COLUMNS, RevisionRows.rows(scenario), row -> row));
        Map<String, Content> files = new LinkedHashMap<>();
        tables.forEach((name, rows) -> files.put(name, Csv.table(rows.columns.all(), rows.cells)));
        files.put(
                ScenarioJson.NAME,
                JsonFile.content(
                        ScenarioJson.of(scenario, tables.values().stream().anyMatch(Rows::needGuards))));
        return files;
    }

    private record Rows(Columns columns, Supplier<Stream<List<?>>> cells) {
        boolean needGuards() {
            return cells.get()
                    .flatMap(List::stream)
                    .anyMatch(cell -> cell instanceof String text && Csv.needsGuard(text));
        }
    }

    private static <T> Rows table(Columns columns, List<T> values, Function<T, List<?>> cells) {
        return new Rows(columns, () -> values.stream().map(cells));
    }
}
