package org.gatehold.studies.fleet.method;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What each form chose, as far as the study has come.
 *
 * @param bound no fleeting makes more under the choice model; not a number until one is proven
 */
public record FleetComparison(
        FleetInstance instance,
        Map<RevenueForm, Answer> answers,
        double bound,
        double seconds,
        boolean stopped,
        boolean outOfTime) {
    /**
     * One form's answer.
     *
     * @param ownProfit by independent demand for that form, and otherwise by the choice model
     * @param ownBound on that profit, from the form's own relaxation
     */
    public record Answer(FleetAssignment assignment, double ownProfit, double ownBound, double seconds) {}

    /** The form whose answer makes most under the choice model. */
    public Optional<RevenueForm> best() {
        return answers.entrySet().stream()
                .max(Comparator.comparingDouble(
                        entry -> entry.getValue().assignment.profit()))
                .map(Map.Entry::getKey);
    }

    public FleetAssignment of(RevenueForm form) {
        return Objects.requireNonNull(answers.get(form)).assignment;
    }

    /** By what share of the bound a fleeting could at most be bettered. */
    public double gap(FleetAssignment assignment) {
        return bound - assignment.profit() <= 1e-6 * (1 + Math.abs(bound))
                ? 0
                : (bound - assignment.profit()) / Math.max(Math.abs(bound), Math.abs(assignment.profit()));
    }

    /** Whether the best answer beats a form's by more than that form's search is proven to have missed at most. */
    public boolean surelyBeaten(RevenueForm form) {
        Answer answer = Objects.requireNonNull(answers.get(form));
        return of(best().orElseThrow()).profit() - answer.assignment.profit()
                > Math.max(0, answer.ownBound - answer.ownProfit) + 0.01;
    }
}
