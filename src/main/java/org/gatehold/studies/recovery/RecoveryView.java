package org.gatehold.studies.recovery;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.queueing.WeatherChain;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.studies.recovery.method.CruiseSpeed;
import org.gatehold.studies.recovery.method.RecoveryCosts;
import org.gatehold.studies.recovery.method.RecoveryParameters;
import org.gatehold.studies.recovery.method.RecoveryStudy;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.CarrierChoice;
import org.gatehold.workbench.study.StudyPane;
import org.kordamp.ikonli.feather.Feather;

/** The recovery of the carrier selected in the plan, or of one chosen here. */
public final class RecoveryView extends StudyPane {
    private final CarrierChoice carrier;
    private final DoubleSupplier scenarios;
    private final DoubleSupplier lookAhead;
    private final DoubleSupplier hold;
    private final DoubleSupplier delayMinute;
    private final DoubleSupplier swap;
    private final Supplier<Optional<Path>> fuel;

    public RecoveryView(ViewContext context) {
        super(
                "recover",
                "Recover aircraft",
                "Does an airline do better by swapping, speeding and cancelling ahead of its hubs' queues?",
                context);
        carrier = new CarrierChoice(form, context.workspace(), Limits.CARRIER_FLIGHTS);
        scenarios = form.slider(
                "Scenarios",
                "Sampled days of queues",
                List.of(1.0, 5.0, 10.0, 20.0, 30.0, 50.0),
                RecoveryParameters.USUAL_SCENARIOS);
        lookAhead = form.slider(
                "Hours ahead",
                "How far past each hour the queues are heeded",
                List.of(0.0, 1.0, 2.0, 3.0, 4.0, 6.0),
                RecoveryParameters.USUAL_LOOK_AHEAD_MINUTES / 60.0);
        hold = form.number(
                "Hold",
                "The longest hold in minutes, until too many cancellations widen it",
                RecoveryParameters.USUAL_HOLD_MINUTES,
                0,
                Limits.MAX_DELAY_MINUTES);
        form.section("Costs, in dollars");
        delayMinute = form.number("A minute", "Of landing late", RecoveryCosts.USUAL.delayMinute(), 0, 10_000);
        swap = form.number(
                "A swap", "For each flight given another aircraft", RecoveryCosts.USUAL.swap(), 0, 1_000_000);
        fuel = form.path(
                "Fuel",
                "A table of speed and fuel, as multiples of the scheduled plan's",
                "Modelled curve",
                files -> files.open("Choose a fuel table", List.of("*.csv")));
        form.note("The queues follow the weather of Plan. Import a BTS day to meet its real delays.");
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Scenario scenario = project.levers().applyTo(project.scenario());
        RecoveryParameters asked = new RecoveryParameters(
                carrier.of(project.scenario()),
                List.of(),
                (int) scenarios.getAsDouble(),
                (int) (60 * lookAhead.getAsDouble()),
                (int) hold.getAsDouble(),
                WeatherChain.USUAL,
                RecoveryCosts.USUAL.with(
                        delayMinute.getAsDouble(),
                        swap.getAsDouble(),
                        fuel.get().map(RecoveryFiles::speeds).orElse(CruiseSpeed.USUAL)),
                1);
        return new BackgroundResult.Request<>(List.of(scenario, asked), (stop, progress, partial) -> new RecoveryCharts(
                        new RecoveryStudy(Day.of(scenario), asked)
                                .run(stop, progress, soFar -> partial.accept(new RecoveryCharts(soFar).findings())))
                .findings());
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Recover", Feather.LIFE_BUOY, RecoveryView::new);
    }
}
