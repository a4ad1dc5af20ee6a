package org.gatehold.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gatehold.cli.Destinations;
import org.gatehold.cli.Subcommand;
import org.gatehold.files.WriteGuard;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Scenario;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.ModelledPassengers;
import picocli.CommandLine.Command;

@Command(
        name = "generate",
        description = "Makes up a day: real airports, banked hubs, rotations and modelled passengers.")
public final class GenerateCommand extends Subcommand {

    @Override
    protected List<Input<Path>> destinations() {
        return List.of(Destinations.SCENARIO);
    }

    @Override
    public List<Input<?>> inputs() {
        return GenerateInputs.ALL;
    }

    @Override
    protected List<Path> outputs() {
        return filesIn(destination(), WriteGuard.SCENARIO_FILES);
    }

    @Override
    protected int execute() {
        Values values = values();

        ImportLog log = new ImportLog(stop, err()::println);
        ModelledPassengers.Booked booked = Generator.generate(
                GenerateInputs.settings(values), ImportAnswers.demand(values).apply(log));
        Scenario scenario = booked.scenario();
        ScenarioWriter.write(scenario, destination());
        out().printf(
                        Locale.ROOT,
                        "Generated %,d flights and %,d modelled itineraries in %s%n",
                        scenario.flights().size(),
                        scenario.itineraries().size(),
                        destination());
        log.notes().forEach(out()::println);
        booked.report().forEach(out()::println);
        return 0;
    }
}
