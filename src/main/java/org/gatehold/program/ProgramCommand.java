package org.gatehold.program;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.cli.Subcommand;
import org.gatehold.files.FileErrors;
import org.gatehold.files.TextSource;
import org.gatehold.program.method.Issuance;
import org.gatehold.program.method.Program;
import org.gatehold.program.method.SlotAllocation;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "program",
        description = "Rations an airport's slots by schedule, and writes slots.csv, advisory.txt and summary.json.")
public final class ProgramCommand extends StudyCommand {
    private static final long LONGEST_ADVISORY = 1 << 20;

    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Mixin
    ProgramOptions options;

    @Option(names = "--until", paramLabel = "TIME", description = "The program's end.")
    @Nullable
    Instant until;

    @Option(
            names = "--ground-stop",
            description =
                    "Holds flights due to leave between start and end until the end, then lands them at the rate.")
    boolean groundStop;

    @Option(
            names = "--advisory",
            paramLabel = "FILE",
            description = "Takes the program from an advisory, in place of the flags above.")
    @Nullable
    Path advisory;

    @Option(names = "--extend-until", paramLabel = "TIME", description = "Then extends the program.")
    @Nullable
    Instant extendUntil;

    @Option(
            names = "--cancel",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "Then cancels these flights, and compresses.")
    List<String> cancelled = new ArrayList<>();

    @Option(
            names = "--revised-at",
            paramLabel = "TIME",
            description = "When those two are done. Default: the time of issue.")
    @Nullable
    Instant revisedAt;

    @Option(names = "--cancel-at", paramLabel = "TIME", description = "Then ends the program early.")
    @Nullable
    Instant cancelAt;

    @Override
    protected StudyReport study(Progress progress) {
        Scenario scenario = read(source);
        Program program = advisory == null
                ? options.program(scenario, Subcommand.required(until, "--until"), groundStop)
                : fromAdvisory(advisory, scenario);
        SlotAllocation slots =
                new Issuance(program, extendUntil, revisedAt, Set.copyOf(cancelled), cancelAt).allocate(scenario);
        return new ProgramCharts(slots, DisplayClock.of(scenario, program.airport(), false)).findings(scenario.about());
    }

    private Program fromAdvisory(Path file, Scenario scenario) {
        if (options.anyGiven() || until != null || groundStop) {
            throw new BadInputException(
                    "--advisory",
                    "it sets the whole program, so it cannot go with the flags that do",
                    "Leave those out, or edit the advisory");
        }
        try (BufferedReader text =
                new TextSource(file.toString(), () -> Files.newInputStream(file), LONGEST_ADVISORY).open()) {
            Advisory read = Advisory.read(text.lines().collect(Collectors.joining("\n")), scenario);
            read.notes().forEach(note -> err().println("note: " + note));
            return read.program();
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }
}
