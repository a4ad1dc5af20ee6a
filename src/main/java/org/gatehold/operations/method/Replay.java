package org.gatehold.operations.method;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDays;

/**
 * A plan and its baseline, flown through the same days.
 *
 * @param held those with most passengers first
 */
public record Replay(
        PaperFigures planOnPaper,
        PaperFigures baselineOnPaper,
        FlownDays plan,
        FlownDays baseline,
        List<HeldConnection> held) {

    public double gainOnPaper() {
        return baselineOnPaper.passengerHours() - planOnPaper.passengerHours();
    }

    /** The passenger hours saved on each day; negative for a loss. */
    public double[] gains() {
        return plan.below(baseline, DayFigures::passengerHours);
    }

    /** The passengers of the held connections, each counted by some share. */
    public double heldPassengers(ToDoubleFunction<HeldConnection> share) {
        return held.stream()
                .mapToDouble(one -> one.connection().passengers() * share.applyAsDouble(one))
                .sum();
    }
}
