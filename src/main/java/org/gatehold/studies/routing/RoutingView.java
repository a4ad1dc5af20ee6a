package org.gatehold.studies.routing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Scenario;
import org.gatehold.studies.routing.method.RoutingComparison;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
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
        carrier = new CarrierChoice(form, RoutingInputs.CARRIER, context.workspace(), QUICK_FLIGHTS);
        form.slider(RoutingInputs.GAMMA, GAMMAS);
        form.add(RoutingInputs.TURN);
        apply = form.button(
                "Apply to the scenario",
                "Gives the flights their new tails, so that Plan shows them under a program. Undo takes it back.",
                Feather.CHECK,
                this::apply);
        form.section("Days of delay");
        CheckBox imported = new CheckBox("Folders of imported days");
        imported.setTooltip(
                Controls.tip(
                        "Whether the two buttons below ask for a folder of BTS days, or for a table with a column for each flight"));
        form.getChildren().add(imported);
        Function<FileDialogs, Optional<Path>> days = files -> imported.isSelected()
                ? files.folder("Choose a folder of imported days")
                : files.open("Choose a table", List.of("*.csv"));
        form.path(RoutingInputs.TRAIN, days);
        form.path(RoutingInputs.TEST, days);
        form.addRest(RoutingInputs.ALL);
        form.suggest(RoutingInputs.SWEEP, RoutingInputs.SWEEP.type().printer().apply(GAMMAS));
        runner.outcome.subscribe(found -> apply.setDisable(found.isEmpty() || !ofScenario));
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Scenario scenario = original(project);
        carrier.follow(scenario);
        Values values = form.values().checked(RoutingInputs.ALL);
        ofScenario = !values.has(RoutingInputs.FLIGHTS) && !values.has(RoutingInputs.ROUTES);
        Optional<Scenario> source = Optional.of(scenario).filter(day -> ofScenario);
        List<?> inputs = List.of(source, values);
        asked = inputs;
        Function<RoutingComparison, StudyReport> findings = found -> new RoutingCharts(found, source).findings();
        return new BackgroundResult.Request<>(
                inputs,
                (stop, progress, partial) ->
                        findings.apply(RoutingInputs.compare(values, source, stop, progress, found -> {
                            Platform.runLater(() -> shown = inputs.equals(asked) ? found : shown);
                            partial.accept(findings.apply(found));
                        })));
    }

    @Override
    protected String command(Project project) {
        Values values = ofScenario ? form.values() : form.values().with(RoutingInputs.CARRIER, null);
        return CommandText.ofStudy(
                "route",
                ofScenario ? List.of("--scenario", CommandText.SCENARIO) : List.of(),
                values.flags(RoutingInputs.ALL),
                List.of());
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Route", Feather.LINK, RoutingView::new);
    }

    private Scenario original(Project project) {
        return applied != null && applied.after.equals(project.scenario()) ? applied.before : project.scenario();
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
}
