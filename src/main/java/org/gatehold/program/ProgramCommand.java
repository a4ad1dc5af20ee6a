package org.gatehold.program;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.recommendation.ProgramCost;
import org.gatehold.rationing.recommendation.Recommendation;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotEdit;
import org.gatehold.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "program",
        description = "Rations an airport's slots by schedule, and writes slots.csv, advisory.txt and summary.json.")
public final class ProgramCommand extends StudyCommand {
    private static final Input<Boolean> RECOMMEND = Input.toggle(
            "recommend",
            "Recommend",
            "Searches for the airport's program by flying, and sets it beside yours. Writes recommendation.csv, changes.csv, and the scenario with it adopted.");
    private static final Input<Boolean> AS_CAPACITY = Input.toggle(
            "as-capacity",
            "Take its rates as the capacity",
            "Also takes the program's rates as the airport's capacity for its hours, which makes another day.");

    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Override
    public List<Input<?>> inputs() {
        return Stream.of(
                        List.<Input<?>>of(GivenProgram.ADVISORIES, RECOMMEND, AS_CAPACITY),
                        ProgramInputs.SET_UP,
                        ProgramInputs.REVISIONS,
                        RevisionInputs.ALL,
                        SlotReport.INPUTS)
                .flatMap(List::stream)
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
        return values.get(RECOMMEND) ? recommendation(scenario, values, progress) : slots(scenario, values, progress);
    }

    private StudyReport slots(Scenario scenario, Values values, Progress progress) {
        GivenProgram given = GivenProgram.of(scenario, values);
        AdvisedProgram advised = given.advised();
        ProgramHistory history = advised.history();
        advised.notes().forEach(this::note);
        boolean asCapacity = values.get(AS_CAPACITY);
        Scenario day = advised.dayOf(asCapacity ? ProgramCapacity.taken(scenario, history) : scenario);
        ProgramCapacity.needless(day, history.inForce())
                .ifPresent(note -> note(
                        note + (asCapacity ? "" : " If its rates are what the airport can take, add --as-capacity.")));
        RevisionReport steps = RevisionReport.of(advised, day, DisplayClock.of(scenario, history.airport(), false));

        ProgramHistory rationed = history.withEdits(List.of());
        Scenario beforeEdits =
                day.cancelling(history.cancelled(), rationed.cancelled()).withProgram(given.replaced(), rationed);
        List<SlotEdit> edits = new ArrayList<>(history.edits());
        if (!ScenarioSlots.fit(beforeEdits, steps.states(), edits)) {
            note("The scenario's edits no longer fit the program, and are set aside.");
            edits.clear();
        }
        edits.addAll(values.get(SlotReport.EDITS, List.of()));
        StudyReport report = steps.joinedTo(
                SlotReport.of(beforeEdits, steps.states(), values.with(SlotReport.EDITS, edits), stop, progress));
        ProgramHistory edited = rationed.withEdits(edits);
        return withScenario(report, day.withProgram(given.replaced(), edited).cancelling(Set.of(), edited.cancelled()));
    }

    /** The user's own program is the scenario's, as any flags change it. */
    private StudyReport recommendation(Scenario scenario, Values values, Progress progress) {
        List<Input<?>> allowed =
                Input.both(GivenProgram.SET_UP, List.of(RECOMMEND, ProgramInputs.AIRPORT, SlotReport.RHO));
        if (inputs().stream().filter(values::has).anyMatch(input -> !allowed.contains(input))) {
            throw values.refuse(
                    RECOMMEND,
                    "it goes only with --rho and the flags that set up a program",
                    "Run program with the others first, and then give it the scenario that it writes");
        }
        Scenario own = scenario;
        if (GivenProgram.setUpBy(values)) {
            Program given = ProgramInputs.program(values, scenario);
            own = scenario.withProgram(GivenProgram.replacedBy(given, scenario), ProgramHistory.of(given, List.of()));
        }
        Recommendation found = Recommendation.of(
                own,
                ProgramInputs.filled(values, scenario).get(ProgramInputs.AIRPORT),
                new ProgramCost(values.get(SlotReport.RHO)),
                stop,
                progress);
        return withScenario(RecommendationFindings.of(own, found), found.adoptedIn(own));
    }

    private void note(String words) {
        err().println("note: " + words);
    }

    private static StudyReport withScenario(StudyReport report, Scenario scenario) {
        return new StudyReport(report.title(), report.caption(), report.sentence(), report.pages(), () -> {
                    Map<String, AtomicFiles.Content> files =
                            new LinkedHashMap<>(report.files().get());
                    ScenarioWriter.files(scenario).forEach((name, content) -> files.put("scenario/" + name, content));
                    return files;
                })
                .noting(report.notes());
    }
}
