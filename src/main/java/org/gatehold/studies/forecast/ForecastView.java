package org.gatehold.studies.forecast;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.holding.Levers;
import org.gatehold.holding.LookAhead;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.studies.forecast.method.ClearingForecast;
import org.gatehold.studies.forecast.method.ForecastParameters;
import org.gatehold.studies.forecast.method.ForecastStudy;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.Form;
import org.gatehold.workbench.study.StudyPane;
import org.kordamp.ikonli.feather.Feather;

/** Policies under a forecast: the scenario's own, or one made from the times at which an airport may clear. */
public final class ForecastView extends StudyPane {
    private static final String STORED = "Its own forecast";

    private final DropDown<String> source;
    private final TextField clears;
    private final Button store;
    private final DropDown<ForecastParameters.Model> formulation;
    private final TextField cancelling;
    private final TextField spares;
    private final DoubleSupplier waitFor;
    private final BooleanSupplier sequences;
    private List<?> suggestedFor = List.of();

    public ForecastView(ViewContext context) {
        super(
                "forecast",
                "Uncertain weather",
                "How should flights be held when nobody knows when the weather will end?",
                context);
        source = form.choice(
                "Forecast",
                "The scenario's own, or the times at which one airport may clear",
                List.of(),
                choice -> choice.equals(STORED) ? choice : choice + " clears at…");
        clears = form.longText(
                "Times and odds", "On the airport's clock, or in UTC with a Z. The odds add up to 1 or 100.", "");
        clears.setPromptText("Choose an airport above");
        store = form.button(
                "Keep as its forecast",
                "Stores these outcomes with the scenario, in place of any it has",
                Feather.SAVE,
                this::store);
        form.note("Edit has the forecast as a table, for any tree. Rho and the solver are those of Plan.");
        form.section("Rules");
        formulation = form.choice(
                "Model",
                "How a policy that bets on one outcome plans again",
                List.of(ForecastParameters.Model.values()),
                ForecastParameters.Model::label);
        cancelling = form.text(
                "Cancel at",
                "The cost of cancelling a flight; an hour's delay costs about 9. Blank for the scenario's own.",
                "");
        cancelling.setPromptText("its own cost");
        spares = form.text(
                "Spares at",
                "Where a spare aircraft takes over from a cancelled flight: all, none, or airport codes",
                "all");
        waitFor = form.number(
                "Wait for",
                "Flights always wait for a connection of this many passengers or more. 0 for none.",
                0,
                0,
                Limits.SEATS);
        sequences = form.check(
                "Also every sequence", "Follows every run of forecasts, right or wrong, that could be acted on");
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Scenario own = project.scenario();
        Scenario under = project.levers().applyTo(own);
        List<String> sources = Stream.of(
                        own.forecast().isEmpty() ? Stream.<String>of() : Stream.of(STORED),
                        under.weather().stream().map(WeatherSpell::airport),
                        own.limitedAirports().stream())
                .flatMap(part -> part)
                .distinct()
                .toList();
        if (sources.isEmpty()) {
            throw new BadInputException(
                    "Forecast", "no airport has an envelope, so weather changes nothing", "Add one under Edit");
        }
        source.show(sources, sources.equals(source.getItems()) ? source.getValue() : sources.get(0));
        boolean stored = source.getValue().equals(STORED);
        clears.setDisable(stored);
        store.setDisable(stored);
        if (!suggestedFor.equals(List.of(source.getValue(), under.weather()))) {
            clears.setText(stored ? "" : new ClearingForecast(under, source.getValue()).suggestion());
            suggestedFor = List.of(source.getValue(), under.weather());
        }
        if (formulation.getValue() == ForecastParameters.Model.I3
                && cancelling.getText().isBlank()
                && own.settings().cancellationCost() == null) {
            cancelling.setText("20");
        }
        cancelling.setDisable(formulation.getValue() == ForecastParameters.Model.I2);
        Scenario scenario =
                stored ? own : own.withForecast(ForecastFiles.clearing(under, source.getValue(), clears.getText()));
        ForecastParameters parameters = new ForecastParameters(
                formulation.getValue(),
                cancelling.isDisabled() || cancelling.getText().isBlank()
                        ? null
                        : Form.parse("Cancel at", cancelling.getText(), 0, 1e6),
                ForecastParameters.spares(spares.getText()),
                (int) waitFor.getAsDouble(),
                sequences.getAsBoolean() ? ForecastParameters.Scope.BOTH : ForecastParameters.Scope.POLICIES);
        Levers levers = project.levers().withLookAhead(LookAhead.DAY);
        return new BackgroundResult.Request<>(
                List.of(scenario, levers, parameters),
                (stop, progress, partial) -> new ForecastCharts(new ForecastStudy(scenario, levers, parameters, stop)
                                .run(progress, soFar -> partial.accept(new ForecastCharts(soFar).findings())))
                        .findings());
    }

    private void store() {
        String airport = source.getValue();
        String times = clears.getText();
        Levers levers =
                context.workspace().project().getValue().map(Project::levers).orElse(Levers.USUAL);
        context.edits()
                .apply(
                        scenario ->
                                scenario.withForecast(ForecastFiles.clearing(levers.applyTo(scenario), airport, times)),
                        context.services()::complain);
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Forecast", Feather.CLOUD_RAIN, ForecastView::new);
    }
}
