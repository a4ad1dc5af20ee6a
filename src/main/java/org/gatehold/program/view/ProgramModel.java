package org.gatehold.program.view;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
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
import org.gatehold.scenario.Scope;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The scenario's program that is on show, or one offered in its place, as the set-up panel's answers. Any change to an
 * answer goes into the scenario. Times are minutes after the scenario's start.
 */
public final class ProgramModel {
    /** The window's way of giving the time of issue. */
    static final Input<Integer> NOTICE = Input.of(
            "notice",
            "Issued this long before the start (min)",
            Type.whole("MINUTES", -999_999, 999_999),
            "How long before its start the program is issued.");

    private static final int OFFERED = -1;

    final IntegerProperty start = new SimpleIntegerProperty();
    public final IntegerProperty length = new SimpleIntegerProperty();
    final StringProperty rates = new SimpleStringProperty("");
    final StringProperty rateAfter = new SimpleStringProperty("");
    final StringProperty scope = new SimpleStringProperty("");
    final StringProperty carriers = new SimpleStringProperty("");
    final StringProperty notice = new SimpleStringProperty("");
    final StringProperty exemptMinutes = new SimpleStringProperty("");
    final StringProperty exemptions = new SimpleStringProperty("");
    final BooleanProperty groundStop = new SimpleBooleanProperty();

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

    /** What the answers last stood for. */
    private @Nullable Program shown;

    private boolean filling;

    public ProgramModel(Workspace workspace) {
        this.workspace = workspace;
        Stream.of(start, length, rates, rateAfter, scope, carriers, notice, exemptMinutes, exemptions, groundStop)
                .forEach(answer -> answer.addListener((property, before, now) -> {
                    if (!filling) {
                        adopt();
                    }
                }));
        workspace.localTime().addListener((property, before, now) -> changed());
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
                            : programs().get(place),
                    day);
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

    /** Moves both ends as one change. */
    void span(int from, int until) {
        if (from != start.get() || until - from != length.get()) {
            filling = true;
            start.set(from);
            length.set(until - from);
            filling = false;
            adopt();
        }
    }

    void choose(int chosen) {
        place = chosen;
        scenario.get().ifPresent(day -> show(programs().get(chosen), day));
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
                Program typed = typed(day);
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
            show(changed, day);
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
    private void show(Program chosen, Scenario day) {
        airport = chosen.airport();
        if (!chosen.equals(shown)) {
            filling = true;
            Instant issued = chosen.issued();
            start.set((int) Duration.between(day.start(), chosen.from()).toMinutes());
            length.set((int) Duration.between(chosen.from(), chosen.until()).toMinutes());
            rates.set(chosen.ratesText());
            rateAfter.set(Objects.toString(chosen.rateAfter(), ""));
            scope.set(chosen.scope().toString());
            carriers.set(String.join(", ", new TreeSet<>(chosen.carriers())));
            notice.set(
                    issued == null
                            ? ""
                            : String.valueOf(
                                    Duration.between(issued, chosen.from()).toMinutes()));
            exemptMinutes.set(chosen.exemptMinutes() == 0 ? "" : String.valueOf(chosen.exemptMinutes()));
            exemptions.set(String.join(", ", new TreeSet<>(chosen.exemptions())));
            groundStop.set(chosen.groundStop());
            filling = false;
            shown = chosen;
        }
        problem.set("");
        program.set(Optional.of(chosen));
        changed();
    }

    private void changed() {
        changes.set(changes.get() + 1);
    }

    private Program typed(Scenario day) {
        Instant from = day.start().plus(Duration.ofMinutes(start.get()));
        Integer ahead = whole(notice, NOTICE);
        return new Program(
                airport,
                from,
                from.plus(Duration.ofMinutes(length.get())),
                new Values(Map.of(ProgramInputs.RATE.name(), rates.get()), true).get(ProgramInputs.RATE),
                whole(rateAfter, ProgramInputs.RATE_AFTER),
                Scope.parse(scope.get()),
                ahead == null ? null : from.minus(Duration.ofMinutes(ahead)),
                Program.names(exemptions.get()),
                groundStop.get(),
                Program.names(carriers.get().toUpperCase(Locale.ROOT)),
                Objects.requireNonNullElse(whole(exemptMinutes, ProgramInputs.EXEMPT_MINUTES), 0),
                false);
    }

    private static @Nullable Integer whole(StringProperty answer, Input<Integer> input) {
        return new Values(Map.of(input.name(), answer.get()), true).find(input);
    }

    Optional<DisplayClock> clock() {
        return scenario.get()
                .map(day -> DisplayClock.of(day, airport, workspace.localTime().get()));
    }

    public String caption() {
        return scenario.get().map(day -> day.about().caption()).orElse("");
    }
}
