package org.gatehold.teaching;

import java.nio.file.Path;
import org.gatehold.cli.Subcommand;
import org.gatehold.teaching.method.GateDilemma;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "hold-or-go",
        showDefaultValues = true,
        description = "Solves when departures A and B should wait for a late inbound flight.")
public final class HoldOrGoCommand extends Subcommand {
    @Option(names = "--wait", paramLabel = "MINUTES", description = "Mean wait for the inbound flight.")
    double wait = GateDilemma.USUAL.waitMinutes();

    @Option(names = "--service", paramLabel = "MINUTES", description = "Mean time to get one departure away.")
    double service = GateDilemma.USUAL.serviceMinutes();

    @Option(names = "--connecting-a", paramLabel = "N", description = "Passengers connecting to A.")
    double connectingA = GateDilemma.USUAL.connectingA();

    @Option(names = "--connecting-b", paramLabel = "N", description = "Passengers connecting to B.")
    double connectingB = GateDilemma.USUAL.connectingB();

    @Option(names = "--miss-a", paramLabel = "MINUTES", description = "Time lost by missing A.")
    double missA = GateDilemma.USUAL.missMinutesA();

    @Option(names = "--miss-b", paramLabel = "MINUTES", description = "Time lost by missing B.")
    double missB = GateDilemma.USUAL.missMinutesB();

    @Option(names = "--discount", paramLabel = "RATE", description = "Discount rate, an hour.")
    double discount = GateDilemma.USUAL.discountPerHour();

    @Option(names = "--out", paramLabel = "FILE", description = "Writes the policy regions, as .pdf or .html.")
    @Nullable
    Path out;

    @Override
    protected int execute() {
        requireRange("--wait", wait, 0.1, 1440);
        requireRange("--service", service, 0.001, 1440);
        requireRange("--connecting-a", connectingA, 0, 1000);
        requireRange("--connecting-b", connectingB, 0, 1000);
        requireRange("--miss-a", missA, 0, 10_000);
        requireRange("--miss-b", missB, 0, 10_000);
        requireRange("--discount", discount, 0.0001, 100);
        GateDilemma dilemma = new GateDilemma(wait, service, connectingA, connectingB, missA, missB, discount);
        if (out != null) {
            TeachingReports.holdOrGo(dilemma).write(out);
        }
        out().println(PolicyCharts.sentence(dilemma));
        return 0;
    }
}
