package org.gatehold.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gatehold.charts.Document.Chart;
import org.gatehold.charts.Findings.Page;
import org.gatehold.files.DataTable;
import org.gatehold.files.PredictionFiles;
import org.gatehold.files.Row;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.prediction.Accuracy;
import org.gatehold.prediction.Prediction;
import org.gatehold.prediction.Task;
import org.jspecify.annotations.Nullable;

/** The findings of a prediction. */
public record PredictionCharts(Prediction prediction) {
    private static final int MOST_FEATURES = 12;
    private static final String UNSCORED = "The target has no bookings to score against.";

    public Findings findings() {
        return new Findings(
                "Predicted passengers: " + prediction.target().name(),
                prediction.target().name() + ", learnt from "
                        + prediction.training().name() + ". " + prediction.caveat(),
                sentence(),
                List.of(
                        Page.of("Accuracy", new Chart("nonstop", this::nonstop), new Chart("roc", this::roc)),
                        Page.of("Gain kept", new Chart("plans", this::plans), new Chart("kept", this::kept)),
                        Page.of(
                                "Importance",
                                new Chart("nonstop-features", canvas -> importance(Task.NONSTOP, canvas)),
                                new Chart("connection-features", canvas -> importance(Task.ANY, canvas))),
                        Page.of("Models").over(PredictionFiles.models(prediction))),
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
                                                + " of the cut in passenger delay. ")
                        .orElse("")
                + (prediction.scored() ? prediction.caveat() : UNSCORED);
    }

    private Figure nonstop(Canvas canvas) {
        Accuracy accuracy = prediction.of(Task.NONSTOP);
        double most = accuracy.cases().stream()
                .mapToDouble(one -> Math.max(one.actual(), one.predicted()))
                .max()
                .orElse(1);
        Sketch sketch = new Sketch(canvas, Axes.amounts("Booked", most), Axes.amounts("Predicted", most));
        sketch.dots(
                "A flight",
                Theme.faint(sketch.theme.planned(), 0.4),
                Sketch.Symbol.DISC,
                accuracy.cases().stream()
                        .map(one -> new Sketch.Dot(
                                one.actual(),
                                one.predicted(),
                                4,
                                Mark.of("Booked " + Words.number(one.actual()) + ", predicted "
                                        + Words.number(one.predicted()))))
                        .toList());
        sketch.line(
                "Exactly right",
                Theme.VERMILION,
                Sketch.DASHED,
                List.of(new Sketch.Point(0, 0), new Sketch.Point(most, most)));
        if (!prediction.scored()) {
            sketch.empty(UNSCORED);
        }
        return sketch.finish(
                "Non-stop passengers, predicted against booked",
                scored(accuracy),
                new DataTable(
                        List.of("booked", "predicted"),
                        accuracy.cases().stream()
                                .<List<?>>map(one -> List.of(one.actual(), one.predicted()))
                                .toList()));
    }

    private String scored(Accuracy accuracy) {
        double score = accuracy.best().onTarget();
        return accuracy.chosen().label()
                + (Double.isNaN(score) ? "" : ", " + accuracy.task().measure() + " " + Words.cell(score)) + ". "
                + prediction.caveat();
    }

    private Figure roc(Canvas canvas) {
        Accuracy accuracy = prediction.of(Task.ANY);
        Sketch sketch = new Sketch(canvas, Axes.shares("False positive rate"), Axes.shares("True positive rate"));
        List<List<?>> rows = new ArrayList<>();
        for (Accuracy.Model model : accuracy.models()) {
            boolean chosen = model.family() == accuracy.chosen();
            sketch.line(
                    model.family().label(),
                    sketch.theme.series(
                            accuracy.models().size() - accuracy.models().indexOf(model)),
                    chosen ? Sketch.SOLID : Sketch.THIN,
                    model.curve().stream()
                            .map(rates -> new Sketch.Point(rates.falsePositive(), rates.truePositive()))
                            .toList());
            model.curve()
                    .forEach(rates ->
                            rows.add(List.of(model.family().label(), rates.falsePositive(), rates.truePositive())));
        }
        Prediction.Hits hits = prediction.beforeRepair();
        if (rows.isEmpty()) {
            sketch.empty(UNSCORED);
        } else {
            sketch.dots(
                    method(prediction.kappa()),
                    sketch.theme.ink(),
                    Sketch.Symbol.DISC,
                    List.of(new Sketch.Dot(
                            hits.falsePositiveRate(),
                            hits.truePositiveRate(),
                            10,
                            Mark.of(Words.count(hits.connections(), "connection") + " before the seat repair"))));
        }
        return sketch.finish(
                "Which flights have connections: the ROC curve",
                scored(accuracy),
                new DataTable(List.of("model", "false_positive_rate", "true_positive_rate"), rows));
    }

    private static String method(@Nullable Double kappa) {
        return kappa == null ? "One step" : "Kappa " + Row.plain(kappa);
    }

    private Figure importance(Task task, Canvas canvas) {
        List<Map.Entry<String, Double>> top = prediction.of(task).importance().entrySet().stream()
                .limit(MOST_FEATURES)
                .toList();
        return new Bars("Feature", top.stream().map(Map.Entry::getKey).toList(), "Rise in squared error (%)")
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

    private Figure plans(Canvas canvas) {
        Optional<Prediction.Gain> gain = prediction.gain();
        List<CheckedPlan> plans = gain.map(one -> List.of(one.blind(), one.predicted(), one.knowing()))
                .orElse(List.of());
        return new Bars(
                        "Plan",
                        List.of("Blind to passengers", "On the prediction", "Knowing them")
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

    private Figure kept(Canvas canvas) {
        List<Prediction.Gain> gains = prediction.gains();
        return new Bars(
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
}
