package org.gatehold.operations;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.PolicyChart;
import org.gatehold.charts.comparison.PolicyTable;
import org.gatehold.charts.comparison.Verdict;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.decisions.Levers;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.files.plan.LeversJson;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.ObservedDay;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.World;
import org.gatehold.holding.ForecastDays;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.Values;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.policies.Policies;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
import org.gatehold.policies.TrialInProgress;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Flies some policies through the same days, and reports on them.
 */
record CompareStudy(Scenario scenario, Levers levers, DayChoice day, Set<PolicyName> names, Extras extras) {
    /**
     * What is done only on request.
     *
     * @param planWith the scenario whose passengers the policies see; null for the true ones
     * @param pressures in minutes and in order; none for no sweep
     */
    record Extras(@Nullable Path planWith, List<Integer> pressures, boolean splitLive, DollarRates rates) {}

    /** Where the scenario under its observed capacity goes among the results. */
    static final String OBSERVED_FOLDER = "observed/";

    /** Reads {@link CompareInputs#ALL}, the levers and {@link DollarRates#ALL} from the values. */
    static CompareStudy of(Scenario scenario, Values values) {
        return new CompareStudy(
                scenario,
                CompareInputs.levers(values, scenario),
                DayChoice.of(values, scenario),
                CompareInputs.policies(values),
                CompareInputs.extras(values));
    }

    /** The report is there only if it was asked for. */
    record Findings(SampledDays days, PolicyTrial trial, Optional<StudyReport> report) {}

    /** What a report on an observed day has that no policy bears on. It is worked out while they fly. */
    private record Observed(@Nullable RealDayBeside real, Map<String, AtomicFiles.Content> files) {
        static final Observed NOTHING = new Observed(null, Map.of());
    }

    Findings run(boolean reported, StopSignal stop, Progress progress) throws NoFeasiblePlanException {
        long started = System.nanoTime();
        SampledDays drawn = day.observed()
                ? ForecastDays.of(
                        ObservedDay.days(levers.withWeather(null).applyTo(scenario), day.sampling()),
                        levers.underObservedCapacity())
                : ForecastDays.of(levers.applyTo(scenario), levers, day.sampling());
        Scenario inForce = drawn.world().scenario().withHistory(scenario.history());
        Path planWith = extras.planWith;
        World seen = planWith == null
                ? drawn.world()
                : World.of(SeenPassengers.in(drawn.world().scenario(), planWith));
        Policies policies = new Policies(seen, levers, stop);

        double rounds = 1 + extras.pressures.size() + (extras.splitLive ? 1 : 0);
        TrialInProgress flying = new TrialInProgress(drawn, policies, names, stop);
        // A search with a time limit must have the cores to itself.
        if (levers.timeLimit() == null) {
            flying.startSearches();
        }
        CompletableFuture<Observed> observed = reported && day.observed()
                ? flying.afterPreparing(() -> observed(inForce, drawn))
                : CompletableFuture.completedFuture(Observed.NOTHING);
        PolicyTrial trial = flying.run(day.enough(), progress.between(0, 1 / rounds));
        SampledDays days = drawn.part(0, trial.sampling().days());
        List<FurtherRuns> further = new ArrayList<>();
        double swept = (1 + extras.pressures.size()) / rounds;
        PressureSweep.run(
                        days,
                        policies,
                        trial,
                        extras.pressures,
                        extras.rates,
                        stop,
                        progress.between(1 / rounds, swept))
                .ifPresent(further::add);
        if (extras.splitLive) {
            LiveSplit.run(days, policies, trial, stop, progress.between(swept, 1))
                    .ifPresent(further::add);
        }
        double seconds = (System.nanoTime() - started) / 1e9;
        boolean stopped = stop.stopped();
        return new Findings(
                days,
                trial,
                reported
                        ? Optional.of(report(
                                inForce.about(), Threads.await(observed), days, trial, further, seconds, stopped))
                        : Optional.empty());
    }

    private Observed observed(Scenario inForce, SampledDays days) {
        return new Observed(
                day.sampling().delays() == DelaySource.HISTORY ? new RealDayBeside(days) : null,
                AtomicFiles.Content.begun(ScenarioWriter.files(inForce)));
    }

    private StudyReport report(
            About about,
            Observed observed,
            SampledDays days,
            PolicyTrial trial,
            List<FurtherRuns> further,
            double seconds,
            boolean stopped) {

        List<String> notes = new ArrayList<>();
        List<StudyReport.Page> pages = new ArrayList<>(pages(trial));
        RealDayBeside real = observed.real;
        if (real != null) {
            notes.add(real.sentence());
            pages.add(real.page(trial.labelled()));
        }
        if (extras.planWith != null) {
            notes.add("The policies saw the passengers of “" + extras.planWith.getFileName()
                    + "”, and are priced on the true ones.");
        }
        for (FurtherRuns runs : further) {
            notes.add(runs.sentence());
            pages.add(runs.page());
        }
        if (day.asNeeded() && !stopped) {
            notes.add(
                    trial.settled()
                            ? "The verdict was settled after " + Words.count(trial.days(), "day")
                                    + ". Give --samples for another number."
                            : "The verdict is not settled after " + Words.count(trial.days(), "day")
                                    + ", which is the usual most for so many flights. Give --samples for more.");
        }
        notes.addAll(trial.notes());
        notes.add(extras.rates.assumption());
        return new StudyReport(
                        "Policies compared: " + about.name(),
                        about.caption(Verdict.flownThrough(day.sampling().delays(), trial.days()) + " at rho "
                                + Words.rho(levers.rho()) + ", look-ahead " + Words.lookAhead(levers.lookAhead())
                                + assumption() + outcomes(days)
                                + "."),
                        Verdict.of(trial),
                        pages,
                        () -> {
                            Summary summary = new Summary(about, seconds, stopped);
                            addTo(summary, trial, days, about.provenance());
                            further.forEach(runs -> runs.addTo(summary, about.provenance()));
                            OutcomeFiles.addFirstDay(summary, days);
                            if (real != null) {
                                real.addTo(summary, Map.of());
                            }
                            observed.files.forEach((name, content) -> summary.with(OBSERVED_FOLDER + name, content));
                            return summary.files();
                        })
                .noting(notes);
    }

    private String outcomes(SampledDays days) {
        if (days.capacityOutcome(0).name().isEmpty()) {
            return "";
        }
        return day.sampling().outcome() == null
                ? ", over the forecast's outcomes"
                : ", in the outcome “" + day.sampling().outcome() + "”";
    }

    /** Like ", assuming IMC". */
    String assumption() {
        if (day.observed()) {
            return ", under the capacity observed" + (levers.weather() == null ? "" : " in place of the weather given");
        }
        return levers.weather() instanceof WeatherOverride weather ? ", assuming " + weather.condition() : "";
    }

    private List<StudyReport.Page> pages(PolicyTrial trial) {
        return List.of(
                StudyReport.Page.of(
                                "Trade-off", new Document.Chart("policies", canvas -> PolicyChart.draw(canvas, trial)))
                        .over(PolicyTable.overview(trial, extras.rates)),
                StudyReport.Page.of(
                                "Passengers",
                                new Document.Chart(
                                        "causes",
                                        canvas -> PolicyChart.causes(
                                                canvas, trial.labelled(), "Passenger delay by cause")))
                        .over(PolicyTable.passengers(trial)),
                StudyReport.Page.of("Airborne holding", new Document.Chart("waits", canvas -> waits(canvas, trial)))
                        .over(PolicyTable.circling(trial)),
                StudyReport.Page.of("Flights", new Document.Chart("flights", canvas -> flights(canvas, trial)))
                        .over(PolicyTable.flights(trial)),
                StudyReport.Page.of("Orders", new Document.Chart("orders", canvas -> orders(canvas, trial)))
                        .over(PolicyTable.orders(trial)));
    }

    private static Figure waits(ChartArea canvas, PolicyTrial trial) {
        List<FlownDays> days = List.copyOf(trial.flown().values());
        return bars(trial, "Delay (h)")
                .stacked()
                .add("Ground delay", canvas.theme().planned(), i -> days.get(i).mean(DayFigures::groundHours))
                .add("Airborne holding", Theme.VERMILION, i -> days.get(i).mean(DayFigures::circlingHours))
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

    private static Figure orders(ChartArea canvas, PolicyTrial trial) {
        List<FlownDays> days = List.copyOf(trial.flown().values());
        return bars(trial, "Flights held")
                .stacked()
                .add(OrderKind.EDCT.label(), canvas.theme().planned(), i -> days.get(i)
                        .mean(one -> one.orders().edcts()))
                .add(OrderKind.METERING.label(), Theme.VERMILION, i -> days.get(i)
                        .mean(one -> one.orders().metered()))
                .add(OrderKind.AIRLINE.label(), Theme.GREEN, i -> days.get(i)
                        .mean(one -> one.orders().airlineHolds()))
                .draw(canvas, "Who holds the flights", "Each flight counts once, by the last order that it had.");
    }

    private static BarChartBuilder bars(PolicyTrial trial, String quantity) {
        return new BarChartBuilder("Policy", List.copyOf(trial.labelled().keySet()), quantity).lying();
    }

    private void addTo(Summary summary, PolicyTrial trial, SampledDays through, String provenance) {
        ObjectNode json = summary.json()
                .put("verdict", Verdict.of(trial))
                .put("capacity", day.capacity().toString())
                .put("delays", day.sampling().delays().toString())
                .put("samples", trial.days())
                .put("seed", day.sampling().seed())
                .put("outcome", day.sampling().outcome());
        LeversJson.write(day.observed() ? levers.underObservedCapacity() : levers, json.putObject("levers"));
        if (extras.planWith != null) {
            json.put("planWith", extras.planWith.toString());
        }
        trial.notes().forEach(json.putArray("notes")::add);
        summary.with("policies.csv", PolicyTable.file(trial, extras.rates, provenance))
                .with("airlines.csv", PolicyTable.airlines(trial).noting(provenance))
                .with("days.csv", OutcomeFiles.naming(days(trial).noting(provenance), through));
        trial.flown().forEach((name, days) -> FlownFiles.add(summary, name + "/", days.first()));
        trial.flown().forEach((name, days) -> FlownFiles.addLists(summary, name + "/", days.first()));
    }

    private static DataTable days(PolicyTrial trial) {
        record Sample(PolicyName policy, int number, DayFigures figures) {}
        List<Sample> samples = new ArrayList<>();
        trial.everyDay().forEach((name, flown) -> {
            for (int day = 0; day < flown.days().size(); day++) {
                samples.add(new Sample(name, day + 1, flown.days().get(day)));
            }
        });
        return DataTable.of(samples)
                .column("policy", one -> one.policy.toString())
                .column("day", Sample::number)
                .column("passenger_hours", 2, one -> one.figures.passengerHours())
                .column("circling_hours", 2, one -> one.figures.circlingHours())
                .table();
    }
}
