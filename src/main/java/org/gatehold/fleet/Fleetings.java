package org.gatehold.fleet;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What each form chose, as far as the study has come.
 *
 * @param bound no fleeting makes more under the choice model; not a number until one is proven
 */
public record Fleetings(
        Offer offer,
        Map<RevenueForm, Answer> answers,
        double bound,
        double seconds,
        boolean stopped,
        boolean outOfTime) {
    /**
     * One form's answer.
     *
     * @param ownProfit by the form's own model of revenue, and so is its own bound
     */
    public record Answer(Fleeting fleeting, double ownProfit, double ownBound, double seconds) {}

    /** The form whose answer makes most under the choice model. */
    public Optional<RevenueForm> best() {
        return answers.entrySet().stream()
                .max(Comparator.comparingDouble(
                        entry -> entry.getValue().fleeting.profit()))
                .map(Map.Entry::getKey);
    }

    public Fleeting of(RevenueForm form) {
        return Objects.requireNonNull(answers.get(form)).fleeting;
    }

    /** By what share of the bound a fleeting could at most be bettered. */
    public double gap(Fleeting fleeting) {
        return bound - fleeting.profit() <= 1e-6 * (1 + Math.abs(bound))
                ? 0
                : (bound - fleeting.profit()) / Math.max(Math.abs(bound), Math.abs(fleeting.profit()));
    }
}
