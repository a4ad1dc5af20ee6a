package org.gatehold.operations.method;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gatehold.plan.Plan;

/**
 * A plan and its baseline, flown through the same days.
 *
 * @param planned both as they stand on paper, priced to the minute
 * @param flown the plan's times on the first day
 * @param held those with most passengers first
 */
public record Replay(Paired planned, List<Paired> days, Plan flown, Plan baselineFlown, List<HeldConnection> held) {
    public record Paired(PaperFigures plan, PaperFigures baseline) {
        static Paired of(Plan plan, Plan baseline) {
            return new Paired(PaperFigures.of(plan), PaperFigures.of(baseline));
        }

        /** Passenger hours saved; negative for a loss. */
        public double gainHours() {
            return baseline.passengerHours() - plan.passengerHours();
        }

        /** As a share of the delay of passengers who set out, which cancellations do not swamp. */
        public double gainShareOfFlown() {
            double flown = baseline.passengerHours() - baseline.cancelledHours();
            return baseline.nonstopMinutes() + baseline.connectingMinutes() == baseline.cancelledMinutes()
                    ? 0
                    : gainHours() / flown;
        }

        public double gainShare() {
            return baseline.passengerHours() == 0 ? 0 : gainHours() / baseline.passengerHours();
        }
    }

    public double mean(ToDoubleFunction<Paired> figure) {
        return days.stream().mapToDouble(figure).average().orElseThrow();
    }

    /** The figure of the day at this share of the way from least to most. */
    public double quantile(ToDoubleFunction<Paired> figure, double share) {
        return days.stream().mapToDouble(figure).sorted().toArray()[(int) Math.round(share * (days.size() - 1))];
    }

    public long daysWithLoss() {
        return days.stream().filter(day -> day.gainHours() < 0).count();
    }

    /** The passengers of the held connections, each counted by some share. */
    public double heldPassengers(ToDoubleFunction<HeldConnection> share) {
        return held.stream()
                .mapToDouble(one -> one.connection().passengers() * share.applyAsDouble(one))
                .sum();
    }
}
