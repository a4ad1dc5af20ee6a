package org.gatehold.program.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.charts.DisplayClock;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.program.AdvisedProgram;
import org.gatehold.program.ProgramCapacity;
import org.gatehold.program.ProgramCharts;
import org.gatehold.program.RevisionInputs;
import org.gatehold.program.RevisionReport;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.RationingRule;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;

/** The history of the program on show, and its slots at one step of it. */
final class RevisionsModel {
    final ObjectProperty<Optional<SlotAllocation>> slots = new SimpleObjectProperty<>(Optional.empty());

    /** The slots' figures, or why there are none. */
    final StringProperty sentence = new SimpleStringProperty("");

    final ObjectProperty<Optional<RevisionReport>> report = new SimpleObjectProperty<>(Optional.empty());

    /** The place of the state on show. */
    final IntegerProperty state = new SimpleIntegerProperty();

    /** What was changed or passed over in building the history. */
    final ObjectProperty<List<String>> notes = new SimpleObjectProperty<>(List.of());

    /** Why the last change was not made; blank if it was. */
    final StringProperty refusal = new SimpleStringProperty("");

    private final ProgramModel model;
    private final Workspace workspace;
    private final LatestTaskRunner tasks;

    /** What reading the last advisories had to say, and the program that they began with. */
    private Map<Program, List<String>> pasted = Map.of();

    RevisionsModel(ProgramModel model, Workspace workspace) {
        tasks = new LatestTaskRunner(workspace.tasks());
        this.model = model;
        this.workspace = workspace;
        Stream.of(model.program, model.scenario, model.problem, workspace.localTime())
                .forEach(source -> source.addListener((property, before, now) -> ration()));
    }

    /** The rule and the traffic of the program on show. */
    Values settings() {
        return model.scenario
                .get()
                .flatMap(day -> model.history()
                        .map(history -> RevisionInputs.settings(history, day.trafficAt(history.airport()))))
                .orElse(new Values(Map.of(), true));
    }

    void set(Values settings) {
        advise((day, before) -> AdvisedProgram.after(
                day.withTraffic(before.airport(), AddedTraffic.NONE),
                before.withRule(RationingRule.SCHEDULE).withPopUps(PopUpRule.USUAL),
                List.of(),
                settings));
    }

    /** Puts a changed history in the scenario, as one step to undo, or says why it cannot be rationed. */
    void change(UnaryOperator<ProgramHistory> change) {
        advise((day, before) -> AdvisedProgram.of(day, change.apply(before)));
    }

    private void advise(BiFunction<Scenario, ProgramHistory, AdvisedProgram> change) {
        model.history().ifPresent(before -> model.scenario.get().ifPresent(day -> {
            try {
                AdvisedProgram advised = change.apply(day, before);
                ProgramSteps.states(advised.history(), advised.dayOf(day));
                model.replace(advised.history(), advised.traffic());
                ration();
            } catch (BadInputException bad) {
                refusal.set("The change was not made. " + bad.words());
            }
        }));
    }

    /** Adds advisories to the history, or starts one with them. Throws a {@link BadInputException} if they make none. */
    void paste(String text, boolean anew) {
        model.scenario.get().ifPresent(day -> {
            ProgramHistory before = model.history()
                    .orElseThrow(
                            () -> new BadInputException("program", "its set-up cannot be read", "Mend that first"));
            List<Advisory> advisories = Advisory.readAll(text, day, before.airport());
            // The traffic on show belongs to its own airport, which the advisories may not be for.
            Values settings = settings();
            for (Input<?> input : RevisionInputs.TRAFFIC) {
                settings = settings.typed(input, "");
            }
            AdvisedProgram advised = anew && AdvisedProgram.begunBy(advisories)
                    ? AdvisedProgram.of(day, advisories, before::first, settings)
                    : AdvisedProgram.after(day, before, advisories, settings);
            ProgramSteps.states(advised.history(), day);
            List<String> standing = AdvisedProgram.of(day, advised.history()).notes();
            pasted = Map.of(
                    advised.history().first(),
                    advised.notes().stream()
                            .filter(note -> !standing.contains(note))
                            .toList());
            model.replace(advised.history());
            ration();
        });
    }

    /** Takes the rates of the program on show as its airport's capacity, as a step of its own to undo. */
    void takeAsCapacity() {
        model.history()
                .ifPresent(history -> workspace.change(
                        project -> project.withScenario(ProgramCapacity.taken(project.scenario(), history))));
        model.follow();
    }

    /** Goes back to the program as it was first issued. */
    void clear() {
        pasted = Map.of();
        change(history -> history.withSteps(List.of()).withSources(Map.of()));
    }

    void show(int chosen) {
        report.get().filter(history -> chosen >= 0 && chosen <= history.last()).ifPresent(history -> {
            SlotAllocation allocation = history.states().get(chosen).slots();
            state.set(chosen);
            slots.set(Optional.of(allocation));
            sentence.set((new ProgramCharts(allocation, history.clock()).sentence() + " " + history.sentence(chosen))
                    .strip());
        });
    }

    private void ration() {
        refusal.set("");
        Scenario day = model.scenario.get().orElse(null);
        Program program = model.program.get().orElse(null);
        if (day == null || program == null) {
            tasks.cancel();
            refuse(model.problem.get());
            return;
        }
        ProgramHistory own = day.historyOf(program);

        List<String> remarks = day.programHistories().stream()
                        .noneMatch(kept -> kept.airport().equals(own.airport())
                                && !kept.first().equals(own.first())
                                && kept.steps().size() > own.steps().size())
                ? pasted.getOrDefault(own.first(), List.of())
                : List.of(
                        "The program was changed after it was revised, so it counts as a fresh issue. Undo that change to get the revisions back.");
        DisplayClock clock =
                DisplayClock.of(day, program.airport(), workspace.localTime().get());
        tasks.fetch(
                () -> RevisionReport.of(AdvisedProgram.of(day, own), day, clock),
                history -> {
                    report.set(Optional.of(history));
                    notes.set(Stream.concat(history.advised().notes().stream(), remarks.stream())
                            .toList());
                    show(history.last());
                },
                failure -> refuse((failure.problems().isEmpty() ? "" : "Check the ") + failure.words()));
    }

    private void refuse(String reason) {
        report.set(Optional.empty());
        notes.set(List.of());
        slots.set(Optional.empty());
        sentence.set(reason);
    }
}
