package org.gatehold.teaching;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.cli.Destinations;
import org.gatehold.cli.Subcommand;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.teaching.method.GateDilemma;
import picocli.CommandLine.Command;

@Command(name = "hold-or-go", description = "Solves when departures A and B should wait for a late inbound flight.")
public final class HoldOrGoCommand extends Subcommand {

    @Override
    protected List<Input<Path>> destinations() {
        return List.of(Destinations.HANDOUT);
    }

    @Override
    public List<Input<?>> inputs() {
        return HoldOrGoInputs.ALL;
    }

    @Override
    protected int execute() {
        Values values = values();
        GateDilemma dilemma = HoldOrGoInputs.dilemma(values);
        Path out = values().find(Destinations.HANDOUT);
        if (out != null) {
            TeachingReports.holdOrGo(dilemma).write(out);
        }
        out().println(PolicyCharts.sentence(dilemma));
        return 0;
    }
}
