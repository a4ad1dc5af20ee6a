package org.gatehold.program;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.files.FileErrors;
import org.gatehold.files.TextSource;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "program",
        description = "Rations an airport's slots by schedule, and writes slots.csv, advisory.txt and summary.json.")
public final class ProgramCommand extends StudyCommand {
    private static final long LONGEST_ADVISORY = 1 << 20;

    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Option(
            names = "--advisory",
            paramLabel = "FILE",
            description =
                    "Takes the program and its revisions from advisories, in place of the flags that set it up. Repeat it, or put several in one file.")
    List<Path> advisories = new ArrayList<>();

    @Override
    public List<Input<?>> inputs() {
        return Input.both(
                Input.both(ProgramInputs.SET_UP, ProgramInputs.REVISIONS),
                Input.both(RevisionInputs.ALL, SlotReport.INPUTS));
    }

    @Override
    protected List<String> subject() {
        return Stream.concat(
                        super.subject().stream(),
                        advisories.stream().flatMap(file -> Stream.of("--advisory", file.toString())))
                .toList();
    }

    @Override
    protected List<String> fileNames() {
        return List.of("advisory.txt", "slots.csv", "slots.txt", "substitutions.txt");
    }

    @Override
    protected StudyReport study(Progress progress) {
        Values values = values();
        Scenario scenario = read(source);
        List<Advisory> read = advisories.isEmpty()
                ? List.of()
                : Advisory.readAll(
                        advisories.stream().map(file -> text(file, scenario)).collect(Collectors.joining("\n")),
                        scenario);
        AdvisedProgram advised = AdvisedProgram.of(scenario, read, () -> setUp(scenario, read), values);
        if (AdvisedProgram.begunBy(read) && setUpByFlags()) {
            throw new BadInputException(
                    "--advisory",
                    "it sets the whole program, so it cannot go with the flags that do",
                    "Leave those out, or edit the advisory");
        }
        advised.notes().forEach(note -> err().println("note: " + note));
        RevisionReport history = RevisionReport.of(
                advised,
                scenario,
                DisplayClock.of(scenario, advised.history().first().airport(), false));
        return history.joinedTo(SlotReport.of(scenario, history.states(), values, stop, progress));
    }

    private boolean setUpByFlags() {
        return Input.both(ProgramInputs.SET_UP, List.of(ProgramInputs.UNTIL, ProgramInputs.GROUND_STOP)).stream()
                .anyMatch(values()::has);
    }

    /** From the flags, or else the scenario's own program at the airport. */
    private Program setUp(Scenario scenario, List<Advisory> cancellations) {
        if (cancellations.isEmpty() || setUpByFlags()) {
            return ProgramInputs.program(values(), scenario);
        }
        String airport = cancellations.get(0).airport();
        return scenario.programs().stream()
                .filter(program -> program.airport().equals(airport))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--advisory",
                        "it cancels a program at " + airport + ", and the scenario has none there",
                        "Give that program's advisory too, or set it up with --airport, --from and --until"));
    }

    /** A file's text, once it is known to hold advisories. */
    private static String text(Path file, Scenario scenario) {
        try (BufferedReader lines =
                new TextSource(file.toString(), () -> Files.newInputStream(file), LONGEST_ADVISORY).open()) {
            String text = lines.lines().collect(Collectors.joining("\n"));
            try {
                Advisory.readAll(text, scenario);
            } catch (BadInputException refusal) {
                InputProblem problem = refusal.findings().get(0);
                throw new BadInputException(
                        InputProblem.error(file.toString(), 0, problem.field(), problem.problem(), problem.remedy()));
            }
            return text;
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }
}
