package org.gatehold.program.view;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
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
import org.gatehold.files.Failures;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.program.ProgramCharts;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.program.method.Issuance;
import org.gatehold.program.method.Rates;
import org.gatehold.program.method.SlotAllocation;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/** The set-up panel's answers, and the slots rationed from them. Times are minutes after the scenario's start. */
final class ProgramModel {
    private static final int USUAL_MINUTES = 300;
    private static final int USUAL_RATE = 30;
    private static final String FEATURE = "program";

    /** The window's way of giving the time of issue. */
    private static final Input<Integer> NOTICE = Input.of(
            "notice",
            "Notice",
            Type.whole("MINUTES", -999_999, 999_999),
            "How long before its start the program is issued.");

    final StringProperty airport = new SimpleStringProperty("");
    final IntegerProperty start = new SimpleIntegerProperty();
    final IntegerProperty length = new SimpleIntegerProperty(USUAL_MINUTES);

    /** Minutes by which the end is moved afterwards: an extension, or an early cancellation when negative. */
    final IntegerProperty revision = new SimpleIntegerProperty();

    final StringProperty rates = new SimpleStringProperty("");
    final StringProperty rateAfter = new SimpleStringProperty("");
    final StringProperty scope = new SimpleStringProperty("");
    final StringProperty carriers = new SimpleStringProperty("");
    final StringProperty exemptMinutes = new SimpleStringProperty("");
    final StringProperty notice = new SimpleStringProperty("");
    final StringProperty exemptions = new SimpleStringProperty("");
    final StringProperty cancelled = new SimpleStringProperty("");
    final BooleanProperty groundStop = new SimpleBooleanProperty();
    final ObjectProperty<Optional<Scenario>> scenario = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Program>> program = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<ProgramCharts>> slots = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty sentence = new SimpleStringProperty("");

    private final Workspace workspace;
    private final LatestTaskRunner tasks;
    private List<String> airports = List.of();
    private String notes = "";
    private boolean filling;

    /** The set-up as the project was last seen to hold it. */
    private Map<String, String> kept = Map.of();

    private @Nullable Issuance shown;

    ProgramModel(Workspace workspace, Executor ui) {
        this.workspace = workspace;
        tasks = new LatestTaskRunner(ui);
        Stream.of(airport, start, length, revision, rates, rateAfter, scope, notice, exemptions, cancelled, groundStop)
                .forEach(answer -> answer.addListener((property, before, now) -> {
                    if (!filling) {
                        notes = "";
                        ration();
                        keep();
                    }
                }));
        workspace.localTime().addListener((property, before, now) -> ration());
    }

    /** Follows the workspace's scenario, and sets a likely program up if the present one does not suit it. */
    void follow() {
        Optional<Scenario> current = workspace.project().getValue().map(Project::scenario);
        Values saved = workspace
                .project()
                .getValue()
                .map(project -> Values.of(project, FEATURE))
                .orElse(Values.NONE);
        boolean sameSetUp = saved.texts().equals(kept);
        if (current.isEmpty() || (sameSetUp && current.equals(scenario.get()))) {
            return;
        }
        kept = saved.texts();
        Scenario day = current.get();
        boolean sameDay = scenario.get()
                .filter(before -> before.about().name().equals(day.about().name())
                        && before.start().equals(day.start()))
                .isPresent();
        Map<String, Long> arrivals = day.flights().stream()
                .collect(Collectors.groupingBy(Flight::destination, TreeMap::new, Collectors.counting()));
        airports = arrivals.keySet().stream()
                .sorted(Comparator.comparingLong(code -> -arrivals.getOrDefault(code, 0L)))
                .toList();
        scenario.set(current);
        if (sameSetUp && sameDay && airports.contains(airport.get())) {
            ration();
        } else {
            moveTo(airports.stream()
                    .filter(day.limitedAirports()::contains)
                    .findFirst()
                    .orElse(airports.get(0)));
            if (!kept.isEmpty()) {
                restore(saved, day);
            }
        }
    }

    private void restore(Values saved, Scenario day) {
        try {
            Issuance issuance =
                    ProgramInputs.issuance(saved, ProgramInputs.program(saved, day, saved.get(ProgramInputs.UNTIL)));
            Instant until = issuance.program().until();
            fill(issuance.program(), "", day);
            filling = true;
            cancelled.set(saved.text(ProgramInputs.CANCEL));
            revision.set((int) Duration.between(
                            until, saved.get(ProgramInputs.EXTEND_UNTIL, saved.get(ProgramInputs.CANCEL_AT, until)))
                    .toMinutes());
        } catch (BadInputException refusal) {
            notes = " The saved set-up could not be used: " + Failures.describe(refusal);
        }
        filling = false;
        ration();
    }

    /** Keeps the set-up with the project, if it is one that can be read. */
    void keep() {
        if (shown != null) {
            Values values = ProgramInputs.of(shown);
            kept = values.texts();
            workspace.setInputs(FEATURE, values);
        }
    }

    /** Busiest first. */
    List<String> airports() {
        return airports;
    }

    void moveTo(String code) {
        scenario.get().ifPresent(day -> {
            List<Instant> arrivals = day.flights().stream()
                    .filter(flight -> flight.destination().equals(code))
                    .map(Flight::arrival)
                    .sorted()
                    .toList();
            Instant from = day.weather().stream()
                    .filter(spell ->
                            spell.airport().equals(code) && spell.condition().equals("IMC"))
                    .map(WeatherSpell::from)
                    .filter(arrivals.get(arrivals.size() / 10)::isBefore)
                    .findFirst()
                    .orElse(arrivals.get(arrivals.size() / 10).truncatedTo(ChronoUnit.HOURS));
            fill(
                    Program.of(code, from, from.plus(Duration.ofMinutes(USUAL_MINUTES)), List.of(USUAL_RATE))
                            .withRates(
                                    List.of(Rates.low(day, code).orElse(USUAL_RATE)),
                                    Rates.high(day, code).orElse(null)),
                    "",
                    day);
        });
    }

    /** Throws a {@link BadInputException} for text that is no advisory. */
    void paste(String text) {
        scenario.get().ifPresent(day -> {
            Advisory advisory = Advisory.readAll(text, day).get(0);
            fill(
                    advisory.program().orElseGet(() -> program.get().orElseThrow()),
                    advisory.notes().stream().map(note -> " " + note).collect(Collectors.joining()),
                    day);
            keep();
        });
    }

    /** Puts a program in place of the one at its airport, and shows it. */
    void replace(Program changed) {
        scenario.get().ifPresent(day -> {
            fill(changed, "", day);
            keep();
        });
    }

    private void fill(Program chosen, String withNotes, Scenario day) {
        filling = true;
        Instant issued = chosen.issued();
        airport.set(chosen.airport());
        start.set((int) Duration.between(day.start(), chosen.from()).toMinutes());
        length.set((int) Duration.between(chosen.from(), chosen.until()).toMinutes());
        revision.set(0);
        rates.set(chosen.rates().stream().map(String::valueOf).collect(Collectors.joining("/")));
        rateAfter.set(Objects.toString(chosen.rateAfter(), ""));
        scope.set(chosen.scope().toString());
        carriers.set(chosen.carriers().stream().sorted().collect(Collectors.joining(", ")));
        exemptMinutes.set(chosen.exemptMinutes() == 0 ? "" : String.valueOf(chosen.exemptMinutes()));
        notice.set(
                issued == null
                        ? ""
                        : String.valueOf(Duration.between(issued, chosen.from()).toMinutes()));
        exemptions.set(chosen.exemptions().stream().sorted().collect(Collectors.joining(", ")));
        cancelled.set("");
        groundStop.set(chosen.groundStop());
        notes = withNotes;
        filling = false;
        ration();
    }

    Optional<DisplayClock> clock() {
        return scenario.get()
                .map(day -> DisplayClock.of(
                        day, airport.get(), workspace.localTime().get()));
    }

    private static @Nullable Integer whole(StringProperty answer, Input<Integer> input) {
        return new Values(Map.of(input.name(), answer.get()), true).find(input);
    }

    private void ration() {
        Scenario day = scenario.get().orElse(null);
        if (day == null) {
            return;
        }
        try {
            Instant from = day.start().plus(Duration.ofMinutes(start.get()));
            Instant until = from.plus(Duration.ofMinutes(length.get()));
            Instant revised = until.plus(Duration.ofMinutes(revision.get()));
            Integer ahead = whole(notice, NOTICE);
            Program issued = new Program(
                    airport.get(),
                    from,
                    until,
                    Advisory.rates(rates.get()),
                    whole(rateAfter, ProgramInputs.RATE_AFTER),
                    Scope.parse(scope.get()),
                    ahead == null ? null : from.minus(Duration.ofMinutes(ahead)),
                    Advisory.names(exemptions.get()),
                    groundStop.get(),
                    Advisory.names(carriers.get()),
                    Objects.requireNonNullElse(whole(exemptMinutes, ProgramInputs.EXEMPT_MINUTES), 0));
            Issuance issuance = new Issuance(
                    issued,
                    revision.get() > 0 ? revised : null,
                    revision.get() > 0 && ahead != null ? until.minus(Duration.ofMinutes(ahead)) : null,
                    Advisory.names(cancelled.get()),
                    revision.get() < 0 ? revised : null);
            DisplayClock clock = clock().orElseThrow();
            shown = issuance;
            program.set(Optional.of(issued));
            tasks.start(
                    job -> {
                        SlotAllocation allocation = issuance.allocate(day);
                        job.post(() -> {
                            slots.set(Optional.of(new ProgramCharts(allocation, clock)));
                            sentence.set(slots.get().orElseThrow().sentence() + notes);
                        });
                    },
                    this::refuse);
        } catch (BadInputException refusal) {
            shown = null;
            tasks.cancel();
            program.set(Optional.empty());
            refuse(String.valueOf(refusal.getMessage()));
        }
    }

    private void refuse(String reason) {
        slots.set(Optional.empty());
        sentence.set(reason.replaceFirst("^error: ", "Check the "));
    }

    String caption() {
        return scenario.get().map(day -> day.about().caption()).orElse("");
    }
}
