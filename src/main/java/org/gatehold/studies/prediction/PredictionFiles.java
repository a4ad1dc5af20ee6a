package org.gatehold.studies.prediction;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.Decimals;
import org.gatehold.files.Summary;
import org.gatehold.files.plan.LeversJson;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.studies.prediction.method.Accuracy;
import org.gatehold.studies.prediction.method.Prediction;
import org.gatehold.studies.prediction.method.PredictionTask;

/** What the predict command writes: the target as a scenario, and how well it was predicted. */
public final class PredictionFiles {
    private PredictionFiles() {}

    public static DataTable models(Prediction prediction) {
        return DataTable.grouped(prediction.accuracy(), Accuracy::models)
                .column("predicting", one -> one.group().task().label())
                .column("model", one -> one.item().family().label())
                .column("choice", one -> one.item().family() == one.group().chosen() ? "chosen" : "")
                .column("measure", one -> one.group().task().measure())
                .column("cross_validated", 4, one -> one.item().validated())
                .column("on_target", 4, one -> one.item().onTarget())
                .column("MAE", 4, one -> one.item().meanError())
                .column("RMSE", 4, one -> one.item().rootMeanSquareError())
                .table();
    }

    public static Map<String, AtomicFiles.Content> of(Prediction prediction) {
        Summary summary = new Summary(prediction.predicted().about(), prediction.seconds(), prediction.stopped());
        ObjectNode json = summary.json()
                .put("trainedOn", prediction.training().name())
                .put("method", prediction.kappa() == null ? "one-step" : "two-step")
                .put("kappa", prediction.kappa())
                .put("note", prediction.caveat());
        for (Accuracy task : prediction.accuracy()) {
            json.putObject(task.task().key())
                    .put("model", task.chosen().name().toLowerCase(Locale.ROOT))
                    .put("measure", task.task() == PredictionTask.ANY ? "auc" : "rSquared")
                    .put("crossValidated", Summary.known(task.best().validated(), 4))
                    .put("onTarget", Summary.known(task.best().onTarget(), 4));
        }
        hits(json.putObject("beforeSeatRepair"), prediction.beforeRepair());
        hits(json.putObject("afterSeatRepair"), prediction.afterRepair());
        json.put(
                "gainKept",
                prediction.gain().map(gain -> Summary.known(gain.kept(), 4)).orElse(null));
        prediction.gain().ifPresent(gain -> {
            ObjectNode plans = json.putObject("plans");
            LeversJson.write(gain.levers(), plans);
            BiConsumer<String, CheckedPlan> put = (name, plan) -> plans.putObject(name)
                    .put("flightCost", Decimals.round(plan.flightCost(), 3))
                    .put("passengerDelayMinutes", gain.passengerMinutes(plan));
            put.accept("blind", gain.blind());
            json.put("gainKeptBySeatsOnly", Summary.known(gain.keptBy(gain.seatsOnly()), 4));
            put.accept("seatsOnly", gain.seatsOnly());
            put.accept("predicted", gain.predicted());
            put.accept("knowing", gain.knowing());
        });
        ScenarioWriter.files(prediction.predicted()).forEach(summary::with);
        return summary.with("models.csv", models(prediction).noting(prediction.caveat()))
                .files();
    }

    private static void hits(ObjectNode json, Prediction.Hits hits) {
        json.put("connections", hits.connections())
                .put("truePositiveRate", Summary.known(hits.truePositiveRate(), 4))
                .put("falsePositiveRate", Summary.known(hits.falsePositiveRate(), 4));
    }
}
