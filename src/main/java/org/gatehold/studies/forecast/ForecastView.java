package org.gatehold.studies.forecast;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.ClearingInputs;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.ClearingForecast;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.studies.forecast.method.ForecastParameters;
import org.gatehold.studies.forecast.method.ForecastStudy;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.SmallTable;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;
import org.kordamp.ikonli.feather.Feather;

/** Policies under a forecast: the scenario's own, or one made from the times at which an airport may clear. */
public final class ForecastView extends StudyPane {
    private static final String STORED = "Its own forecast";
    private final DropDown<String> source;
    private final SmallTable clears;
    private final TextField cancelling;
    private final Button store;

    public ForecastView(ViewContext context) {
        super(
                "forecast",
                "Uncertain weather",
                "How should flights be held when nobody knows when the weather will end?",
                context);
        source = form.among(
                ForecastInputs.AIRPORT,
                choice -> choice.equals(STORED) ? choice : choice + " clears at…",
                this::turnTo);
        clears = form.table(ClearingInputs.CLEARS, SmallTable.Shape.pairs("Local time", "Chance (%)", "="));
        store = form.button(
                "Keep as its forecast",
                "Stores these outcomes with the scenario, in place of any it has",
                Feather.SAVE,
                this::store);
        form.note("Scenario has the forecast as a table, for any tree. Rho and the solver are those of Plan.");
        form.section("Rules");
        form.choice(ForecastInputs.FORMULATION, ForecastParameters.Model::label);
        cancelling = form.text(ForecastInputs.CANCELLATION_COST);
        form.addRest(ForecastInputs.ALL);
    }

    /** The observed capacity would leave no weather to be unsure of. */
    @Override
    protected Project studied(Project project) {
        return project;
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Scenario own = project.scenario();
        Scenario under = project.levers().applyTo(own);
        List<String> sources = Stream.of(
                        own.forecast().isEmpty() ? Stream.<String>of() : Stream.of(STORED),
                        under.programs().stream().map(Program::airport),
                        under.weather().stream().map(WeatherSpell::airport),
                        own.limitedAirports().stream())
                .flatMap(part -> part)
                .distinct()
                .toList();
        if (sources.isEmpty()) {
            throw new BadInputException(
                    "Forecast",
                    "no airport has an envelope or a program, so weather changes nothing",
                    "Add one under Scenario");
        }
        form.suggest(ForecastInputs.AIRPORT, own.forecast().isEmpty() ? sources.get(0) : "");
        String airport = form.values().get(ForecastInputs.AIRPORT, STORED);
        boolean stored = airport.equals(STORED);
        source.show(sources, airport);
        clears.setDisable(stored);
        store.setDisable(stored);
        form.suggest(ClearingInputs.CLEARS, stored ? "" : new ClearingForecast(under, airport).suggestion());
        ForecastParameters.Model model = form.values().get(ForecastInputs.FORMULATION);
        form.suggest(
                ForecastInputs.CANCELLATION_COST,
                model == ForecastParameters.Model.I3 && own.settings().cancellationCost() == null ? "20" : "");
        cancelling.setDisable(model == ForecastParameters.Model.I2);
        Scenario scenario = ForecastInputs.scenario(values(), own, project.levers());
        ForecastParameters parameters = ForecastInputs.parameters(values());
        Levers levers = project.levers().withLookAhead(LookAhead.DAY);
        return new BackgroundResult.Request<>(
                List.of(scenario, levers, parameters),
                (stop, progress, partial) -> new ForecastCharts(new ForecastStudy(scenario, levers, parameters, stop)
                                .run(progress, soFar -> partial.accept(new ForecastCharts(soFar).findings())))
                        .findings());
    }

    @Override
    protected String command(Project project) {
        return CommandText.ofStudy(
                "forecast",
                List.of(CommandText.SCENARIO),
                values().flags(ForecastInputs.ALL),
                LeverInputs.of(project.levers()).flags(LeverInputs.SOLVE));
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Forecast", Feather.CLOUD_RAIN, ForecastView::new);
    }

    /** Without those whose fields are greyed out. */
    private Values values() {
        Values values =
                cancelling.isDisabled() ? form.values().with(ForecastInputs.CANCELLATION_COST, null) : form.values();
        return clears.isDisabled() ? values.with(ClearingInputs.CLEARS, null) : values;
    }

    private void turnTo(String choice) {
        context.workspace()
                .change(project -> project.withInputs(
                        "forecast",
                        Values.of(project, "forecast")
                                .with(ClearingInputs.CLEARS, null)
                                .with(ForecastInputs.AIRPORT, choice.equals(STORED) ? null : choice)
                                .texts()));
    }

    private void store() {
        Values values = values();
        Levers levers =
                context.workspace().project().getValue().map(Project::levers).orElse(Levers.USUAL);
        context.edits()
                .apply(scenario -> ForecastInputs.scenario(values, scenario, levers), context.services()::complain);
    }
}
