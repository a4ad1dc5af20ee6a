package org.gatehold.operations;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.PolicyChart;
import org.gatehold.charts.comparison.PolicyTable;
import org.gatehold.charts.comparison.Verdict;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.DataTable;
import org.gatehold.files.Decimals;
import org.gatehold.files.Summary;
import org.gatehold.files.plan.LeversJson;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.ObservedDay;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.ForecastDays;
import org.gatehold.holding.Levers;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.policies.Policies;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * Flies some policies through the same days, and reports on them.
 *
 * @param plans any that have been made already
 */
record CompareStudy(
        Scenario scenario,
        Levers levers,
        Sampling sampling,
        CapacitySource capacity,
        Set<PolicyName> names,
        Map<PolicyName, Plan> plans) {
    /** Where the scenario under its observed capacity goes among the results. */
    static final String OBSERVED_FOLDER = "observed/";

    StudyReport run(StopSignal stop, Progress progress) throws NoFeasiblePlanException {
        long started = System.nanoTime();
        boolean observed = capacity == CapacitySource.OBSERVED;
        Scenario inForce =
                observed ? ObservedDay.capacity(levers.withWeather(null).applyTo(scenario)) : levers.applyTo(scenario);
        SampledDays days = observed ? new SampledDays(inForce, sampling) : ForecastDays.of(inForce, levers, sampling);
        Policies policies = new Policies(days.world(), levers, stop);
        plans.forEach(policies::with);
        PolicyTrial trial = PolicyTrial.run(days, policies, names, stop, progress);
        double seconds = (System.nanoTime() - started) / 1e9;
        boolean stopped = stop.stopped();
        About about = inForce.about();
        List<String> sentences = new ArrayList<>(List.of(Verdict.of(trial)));
        List<StudyReport.Page> pages = new ArrayList<>(pages(trial));
        RealDayBeside real = observed && sampling.delays() == DelaySource.HISTORY ? new RealDayBeside(days) : null;
        if (real != null) {
            sentences.add(real.sentence());
            pages.add(real.page(trial));
        }
        sentences.addAll(trial.notes());
        return new StudyReport(
                "Policies compared: " + about.name(),
                about.caption("Rho " + Words.rho(levers.rho()) + ", look-ahead " + Words.lookAhead(levers.lookAhead())
                        + assumption() + outcomes(days)
                        + "."),
                String.join(" ", sentences),
                pages,
                () -> {
                    Summary summary = new Summary(about, seconds, stopped);
                    addTo(summary, trial, days, about.provenance());
                    OutcomeFiles.addFirstDay(summary, days);
                    if (real != null) {
                        real.addTo(summary);
                    }
                    if (observed) {
                        ScenarioWriter.files(inForce)
                                .forEach((name, content) -> summary.with(OBSERVED_FOLDER + name, content));
                    }
                    return summary.files();
                });
    }

    private String outcomes(SampledDays days) {
        if (days.unfolding(0).name().isEmpty()) {
            return "";
        }
        return sampling.outcome() == null
                ? ", over the forecast's outcomes"
                : ", in the outcome “" + sampling.outcome() + "”";
    }

    private String assumption() {
        if (capacity == CapacitySource.OBSERVED) {
            return ", under the capacity observed" + (levers.weather() == null ? "" : " in place of the weather given");
        }
        return levers.weather() instanceof WeatherOverride weather ? ", assuming " + weather.condition() : "";
    }

    private static List<StudyReport.Page> pages(PolicyTrial trial) {
        return List.of(
                StudyReport.Page.of(
                                "Trade-off", new Document.Chart("policies", canvas -> PolicyChart.draw(canvas, trial)))
                        .over(PolicyTable.overview(trial)),
                StudyReport.Page.of(
                                "Passengers",
                                new Document.Chart(
                                        "causes",
                                        canvas -> PolicyChart.causes(
                                                canvas, trial.labelled(), "Passenger delay by cause")))
                        .over(PolicyTable.passengers(trial)),
                StudyReport.Page.of("Circling", new Document.Chart("waits", canvas -> waits(canvas, trial)))
                        .over(PolicyTable.circling(trial)),
                StudyReport.Page.of("Flights", new Document.Chart("flights", canvas -> flights(canvas, trial)))
                        .over(PolicyTable.flights(trial)));
    }

    private static Figure waits(ChartArea canvas, PolicyTrial trial) {
        List<FlownDays> days = List.copyOf(trial.flown().values());
        return bars(trial, "Delay (h)")
                .stacked()
                .add("Ground delay", canvas.theme().planned(), i -> days.get(i).mean(DayFigures::groundHours))
                .add("Circling", Theme.VERMILION, i -> days.get(i).mean(DayFigures::circlingHours))
                .draw(canvas, "Where flights wait", "Ground delay is how late flights leave, for any reason.");
    }

    private static Figure flights(ChartArea canvas, PolicyTrial trial) {
        List<FlownDays> days = List.copyOf(trial.flown().values());
        return bars(trial, "Flight delay (h)")
                .add("Flight delay", canvas.theme().planned(), i -> days.get(i).mean(DayFigures::flightHours))
                .draw(
                        canvas,
                        "How late flights land",
                        "The worst-off airline is the one with most flight delay beyond what ration by schedule (RBS) gives it.");
    }

    private static BarChartBuilder bars(PolicyTrial trial, String quantity) {
        return new BarChartBuilder("Policy", List.copyOf(trial.labelled().keySet()), quantity).lying();
    }

    private void addTo(Summary summary, PolicyTrial trial, SampledDays through, String provenance) {
        ObjectNode json = summary.json()
                .put("verdict", Verdict.of(trial))
                .put("capacity", capacity.toString())
                .put("delays", sampling.delays().toString())
                .put("samples", sampling.days())
                .put("seed", sampling.seed())
                .put("outcome", sampling.outcome());
        LeversJson.write(
                capacity == CapacitySource.OBSERVED ? levers.withWeather(null) : levers, json.putObject("levers"));
        trial.notes().forEach(json.putArray("notes")::add);
        summary.with("policies.csv", PolicyTable.file(trial).noting(provenance))
                .with("days.csv", OutcomeFiles.naming(days(trial).noting(provenance), through));
        trial.flown().forEach((name, days) -> FlownFiles.add(summary, name + "/", days.first()));
    }

    private static DataTable days(PolicyTrial trial) {
        List<List<?>> rows = new ArrayList<>();
        trial.flown().forEach((name, flown) -> {
            for (int day = 0; day < flown.days().size(); day++) {
                DayFigures figures = flown.days().get(day);
                rows.add(List.of(
                        name.toString(),
                        day + 1,
                        Decimals.round(figures.passengerHours(), 2),
                        Decimals.round(figures.circlingHours(), 2)));
            }
        });
        return new DataTable(List.of("policy", "day", "passenger_hours", "circling_hours"), rows);
    }
}
