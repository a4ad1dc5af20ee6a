package org.gatehold.workbench.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.gatehold.charts.Findings;
import org.gatehold.charts.RecoveryCharts;
import org.gatehold.disruption.Charges;
import org.gatehold.disruption.Playbook;
import org.gatehold.disruption.RecoveryStudy;
import org.gatehold.disruption.Speed;
import org.gatehold.files.RecoveryFiles;
import org.gatehold.files.Study;
import org.gatehold.queueing.WeatherChain;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.Bench;
import org.gatehold.workbench.state.Runner;

/** The recovery of the carrier selected in the plan, or of one chosen here. */
final class RecoveryView extends StudyPane {
    private final CarrierChoice carrier;
    private final DoubleSupplier scenarios;
    private final DoubleSupplier lookAhead;
    private final DoubleSupplier hold;
    private final DoubleSupplier delayMinute;
    private final DoubleSupplier swap;
    private final Supplier<Optional<Path>> fuel;

    RecoveryView(Bench bench) {
        super(
                "recover",
                "Recover aircraft",
                "Does an airline do better by swapping, speeding and cancelling ahead of its hubs' queues?",
                bench);
        carrier = new CarrierChoice(form, bench.workspace(), Limits.CARRIER_FLIGHTS);
        scenarios = form.slider(
                "Scenarios",
                "Sampled days of queues",
                List.of(1.0, 5.0, 10.0, 20.0, 30.0, 50.0),
                Playbook.USUAL_SCENARIOS);
        lookAhead = form.slider(
                "Hours ahead",
                "How far past each hour the queues are heeded",
                List.of(0.0, 1.0, 2.0, 3.0, 4.0, 6.0),
                Playbook.USUAL_LOOK_AHEAD_MINUTES / 60.0);
        hold = form.number(
                "Hold",
                "The longest hold in minutes, until too many cancellations widen it",
                Playbook.USUAL_HOLD_MINUTES,
                0,
                Limits.MAX_DELAY_MINUTES);
        form.section("Costs, in dollars");
        delayMinute = form.number("A minute", "Of landing late", Charges.USUAL.delayMinute(), 0, 10_000);
        swap = form.number("A swap", "For each flight given another aircraft", Charges.USUAL.swap(), 0, 1_000_000);
        fuel = form.path(
                "Fuel",
                "A table of speed and fuel, as multiples of the scheduled plan's",
                "Modelled curve",
                files -> files.open("Choose a fuel table", List.of("*.csv")));
        form.note("The queues follow the weather of Plan. Import a BTS day to meet its real delays.");
    }

    @Override
    Runner.Request<Findings> request(Study study) {
        Scenario scenario = study.levers().applyTo(study.scenario());
        Playbook asked = new Playbook(
                carrier.of(study.scenario()),
                List.of(),
                (int) scenarios.getAsDouble(),
                (int) (60 * lookAhead.getAsDouble()),
                (int) hold.getAsDouble(),
                WeatherChain.USUAL,
                Charges.USUAL.with(
                        delayMinute.getAsDouble(),
                        swap.getAsDouble(),
                        fuel.get().map(RecoveryFiles::speeds).orElse(Speed.USUAL)),
                1);
        return new Runner.Request<>(List.of(scenario, asked), (stop, progress, partial) -> new RecoveryCharts(
                        new RecoveryStudy(Day.of(scenario), asked)
                                .run(stop, progress, soFar -> partial.accept(new RecoveryCharts(soFar).findings())))
                .findings());
    }
}
