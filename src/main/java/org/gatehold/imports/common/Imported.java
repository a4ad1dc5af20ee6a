package org.gatehold.imports.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;

/** A scenario that is ready to plan, with the account of how it was made. */
public record Imported(Scenario scenario, List<String> report, DataTable dropped) {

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
        files.put("import-report.txt", AtomicFiles.Content.of(String.join("\n", report) + "\n"));
        files.put("import-dropped.csv", dropped.csv());
        Path target = folder.toAbsolutePath().normalize();
        Path origin = source.toAbsolutePath().normalize();
        if (origin.equals(target)
                || files.keySet().stream()
                        .anyMatch(name -> target.resolve(name).toString().equalsIgnoreCase(origin.toString()))) {
            throw new BadInputException(
                    folder.toString(), "writing there would replace the data being imported", "Choose another folder");
        }
        AtomicFiles.writeAll(folder, files);
    }
}
