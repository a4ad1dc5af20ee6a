package org.gatehold.studies.forecast;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document.Chart;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.charts.report.StudyReport.Page;
import org.gatehold.holding.WeatherTree;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.planner.charts.TreeChart;
import org.gatehold.scenario.About;
import org.gatehold.studies.forecast.method.ForecastParameters;
import org.gatehold.studies.forecast.method.ForecastPolicy;
import org.gatehold.studies.forecast.method.PolicyComparison;

/** The findings of a forecast study. */
public record ForecastCharts(PolicyComparison study) {
    /** More outcomes than this go by their numbers in the tree. */
    private static final int MOST_NAMED = 3;

    public StudyReport findings() {
        List<Chart> costs = new ArrayList<>(List.of(
                new Chart("tree", canvas -> TreeChart.draw(study.tree(), study.scenario(), canvas)),
                new Chart("policies", this::policies)));
        if (study.parameters().scope() != ForecastParameters.Scope.SEQUENCES) {
            costs.add(new Chart("value", this::value));
        }
        List<Page> pages = new ArrayList<>();
        pages.add(Page.of("Policies", costs.toArray(Chart[]::new)));
        pages.add(Page.of(
                        "Outcomes",
                        new Chart("ground", canvas -> delay(canvas, "Ground delay", PolicyComparison::groundMinutes)),
                        new Chart(
                                "air", canvas -> delay(canvas, "Airborne holding", PolicyComparison::airborneMinutes)))
                .over(ForecastFiles.outcomes(study, ForecastPolicy::label)));
        if (study.parameters().scope() != ForecastParameters.Scope.POLICIES) {
            pages.add(Page.of("Sequences", new Chart("sequences", this::sequences)));
        }
        About about = study.scenario().about();
        return new StudyReport(
                "Planning under a forecast: " + about.name(),
                about.caption("Rho "
                        + Words.rho(study.levers().rho()) + ", formulation "
                        + study.parameters().model() + ". "
                        + study.scenario().settings().rules().label() + " rules."),
                sentence(),
                pages,
                () -> ForecastFiles.of(study));
    }

    private String sentence() {
        Optional<Double> perfect = study.expectedCost(ForecastPolicy.PERFECT);
        if (perfect.isEmpty()) {
            return "No policy has been worked out yet.";
        }
        StringBuilder text = new StringBuilder(
                "Knowing the weather, the expected cost on paper would be " + Words.number(perfect.get()) + " points.");
        text.append(comparison(
                ForecastPolicy.STOCHASTIC, ForecastPolicy.PERFECT, "Planning for every outcome at once", "knowing it"));
        text.append(comparison(
                ForecastPolicy.MOST_PROBABLE,
                ForecastPolicy.STOCHASTIC,
                "Betting on the most probable",
                "planning for them all"));
        String diverting = study.done().stream()
                .filter(policy -> study.mostDiverted(policy) > 0)
                .map(policy -> policy.label().toLowerCase(Locale.ROOT) + " " + study.mostDiverted(policy))
                .collect(Collectors.joining("; "));
        if (!diverting.isEmpty()) {
            text.append(" Aircraft that would hold in the air over ")
                    .append(Words.minutes(study.scenario().settings().maxAirborneMinutes()))
                    .append(" and divert, at worst and not priced: ")
                    .append(diverting)
                    .append('.');
        }
        if (!study.unworkable().isEmpty()) {
            text.append(" Within the delay limit, no plan was found for: ")
                    .append(study.unworkable().stream()
                            .map(policy -> policy.label().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining("; ")))
                    .append('.');
        }
        study.notes().forEach(note -> text.append(' ').append(note));
        return text.toString();
    }

    private String comparison(ForecastPolicy policy, ForecastPolicy other, String name, String otherName) {
        return study.excess(policy, other)
                .map(more -> study.surelyDearer(policy, other)
                        ? " " + name + " costs " + Words.number(more) + " more than " + otherName + "."
                        : study.surelyDearer(other, policy)
                                ? " " + name + " costs " + Words.number(-more) + " less than " + otherName + "."
                                : " " + name + " cannot be told apart from " + otherName + ".")
                .orElse("");
    }

    private Figure policies(ChartArea canvas) {
        List<ForecastPolicy> done = study.done();
        return new BarChartBuilder(
                        "Policy", done.stream().map(ForecastPolicy::label).toList(), "Expected cost (points)")
                .lying()
                .add("Expected cost", canvas.theme().planned(), i -> study.expectedCost(done.get(i))
                        .orElseThrow())
                .draw(
                        canvas,
                        "Expected cost of each policy",
                        "Flight cost plus rho times passenger delay. Only the first knows the weather in advance. Differences under "
                                + Words.number(study.searchError())
                                + " may come from the search.");
    }

    private Figure delay(ChartArea canvas, String kind, ToLongFunction<CheckedPlan> minutes) {
        WeatherTree tree = study.tree();
        BarChartBuilder bars = new BarChartBuilder(
                "Outcome",
                tree.size() <= MOST_NAMED
                        ? tree.names()
                        : IntStream.rangeClosed(1, tree.size())
                                .mapToObj(String::valueOf)
                                .toList(),
                kind + " (h)");
        study.done()
                .forEach(policy -> bars.add(
                        policy.label(),
                        canvas.theme().series(List.of(ForecastPolicy.values()).indexOf(policy)),
                        o -> study.in(o, policy, minutes::applyAsLong) / 60));
        return bars.draw(canvas, kind + " in each outcome", "");
    }

    private Figure value(ChartArea canvas) {
        Map<String, Double> savings = new LinkedHashMap<>();
        study.expectedCost(ForecastPolicy.STOCHASTIC).ifPresent(now -> {
            study.warned()
                    .forEach((minutes, plans) ->
                            savings.put("News " + minutes + " min sooner", now - study.expectedCost(plans)));
            study.excess(ForecastPolicy.STOCHASTIC, ForecastPolicy.PERFECT)
                    .ifPresent(saving -> savings.put("Known at dawn", saving));
        });
        List<String> names = List.copyOf(savings.keySet());
        return new BarChartBuilder("Forecast", names, "Expected cost saved")
                .lying()
                .add("Saved", Theme.GREEN, i -> savings.getOrDefault(names.get(i), 0.0))
                .whenEmpty(names.isEmpty() ? "It needs the stochastic policy's plan." : "There is none.")
                .draw(
                        canvas,
                        "The value of a better forecast",
                        "What the stochastic policy would save if it learnt the same things sooner. The search may be off by "
                                + Words.number(study.searchError())
                                + ".");
    }

    private Figure sequences(ChartArea canvas) {
        List<PolicyComparison.Sequence> all = study.sequences();
        ToDoubleFunction<Optional<CheckedPlan>> cost =
                plan -> plan.map(study::cost).orElse(Double.NaN);
        return new BarChartBuilder(
                        "Outcome forecast at each decision; the last comes true",
                        all.stream().map(PolicyComparison.Sequence::name).toList(),
                        "Cost")
                .add(
                        "Optimised",
                        canvas.theme().planned(),
                        i -> cost.applyAsDouble(Optional.ofNullable(all.get(i).optimised())))
                .add(
                        ForecastPolicy.FIRST_SERVED.label(),
                        canvas.theme().scheduled(),
                        i -> cost.applyAsDouble(Optional.ofNullable(all.get(i).firstServed())))
                .draw(canvas, "Every sequence of forecasts", "Outcomes are numbered as in the tree.");
    }
}
