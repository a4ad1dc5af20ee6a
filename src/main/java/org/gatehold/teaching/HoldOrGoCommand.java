package org.gatehold.teaching;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.cli.Subcommand;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.teaching.method.GateDilemma;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "hold-or-go", description = "Solves when departures A and B should wait for a late inbound flight.")
public final class HoldOrGoCommand extends Subcommand {

    @Option(names = "--out", paramLabel = "FILE", description = "Writes the policy regions, as .pdf or .html.")
    @Nullable
    Path out;

    @Override
    public List<Input<?>> inputs() {
        return HoldOrGoInputs.ALL;
    }

    @Override
    protected int execute() {
        Values values = values();
        GateDilemma dilemma = HoldOrGoInputs.dilemma(values);
        if (out != null) {
            TeachingReports.holdOrGo(dilemma).write(out);
        }
        out().println(PolicyCharts.sentence(dilemma));
        return 0;
    }
}
