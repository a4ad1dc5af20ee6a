package org.gatehold.imports.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.WriteGuard;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;

/** A scenario that is ready to plan, with the account of how it was made. */
public record Imported(Scenario scenario, List<String> report, DataTable dropped) {
    private static final String REPORT = "import-report.txt";
    private static final String DROPPED = "import-dropped.csv";

    /** The names of all that an import writes. */
    public static final List<String> FILES = Stream.concat(
                    WriteGuard.SCENARIO_FILES.stream(), Stream.of(REPORT, DROPPED))
            .toList();

    public static Imported of(Scenario scenario, ImportLog log) {
        List<String> report = new ArrayList<>(log.lines(scenario.flights().size()));
        if (!scenario.about().provenance().isEmpty()) {
            report.add(scenario.about().provenance());
        }
        return new Imported(Validation.require(scenario), report, log.droppedRows());
    }

    /** Writes the scenario and the account, but never over what they were imported from. */
    public void write(Path folder, Path source) {
        Map<String, AtomicFiles.Content> files = ScenarioWriter.files(scenario);
        files.put(REPORT, AtomicFiles.Content.of(String.join("\n", report) + "\n"));
        files.put(DROPPED, dropped.csv());
        WriteGuard.protect(source);
        AtomicFiles.writeAll(folder, files);
    }
}
