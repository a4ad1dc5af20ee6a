package org.gatehold.studies.routing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.studies.routing.method.DelayDays;
import org.gatehold.studies.routing.method.RoutingComparison;
import org.gatehold.studies.routing.method.RoutingNetwork;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.FileDialogs;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.CarrierChoice;
import org.gatehold.workbench.study.StudyPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Robust routes for one of the scenario's carriers, or for flights and routes in tables. */
public final class RoutingView extends StudyPane {
    private static final List<Double> GAMMAS = List.of(0.2, 0.6, 1.2, 1.8, 2.4, 3.0);
    /** It opens on a carrier of at most this many flights, which takes seconds. */
    private static final int QUICK_FLIGHTS = 120;

    private final CarrierChoice carrier;
    private final DoubleSupplier gamma;
    private final DoubleSupplier turn;
    private final Supplier<Optional<Path>> flights;
    private final Supplier<Optional<Path>> routes;
    private final Supplier<Optional<Path>> train;
    private final Supplier<Optional<Path>> test;
    private final Button apply;
    private boolean ofScenario;
    private List<?> asked = List.of();
    private @Nullable RoutingComparison shown;

    private @Nullable Applied applied;

    /** The scenario before and after its routes were changed here. The study goes on showing that change. */
    private record Applied(Scenario before, Scenario after) {}

    public RoutingView(ViewContext context) {
        super(
                "route",
                "Robust routing",
                "Which aircraft should fly which flights, so that delay spreads least on a bad day?",
                context);
        carrier = new CarrierChoice(form, context.workspace(), QUICK_FLIGHTS);
        gamma = form.slider(
                "Gamma",
                "The budget of uncertainty: how many deviations above its mean a flight's delay may be",
                GAMMAS,
                RoutingComparison.USUAL_GAMMA);
        turn = form.number(
                "Turn",
                "The minutes on the ground that an aircraft needs",
                Flight.DEFAULT_TURN_MINUTES,
                0,
                Limits.MAX_DELAY_MINUTES);
        apply = form.button(
                "Apply to the scenario",
                "Gives the flights their new tails, so that Plan shows them under a program. Undo takes it back.",
                Feather.CHECK,
                this::apply);
        form.section("Days of delay");
        BooleanSupplier imported = form.check(
                "Folders of imported days",
                "Whether the two buttons below ask for a folder of BTS days, or for a table with a column for each flight");
        Function<FileDialogs, Optional<Path>> days =
                files -> imported.getAsBoolean() ? files.folder("Choose a folder of imported days") : table(files);
        train = form.path("Train on", "The days by which routes are chosen", "Modelled", days);
        test = form.path("Test on", "The days on which they are measured", "Modelled", days);
        form.section("Or other flights");
        flights = form.path(
                "Flights",
                "A table of flight_id, origin, destination, departure_time and arrival_time",
                "The scenario's",
                RoutingView::table);
        routes = form.path("Routes", "A table of route_id and flight_id", "The scenario's", RoutingView::table);
        runner.outcome.subscribe(found -> apply.setDisable(found.isEmpty() || !ofScenario));
    }

    private static Optional<Path> table(FileDialogs files) {
        return files.open("Choose a table", List.of("*.csv"));
    }

    private Scenario original(Project project) {
        return applied != null && applied.after.equals(project.scenario()) ? applied.before : project.scenario();
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Scenario scenario = original(project);
        String chosen = carrier.of(scenario);
        List<Path> tables =
                Stream.of(flights, routes).flatMap(file -> file.get().stream()).toList();
        List<Path> delays =
                Stream.of(train, test).flatMap(file -> file.get().stream()).toList();
        if (tables.size() == 1 || delays.size() == 1 || delays.size() < tables.size()) {
            throw new BadInputException(
                    "Files",
                    "some are still to be chosen",
                    "Flights and routes go together, and need days both to train and to test on");
        }
        ofScenario = tables.isEmpty();
        int minutes = (int) turn.getAsDouble();
        double budget = gamma.getAsDouble();
        List<?> inputs = List.of(scenario, chosen, tables, delays, minutes, budget);
        asked = inputs;
        return new BackgroundResult.Request<>(inputs, (stop, progress, partial) -> {
            RoutingNetwork rotations = tables.isEmpty()
                    ? RoutingNetwork.of(scenario, chosen, minutes)
                    : RoutingReader.rotations(tables.get(0), tables.get(1), minutes);
            IntFunction<DelayDays> days = month -> delays.isEmpty()
                    ? DelayDays.modelled(scenario.withFlights(rotations.flights()), month)
                    : RoutingReader.days(List.of(delays.get(month)), rotations, stop);
            Function<RoutingComparison, StudyReport> findings =
                    found -> new RoutingCharts(found, Optional.of(scenario).filter(day -> tables.isEmpty())).findings();
            return findings.apply(RoutingComparison.of(
                    rotations, days.apply(0), days.apply(1), budget, GAMMAS, 1, stop, progress, found -> {
                        Platform.runLater(() -> shown = inputs.equals(asked) ? found : shown);
                        partial.accept(findings.apply(found));
                    }));
        });
    }

    private void apply() {
        Optional.ofNullable(shown).ifPresent(found -> context.workspace().change(project -> {
            Scenario before = original(project);
            Scenario after = found.rotations().applyTo(before, found.robust().routes());
            applied = new Applied(before, after);
            context.services().notice().set("Applied. Plan now uses these routes");
            return project.withScenario(after);
        }));
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Route", Feather.LINK, RoutingView::new);
    }
}
