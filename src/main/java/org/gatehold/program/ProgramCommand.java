package org.gatehold.program;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.files.FileErrors;
import org.gatehold.files.TextSource;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.program.method.SlotAllocation;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "program",
        description = "Rations an airport's slots by schedule, and writes slots.csv, advisory.txt and summary.json.")
public final class ProgramCommand extends StudyCommand {
    private static final long LONGEST_ADVISORY = 1 << 20;

    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Override
    public List<Input<?>> inputs() {
        return Input.both(Input.both(ProgramInputs.SET_UP, ProgramInputs.COURSE), SlotReport.INPUTS);
    }

    @Override
    protected StudyReport study(Progress progress) {
        Values values = values();
        Scenario scenario = read(source);
        Program program = values.has(ProgramInputs.ADVISORY)
                ? fromAdvisory(values.get(ProgramInputs.ADVISORY), scenario)
                : ProgramInputs.program(values, scenario, values.get(ProgramInputs.UNTIL));
        SlotAllocation slots = ProgramInputs.issuance(values, program).allocate(scenario);
        return SlotReport.of(scenario, slots, values, stop, progress);
    }

    private Program fromAdvisory(Path file, Scenario scenario) {
        if (Input.both(ProgramInputs.SET_UP, List.of(ProgramInputs.UNTIL, ProgramInputs.GROUND_STOP)).stream()
                .anyMatch(values()::has)) {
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
