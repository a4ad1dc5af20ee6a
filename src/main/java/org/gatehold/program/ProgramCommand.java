package org.gatehold.program;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.FileErrors;
import org.gatehold.files.TextSource;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.recommendation.ProgramCost;
import org.gatehold.rationing.recommendation.Recommendation;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotEdit;
import org.gatehold.solver.Progress;
import org.jspecify.annotations.Nullable;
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

    @Option(
            names = "--recommend",
            description =
                    "Searches for the airport's program by flying, and sets it beside yours. Writes recommendation.csv, changes.csv, and the scenario with it adopted.")
    boolean recommend;

    @Option(
            names = "--as-capacity",
            description =
                    "Also takes the program's rates as the airport's capacity for its hours, which makes another day.")
    boolean asCapacity;

    @Override
    public List<Input<?>> inputs() {
        return Input.both(
                Input.both(ProgramInputs.SET_UP, ProgramInputs.REVISIONS),
                Input.both(RevisionInputs.ALL, SlotReport.INPUTS));
    }

    @Override
    protected List<String> subject() {
        return Stream.concat(
                        Stream.concat(
                                super.subject().stream(),
                                Stream.concat(
                                        Stream.of("--recommend").filter(flag -> recommend),
                                        Stream.of("--as-capacity").filter(flag -> asCapacity))),
                        advisories.stream().flatMap(file -> Stream.of("--advisory", file.toString())))
                .toList();
    }

    @Override
    protected List<String> fileNames() {
        return List.of(
                "advisory.txt", "slots.csv", "slots.txt", "substitutions.txt", "recommendation.csv", "changes.csv");
    }

    @Override
    protected StudyReport study(Progress progress) {
        Values values = values();
        Scenario scenario = read(source);
        if (recommend) {
            return recommendation(scenario, progress);
        }
        List<Advisory> read = advisories.isEmpty()
                ? List.of()
                : Advisory.readAll(
                        advisories.stream().map(file -> text(file, scenario)).collect(Collectors.joining("\n")),
                        scenario,
                        values.find(ProgramInputs.AIRPORT));
        boolean untouched = read.isEmpty() && setUpFlags().noneMatch(flag -> !flag.equals(ProgramInputs.AIRPORT));
        Program given = AdvisedProgram.begunBy(read) ? null : setUp(scenario, read);
        if (untouched && given != null && scenario.programs().isEmpty()) {
            given = ScenarioSlots.programAt(scenario, given.airport()).orElse(given);
        }
        Program setUp = given;
        AdvisedProgram advised = given != null && scenario.programs().contains(given)
                ? AdvisedProgram.after(scenario, scenario.historyOf(given), read, values)
                : AdvisedProgram.of(scenario, read, () -> Objects.requireNonNull(setUp), values);
        if (AdvisedProgram.begunBy(read)
                && setUpFlags()
                        .anyMatch(flag -> !flag.equals(ProgramInputs.AIRPORT)
                                || !values.get(ProgramInputs.AIRPORT)
                                        .equals(advised.history().airport()))) {
            throw new BadInputException(
                    "--advisory",
                    "it sets the whole program, so it cannot go with the flags that do",
                    "Leave those out, or edit the advisory");
        }
        advised.notes().forEach(note -> err().println("note: " + note));
        Scenario day = advised.dayOf(asCapacity ? ProgramCapacity.taken(scenario, advised.history()) : scenario);
        ProgramCapacity.needless(day, advised.history().inForce()).ifPresent(note -> err().println("note: " + note
                + (asCapacity ? "" : " If its rates are what the airport can take, add --as-capacity.")));
        RevisionReport history = RevisionReport.of(
                advised,
                day,
                DisplayClock.of(scenario, advised.history().first().airport(), false));
        ProgramHistory rationed = advised.history().withEdits(List.of());
        Program replaced = replaced(scenario, given == null ? rationed.first() : given);
        Scenario flown = day.cancelling(advised.history().cancelled(), rationed.cancelled())
                .withProgram(replaced, rationed);
        List<SlotEdit> edits = new ArrayList<>(advised.history().edits());
        if (!ScenarioSlots.fit(flown, history.states(), edits)) {
            err().println("note: The scenario's edits no longer fit the program, and are set aside.");
            edits.clear();
        }
        edits.addAll(values.get(SlotReport.EDITS, List.of()));
        StudyReport report = history.joinedTo(
                SlotReport.of(flown, history.states(), values.with(SlotReport.EDITS, edits), stop, progress));
        ProgramHistory edited = rationed.withEdits(edits);
        return withScenario(report, day.withProgram(replaced, edited).cancelling(Set.of(), edited.cancelled()));
    }

    /** The user's own program is the scenario's, as any flags change it. */
    private StudyReport recommendation(Scenario scenario, Progress progress) {
        Values values = values();
        if (!advisories.isEmpty()
                || asCapacity
                || inputs().stream()
                        .filter(input -> values.has(input) && !input.equals(SlotReport.RHO))
                        .anyMatch(input -> setUpFlags().noneMatch(input::equals))) {
            throw new BadInputException(
                    "--recommend",
                    "it goes only with --rho and the flags that set up a program",
                    "Run program with the others first, and then give it the scenario that it writes");
        }
        Scenario own = scenario;
        if (setUpFlags().anyMatch(flag -> !flag.equals(ProgramInputs.AIRPORT))) {
            Program given = ProgramInputs.program(values, scenario);
            own = scenario.withProgram(replaced(scenario, given), ProgramHistory.of(given, List.of()));
        }
        Recommendation found = Recommendation.of(
                own,
                ProgramInputs.filled(values, scenario).get(ProgramInputs.AIRPORT),
                new ProgramCost(values.get(SlotReport.RHO)),
                stop,
                progress);
        return withScenario(RecommendationFindings.of(own, found), found.adoptedIn(own));
    }

    /** The scenario's program that this one stands for: itself, one with its start, or else the airport's first. */
    private static @Nullable Program replaced(Scenario scenario, Program given) {
        return scenario.programsAt(given.airport()).stream()
                .min(Comparator.comparing((Program own) -> !own.equals(given))
                        .thenComparing(own -> !own.from().equals(given.from()))
                        .thenComparing(Program::groundStop))
                .orElse(null);
    }

    private static StudyReport withScenario(StudyReport report, Scenario scenario) {
        return new StudyReport(report.title(), report.caption(), report.sentence(), report.pages(), () -> {
            Map<String, AtomicFiles.Content> files =
                    new LinkedHashMap<>(report.files().get());
            ScenarioWriter.files(scenario).forEach((name, content) -> files.put("scenario/" + name, content));
            return files;
        });
    }

    private boolean setUpByFlags() {
        return setUpFlags().findAny().isPresent();
    }

    private Stream<Input<?>> setUpFlags() {
        return Input.both(ProgramInputs.SET_UP, List.of(ProgramInputs.UNTIL, ProgramInputs.GROUND_STOP)).stream()
                .filter(values()::has);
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
                return Advisory.checked(text, scenario);
            } catch (BadInputException refusal) {
                InputProblem problem = refusal.findings().get(0);
                throw new BadInputException(
                        InputProblem.error(file.toString(), 0, problem.field(), problem.problem(), problem.remedy()));
            }
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }
}
