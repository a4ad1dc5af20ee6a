package org.gatehold.studies.prediction.method;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatehold.decisions.Levers;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A day with predicted passengers, and how good they are.
 *
 * @param kappa null for the one-step method
 * @param scored whether the target had bookings of its own to score against
 * @param gains for this prediction and any made before it under the same levers, by rising kappa
 */
public record Prediction(
        About training,
        About target,
        Scenario predicted,
        @Nullable Double kappa,
        boolean scored,
        List<Accuracy> accuracy,
        Hits beforeRepair,
        Hits afterRepair,
        List<Gain> gains,
        double seconds,
        boolean stopped) {
    /** How many connections are predicted, and their shares of the real ones and of the pairs that nobody takes. */
    public record Hits(int connections, double truePositiveRate, double falsePositiveRate) {}

    /** Plans, all priced on the real passengers: blind to them, made on a guess from seats alone, made on the prediction, and made knowing them. */
    public record Gain(
            @Nullable Double kappa,
            Levers levers,
            CheckedPlan blind,
            CheckedPlan seatsOnly,
            CheckedPlan predicted,
            CheckedPlan knowing) {
        public long passengerMinutes(CheckedPlan plan) {
            return plan.passengerMinutes(levers.measure());
        }

        /** The share of the cut in passenger delay that the prediction keeps; not a number when there is no cut. */
        public double kept() {
            return keptBy(predicted);
        }

        public double keptBy(CheckedPlan plan) {
            long cut = passengerMinutes(blind) - passengerMinutes(knowing);
            return cut <= 0 ? Double.NaN : (double) (passengerMinutes(blind) - passengerMinutes(plan)) / cut;
        }
    }

    public Accuracy of(PredictionTask task) {
        return accuracy.stream().filter(one -> one.task() == task).findAny().orElseThrow();
    }

    public Optional<Gain> gain() {
        return gains.stream().filter(one -> Objects.equals(one.kappa, kappa)).findAny();
    }

    /** What must be said wherever accuracy is shown. */
    public String caveat() {
        return Stream.of(training, target).anyMatch(about -> about.provenance().contains("passengers"))
                ? "These passengers are modelled, so the accuracy is no evidence about real bookings."
                : "If these passengers are modelled, the accuracy is no evidence about real bookings.";
    }
}
