package org.gatehold.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gatehold.cli.Subcommand;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Scenario;
import org.gatehold.synthetic.Generator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description = "Makes up a day: real airports, banked hubs, rotations and modelled passengers.")
public final class GenerateCommand extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The scenario folder to write.")
    Path out;

    @Override
    public List<Input<?>> inputs() {
        return GenerateInputs.ALL;
    }

    @Override
    protected int execute() {
        Values values = values();
        requireFolder(out);
        Scenario scenario = Generator.generate(GenerateInputs.settings(values));
        ScenarioWriter.write(scenario, out);
        out().printf(
                        Locale.ROOT,
                        "Generated %,d flights and %,d modelled itineraries in %s%n",
                        scenario.flights().size(),
                        scenario.itineraries().size(),
                        out);
        return 0;
    }
}
