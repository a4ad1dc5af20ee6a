package org.gatehold.operations;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.PolicyChart;
import org.gatehold.charts.comparison.PolicyTable;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.SampledDays;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.policies.Policies;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * The policies of a trial flown again at several pressures, from the same plans and slots.
 *
 * @param trials by minutes of pressure
 */
record PressureSweep(SortedMap<Integer, PolicyTrial> trials, DollarRates rates) implements FurtherRuns {
    static final String FILE = "pressure.csv";

    /** A stop keeps the pressures at which every policy has flown. Empty if there is none. */
    static Optional<PressureSweep> run(
            SampledDays days,
            Policies policies,
            PolicyTrial usual,
            List<Integer> pressures,
            DollarRates rates,
            StopSignal stop,
            Progress progress)
            throws NoFeasiblePlanException {
        Set<PolicyName> holding =
                usual.flown().keySet().stream().filter(PolicyName::holdsFlights).collect(Collectors.toSet());
        SortedMap<Integer, PolicyTrial> trials = new TreeMap<>();
        for (int minutes : holding.isEmpty() ? List.<Integer>of() : pressures) {
            Progress own = progress.between(
                    (double) trials.size() / pressures.size(), (trials.size() + 1.0) / pressures.size());
            Map<PolicyName, FlownDays> flown = new EnumMap<>(usual.flown());
            try {
                flown.putAll(PolicyTrial.run(
                                days,
                                policies.ordering(same -> same.withPressureMinutes(minutes)),
                                holding,
                                stop,
                                (share, doing) -> own.at(share, doing + ", pressure " + minutes + " min"))
                        .flown());
                stop.throwIfStopped();
            } catch (CancellationException stopped) {
                break;
            }
            trials.put(minutes, new PolicyTrial(usual.sampling(), usual.rho(), flown, List.of()));
        }
        return trials.isEmpty() ? Optional.empty() : Optional.of(new PressureSweep(trials, rates));
    }

    @Override
    public String sentence() {
        return "Each policy was also flown at " + Words.count(trials.size(), "pressure") + ".";
    }

    @Override
    public StudyReport.Page page() {
        DataTable table = stacked("Pressure (min)", trial -> PolicyTable.overview(trial, rates));
        return StudyReport.Page.of(
                        "Pressure", new Document.Chart("pressure", canvas -> PolicyChart.curves(canvas, trials, table)))
                .over(table);
    }

    @Override
    public void addTo(Summary summary, String provenance) {
        trials.keySet().forEach(summary.json().putArray("pressures")::add);
        summary.with(FILE, stacked("pressure_minutes", trial -> PolicyTable.file(trial, rates, provenance)));
    }

    private DataTable stacked(String heading, Function<PolicyTrial, DataTable> table) {
        List<String> names = table.apply(trials.values().iterator().next()).header();
        return DataTable.grouped(trials.entrySet(), trial -> table.apply(trial.getValue())
                        .rows())
                .column(heading, row -> row.group().getKey())
                .columns(names, name -> name, (name, row) -> row.item().get(names.indexOf(name)))
                .table();
    }
}
