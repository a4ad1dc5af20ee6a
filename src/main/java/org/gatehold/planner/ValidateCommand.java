package org.gatehold.planner;

import java.nio.file.Path;
import java.util.Locale;
import org.gatehold.cli.Cli;
import org.gatehold.cli.Subcommand;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Lists every problem in a scenario. Warnings alone leave the exit status 0.")
public final class ValidateCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path folder;

    @Override
    protected int execute() {
        ScenarioReader.Reading reading = ProjectFile.check(folder);
        reading.findings().forEach(finding -> out().println(finding.describe()));
        long errors = reading.findings().stream().filter(InputProblem::error).count();
        String tally = String.format(
                Locale.ROOT,
                "Errors: %,d. Warnings: %,d.",
                errors,
                reading.findings().size() - errors);
        Scenario scenario = reading.scenario();
        if (scenario == null) {
            out().println(tally);
            return Cli.BAD_INPUT;
        }
        out().printf(
                        Locale.ROOT,
                        "%s is ready to plan. Flights: %,d. Itineraries: %,d. Airports with envelopes: %,d. %s%n",
                        scenario.about().name(),
                        scenario.flights().size(),
                        scenario.itineraries().size(),
                        scenario.limitedAirports().size(),
                        tally);
        return 0;
    }
}
