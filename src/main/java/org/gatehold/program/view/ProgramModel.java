package org.gatehold.program.view;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.charts.DisplayClock;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.program.ProgramInputs;
import org.gatehold.rationing.OfferedProgram;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.recommendation.Recommendation;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramCheck;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The scenario's program that is on show, or one offered in its place, as the set-up panel's answers. Any change to an
 * answer goes into the scenario.
 */
public final class ProgramModel {
    /** The window's way of giving the time of issue. */
    static final Input<Integer> NOTICE = Input.of(
                    "notice",
                    "Issued this long before the start (min)",
                    Type.whole("MINUTES", -999_999, 999_999),
                    "How long before its start the program is issued.")
            .otherwise("before any flight has left");

    private static final int OFFERED = -1;

    /** As the planner has it, under the levers. */
    public final ObjectProperty<Optional<Scenario>> scenario = new SimpleObjectProperty<>(Optional.empty());

    /** Empty while an answer cannot be read. */
    public final ObjectProperty<Optional<Program>> program = new SimpleObjectProperty<>(Optional.empty());

    /** Why an answer cannot be read; blank if all can. */
    final StringProperty problem = new SimpleStringProperty("");

    /** Counts the changes to anything that the panel shows. */
    final IntegerProperty changes = new SimpleIntegerProperty();

    private final Workspace workspace;
    private List<String> airports = List.of();
    private String airport = "";

    /** The place among the scenario's programs of the one on show. */
    private int place = OFFERED;

    private Values answers = new Values(Map.of(), true);

    /** What the answers last stood for. */
    private @Nullable Program shown;

    public ProgramModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.localTime().addListener((property, before, now) -> changed());
    }

    /** The values of {@link ProgramInputs}, with {@link #NOTICE} for the time of issue. */
    Values answers() {
        return answers;
    }

    void answer(Values changed) {
        if (!changed.equals(answers)) {
            answers = changed;
            adopt();
        }
    }

    Instant from() {
        return answers.get(ProgramInputs.FROM);
    }

    Instant until() {
        return answers.get(ProgramInputs.UNTIL);
    }

    /** Moves both ends as one change. */
    void span(Instant from, Instant until) {
        answer(answers.with(ProgramInputs.FROM, from).with(ProgramInputs.UNTIL, until));
    }

    /** Moves the end. */
    public void lastFor(Duration length) {
        span(from(), from().plus(length));
    }

    /** Follows the workspace's scenario and levers. */
    public void follow() {
        Scenario day = workspace
                .project()
                .getValue()
                .map(workspace::onChosenDay)
                .map(project -> project.levers().applyTo(project.scenario()))
                .orElse(null);
        Scenario before = scenario.get().orElse(null);
        if (day == null || day.equals(before)) {
            return;
        }
        airports = OfferedProgram.airports(day);
        boolean sameDay = before != null
                && before.about().name().equals(day.about().name())
                && before.start().equals(day.start());
        if (!sameDay || !airports.contains(airport)) {
            airport = airports.get(0);
            place = OFFERED;
            shown = null;
            program.set(Optional.empty());
        }
        scenario.set(Optional.of(day));
        if (place != OFFERED
                && place < day.programs().size()
                && day.programs().get(place).airport().equals(airport)) {
            choose(place);
        } else {
            moveTo(airport);
        }
    }

    /** Those with programs or bad weather first. */
    public List<String> airports() {
        return airports;
    }

    public String airport() {
        return airport;
    }

    List<Program> programs() {
        return scenario.get().map(Scenario::programs).orElse(List.of());
    }

    /** The place of the program on show among the scenario's; empty if it is only offered. */
    OptionalInt place() {
        return place == OFFERED ? OptionalInt.empty() : OptionalInt.of(place);
    }

    /** Shows an airport's program, or offers one. In a scenario with none, the offer is what ration by schedule would fly. */
    public void moveTo(String code) {
        scenario.get().ifPresent(day -> {
            place = firstAt(code);
            show(
                    place == OFFERED
                            ? ScenarioSlots.programAt(day, code).orElseGet(() -> OfferedProgram.at(day, code))
                            : programs().get(place));
        });
    }

    /** Puts what is recommended in place of its airport's programs, as one change. */
    void adopt(Recommendation found) {
        scenario.get().ifPresent(day -> {
            Scenario adopted = found.adoptedIn(day);
            place = OFFERED;
            workspace.change(project ->
                    project.withScenario(found.adoptedIn(project.scenario())).withPrograms(adopted.programs()));
            follow();
        });
    }

    void choose(int chosen) {
        place = chosen;
        show(programs().get(chosen));
    }

    private int firstAt(String code) {
        return IntStream.range(0, programs().size())
                .filter(i -> programs().get(i).airport().equals(code))
                .findFirst()
                .orElse(OFFERED);
    }

    /** Puts the program that the answers give in the scenario, or says why they give none. */
    void adopt() {
        scenario.get().ifPresent(day -> {
            try {
                Program typed = typed();
                List<Program> programs = with(typed, day);
                shown = typed;
                problem.set("");
                workspace.adjust(project -> project.withPrograms(programs));
                follow();
                program.set(Optional.of(typed));
            } catch (BadInputException refusal) {
                shown = null;
                InputProblem first = refusal.findings().get(0);
                problem.set(
                        "Check the " + (first.field().isEmpty() ? first.file() : first.field()).toLowerCase(Locale.ROOT)
                                + ": " + first.problem() + ". " + first.remedy() + ".");
                program.set(Optional.empty());
            }
            changed();
        });
    }

    /**
     * Puts a program in the scenario, in place of any at its airport, and shows it. Throws a {@link BadInputException}
     * if it does not fit the scenario.
     */
    void replace(Program changed) {
        replace(changed, UnaryOperator.identity());
    }

    /** The same, with its history, whose cancellations are the day's too. */
    void replace(ProgramHistory history) {
        scenario.get().ifPresent(day -> replace(history, day.trafficAt(history.airport())));
    }

    /** The same, with the traffic that is added to the day at its airport. */
    void replace(ProgramHistory history, AddedTraffic traffic) {
        // A cancellation is taken back with its step or edit, but outlasts a program that gives way to a new one.
        Set<String> before = history()
                .filter(shown -> shown.first().equals(history.first()))
                .map(ProgramHistory::cancelled)
                .orElse(Set.of());
        replace(
                history.inForce(),
                project -> project.withScenario(project.scenario()
                        .withHistoryKept(history)
                        .withTraffic(history.airport(), traffic)
                        .cancelling(before, history.cancelled())));
    }

    /** That of the program on show. */
    Optional<ProgramHistory> history() {
        return scenario.get().flatMap(day -> program.get().map(day::historyOf));
    }

    private void replace(Program changed, UnaryOperator<Project> also) {
        scenario.get().ifPresent(day -> {
            List<Program> programs = with(changed, day);
            workspace.change(project -> also.apply(project.withPrograms(programs)));
            follow();
            show(changed);
        });
    }

    /** Takes the program on show out of the scenario. */
    void remove() {
        if (place != OFFERED) {
            List<Program> programs = new ArrayList<>(programs());
            Program removed = programs.remove(place);
            boolean last = programs.stream().noneMatch(other -> other.airport().equals(airport));
            place = OFFERED;
            workspace.change(project -> (last
                            ? project.withScenario(
                                    project.scenario().withHistoryKept(ProgramHistory.of(removed, List.of())))
                            : project)
                    .withPrograms(programs));
            follow();
        }
    }

    /** The scenario's programs with this one among them, which is chosen if it fits. */
    private List<Program> with(Program changed, Scenario day) {
        BadInputException.throwAny(ProgramCheck.of(day.withPrograms(List.of(changed)), false));
        List<Program> programs = new ArrayList<>(programs());
        if (!changed.airport().equals(airport)) {
            airport = changed.airport();
            place = firstAt(airport);
        }
        if (place == OFFERED) {
            place = programs.size();
            programs.add(changed);
        } else {
            programs.set(place, changed);
        }
        return programs;
    }

    /** Leaves the answers as they were typed if they already give this program. */
    private void show(Program chosen) {
        airport = chosen.airport();
        if (!chosen.equals(shown)) {
            Instant issued = chosen.issued();
            answers = new Values(ProgramInputs.of(chosen).texts(), true)
                    .with(
                            NOTICE,
                            issued == null
                                    ? null
                                    : (int) Duration.between(issued, chosen.from())
                                            .toMinutes());
            shown = chosen;
        }
        problem.set("");
        program.set(Optional.of(chosen));
        changed();
    }

    private void changed() {
        changes.set(changes.get() + 1);
    }

    private Program typed() {
        Integer ahead = answers.find(NOTICE);
        return ProgramInputs.exactly(
                answers.with(ProgramInputs.ISSUED, ahead == null ? null : from().minus(Duration.ofMinutes(ahead))));
    }

    Optional<DisplayClock> clock() {
        return scenario.get()
                .map(day -> DisplayClock.of(day, airport, workspace.localTime().get()));
    }

    public String caption() {
        return scenario.get().map(day -> day.about().caption()).orElse("");
    }
}
