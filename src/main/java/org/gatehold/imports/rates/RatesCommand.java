package org.gatehold.imports.rates;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.cli.Destinations;
import org.gatehold.cli.Subcommand;
import org.gatehold.files.WriteGuard;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.inputs.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "rates", description = "A copy of a scenario, with a table of called rates as its capacity.csv.")
public final class RatesCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "SCENARIO", description = "A scenario folder or a project.")
    Path scenario;

    @Parameters(index = "1", paramLabel = "TABLE", description = "Rates by hour or quarter hour, as CSV or xlsx.")
    Path table;

    @Override
    protected List<Input<Path>> destinations() {
        return List.of(Destinations.SCENARIO);
    }

    @Override
    public List<Input<?>> inputs() {
        return RatesInputs.ALL;
    }

    @Override
    protected List<Path> outputs() {
        return filesIn(destination(), WriteGuard.SCENARIO_FILES);
    }

    @Override
    protected int execute() {
        RatesImport called = RatesImport.read(
                ProjectFile.scenarioAt(scenario), table, values(), new ImportLog(stop, err()::println));
        ScenarioWriter.write(called.scenario(), destination());
        called.report().forEach(out()::println);
        out().println("Wrote " + destination() + ".");
        return 0;
    }
}
