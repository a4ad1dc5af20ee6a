package org.gatehold.studies.prediction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gatehold.charts.Axes;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document.Chart;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.charts.report.StudyReport.Page;
import org.gatehold.files.DataTable;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.scenario.Numbers;
import org.gatehold.studies.prediction.method.Accuracy;
import org.gatehold.studies.prediction.method.Prediction;
import org.gatehold.studies.prediction.method.PredictionTask;
import org.gatehold.studies.prediction.method.Scores;
import org.jspecify.annotations.Nullable;

/** The findings of a prediction. */
public record PredictionCharts(Prediction prediction) {
    private static final int MOST_FEATURES = 12;
    private static final String UNSCORED = "The target has no bookings to score against.";

    public StudyReport findings() {
        return new StudyReport(
                "Predicted passengers: " + prediction.target().name(),
                prediction.target().name() + ", learnt from "
                        + prediction.training().name() + ". " + prediction.caveat(),
                sentence(),
                List.of(
                        Page.of(
                                "Accuracy",
                                new Chart("nonstop", this::nonstop),
                                new Chart("roc", this::roc),
                                new Chart("calibration", this::calibration)),
                        Page.of("Gain kept", new Chart("plans", this::plans), new Chart("kept", this::kept)),
                        Page.of(
                                        "Models",
                                        new Chart(
                                                "nonstop-features",
                                                canvas -> importance(PredictionTask.NONSTOP, canvas)),
                                        new Chart(
                                                "connection-features",
                                                canvas -> importance(PredictionTask.ANY, canvas)))
                                .over(PredictionFiles.models(prediction))),
                () -> PredictionFiles.of(prediction));
    }

    private String sentence() {
        Prediction.Hits hits = prediction.afterRepair();
        return "It predicts " + Words.count(hits.connections(), "connection")
                + (Double.isNaN(hits.truePositiveRate())
                        ? ". "
                        : ", among them " + Words.percent(hits.truePositiveRate()) + " of the target's own. ")
                + prediction
                        .gain()
                        .map(gain -> Double.isNaN(gain.kept())
                                ? "Knowing the passengers gains nothing under these levers. "
                                : gain.kept() < 0
                                        ? "Planning on them does worse than ignoring passengers. "
                                        : "Planning on them keeps " + Words.percent(gain.kept())
                                                + " of the cut in passenger delay. A guess from seats alone keeps "
                                                + Words.percent(Math.max(0, gain.keptBy(gain.seatsOnly()))) + ". ")
                        .orElse("")
                + (prediction.scored() ? prediction.caveat() : UNSCORED);
    }

    private Figure nonstop(ChartArea canvas) {
        Accuracy accuracy = prediction.of(PredictionTask.NONSTOP);
        double most = accuracy.cases().stream()
                .mapToDouble(one -> Math.max(one.actual(), one.predicted()))
                .max()
                .orElse(1);
        ChartBuilder builder = new ChartBuilder(canvas, Axes.amounts("Booked", most), Axes.amounts("Predicted", most));
        builder.dots(
                "A flight",
                Theme.faint(builder.theme.planned(), 0.4),
                ChartBuilder.Symbol.DISC,
                accuracy.cases().stream()
                        .map(one -> new ChartBuilder.Dot(
                                one.actual(),
                                one.predicted(),
                                4,
                                Mark.of("Booked " + Words.number(one.actual()) + ", predicted "
                                        + Words.number(one.predicted()))))
                        .toList());
        diagonal(builder, most);
        if (!prediction.scored()) {
            builder.empty(UNSCORED);
        }
        return builder.finish(
                "Non-stop passengers, predicted against booked",
                scored(accuracy),
                DataTable.of(accuracy.cases())
                        .column("booked", one -> one.actual())
                        .column("predicted", one -> one.predicted())
                        .table());
    }

    private static void diagonal(ChartBuilder builder, double most) {
        builder.line(
                "Exactly right",
                Theme.VERMILION,
                ChartBuilder.DASHED,
                List.of(new ChartBuilder.Point(0, 0), new ChartBuilder.Point(most, most)));
    }

    private String scored(Accuracy accuracy) {
        double score = accuracy.best().onTarget();
        return accuracy.chosen().label()
                + (Double.isNaN(score) ? "" : ", " + accuracy.task().measure() + " " + Words.cell(score)) + ". "
                + prediction.caveat();
    }

    private Figure roc(ChartArea canvas) {
        Accuracy accuracy = prediction.of(PredictionTask.ANY);
        ChartBuilder builder =
                new ChartBuilder(canvas, Axes.shares("False positive rate"), Axes.shares("True positive rate"));
        for (Accuracy.Model model : accuracy.models()) {
            boolean chosen = model.family() == accuracy.chosen();
            builder.line(
                    model.family().label(),
                    builder.theme.series(
                            accuracy.models().size() - accuracy.models().indexOf(model)),
                    chosen ? ChartBuilder.SOLID : ChartBuilder.THIN,
                    model.curve().stream()
                            .map(rates -> new ChartBuilder.Point(rates.falsePositive(), rates.truePositive()))
                            .toList());
        }
        Prediction.Hits hits = prediction.beforeRepair();
        if (accuracy.best().curve().isEmpty()) {
            builder.empty(UNSCORED);
        } else {
            builder.dots(
                    method(prediction.kappa()),
                    builder.theme.ink(),
                    ChartBuilder.Symbol.DISC,
                    List.of(new ChartBuilder.Dot(
                            hits.falsePositiveRate(),
                            hits.truePositiveRate(),
                            10,
                            Mark.of(Words.count(hits.connections(), "connection") + " before the seat repair"))));
        }
        return builder.finish(
                "Which flights have connections: the ROC curve",
                scored(accuracy),
                DataTable.grouped(accuracy.models(), Accuracy.Model::curve)
                        .column("model", one -> one.group().family().label())
                        .column("false_positive_rate", one -> one.item().falsePositive())
                        .column("true_positive_rate", one -> one.item().truePositive())
                        .table());
    }

    private static String method(@Nullable Double kappa) {
        return kappa == null ? "One step" : "Kappa " + Numbers.plain(kappa);
    }

    private Figure importance(PredictionTask task, ChartArea canvas) {
        List<Map.Entry<String, Double>> top = prediction.of(task).importance().entrySet().stream()
                .limit(MOST_FEATURES)
                .toList();
        return new BarChartBuilder(
                        "Feature", top.stream().map(Map.Entry::getKey).toList(), "Rise in squared error (%)")
                .lying()
                .add(
                        "Rise in error",
                        canvas.theme().planned(),
                        i -> 100 * top.get(i).getValue())
                .draw(
                        canvas,
                        task.label() + ": what matters",
                        "How much worse the random forest does with one feature shuffled. " + prediction.caveat());
    }

    private Figure plans(ChartArea canvas) {
        Optional<Prediction.Gain> gain = prediction.gain();
        List<CheckedPlan> plans = gain.map(one -> List.of(one.blind(), one.seatsOnly(), one.predicted(), one.knowing()))
                .orElse(List.of());
        return new BarChartBuilder(
                        "Plan",
                        List.of("Blind to passengers", "On seats alone", "On the prediction", "Knowing them")
                                .subList(0, plans.size()),
                        "Passenger delay (h)")
                .lying()
                .add(
                        "Passenger delay (h)",
                        canvas.theme().planned(),
                        i -> gain.orElseThrow().passengerMinutes(plans.get(i)) / 60.0)
                .draw(
                        canvas,
                        "Delay to the target's own passengers",
                        gain.map(one -> "At rho " + Words.rho(one.levers().rho())
                                        + ". Flight costs, in the same order: "
                                        + plans.stream()
                                                .map(plan -> Words.number(plan.flightCost()))
                                                .collect(Collectors.joining("; "))
                                        + ".")
                                .orElse(prediction.scored() ? "It has not been planned yet." : UNSCORED));
    }

    private Figure kept(ChartArea canvas) {
        List<Prediction.Gain> gains = prediction.gains();
        return new BarChartBuilder(
                        "Method",
                        gains.stream().map(gain -> method(gain.kappa())).toList(),
                        "Share of the cut kept (%)")
                .lying()
                .add("Kept (%)", Theme.GREEN, i -> 100 * gains.get(i).kept())
                .draw(
                        canvas,
                        "Share of the perfect-information gain",
                        "One bar for each kappa tried. " + prediction.caveat());
    }

    private Figure calibration(ChartArea canvas) {
        Accuracy accuracy = prediction.of(PredictionTask.ANY);
        ChartBuilder builder =
                new ChartBuilder(canvas, Axes.shares("Predicted probability"), Axes.shares("Share with passengers"));
        List<Scores.Calibration> bins = accuracy.best().calibration();
        diagonal(builder, 1);
        builder.dots(
                accuracy.chosen().label(),
                builder.theme.planned(),
                ChartBuilder.Symbol.DISC,
                bins.stream()
                        .map(bin -> new ChartBuilder.Dot(
                                bin.predicted(),
                                bin.observed(),
                                5 + 2 * Math.log10(bin.pairs()),
                                Mark.of(Words.count(bin.pairs(), "pair") + ": predicted "
                                        + Words.percent(bin.predicted()) + ", found " + Words.percent(bin.observed()))))
                        .toList());
        if (bins.isEmpty()) {
            builder.empty(UNSCORED);
        }
        return builder.finish(
                "Can the probabilities be trusted?",
                "Pairs of flights, by tenths of probability. Larger dots hold more pairs. " + prediction.caveat(),
                DataTable.of(bins)
                        .column("predicted", bin -> bin.predicted())
                        .column("observed", bin -> bin.observed())
                        .column("pairs", bin -> bin.pairs())
                        .table());
    }
}
