package org.gatehold.holding.repair;

import java.util.Arrays;
import org.gatehold.holding.model.GuaranteedConnections;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.prices.AircraftSubproblem;
import org.gatehold.holding.tuning.RepairTuning;

/** What a working plan pays for each period by which it breaks a {@link GuaranteedConnections guarantee}: a fine that grows until none is. */
final class GuaranteePenalties {
    private final GuaranteedConnections guarantees;
    private final LegDelays times;

    /** By guarantee: the fine for breaking it, in points a period. */
    private final double[] fines;

    /** Kept up by the working plan. */
    int broken;

    GuaranteePenalties(GuaranteedConnections guarantees, LegDelays times) {
        this.guarantees = guarantees;
        this.times = times;
        fines = new double[guarantees.count];
    }

    void reset(double fine) {
        Arrays.fill(fines, fine);
    }

    void bar() {
        reset(AircraftSubproblem.BARRED);
    }

    void raise(double factor) {
        for (int guarantee = 0; broken > 0 && guarantee < fines.length; guarantee++) {
            if (guarantees.broken(guarantee, times)) {
                fines[guarantee] = Math.min(RepairTuning.HEAVIEST_FINE, fines[guarantee] * factor);
            }
        }
    }

    void addHoldCharges(int leg, int from, int to, double[] charges) {
        for (int i = guarantees.incoming.start[leg]; i < guarantees.incoming.start[leg + 1]; i++) {
            int guarantee = guarantees.incoming.members[i];
            int needed = guarantees.neededHold(guarantee, times);
            for (int hold = from; hold <= to && hold < needed; hold++) {
                charges[hold] += fines[guarantee] * (needed - hold);
            }
        }
    }

    void addLateCharges(int leg, int from, int to, double[] charges, int offset) {
        for (int i = guarantees.outgoing.start[leg]; i < guarantees.outgoing.start[leg + 1]; i++) {
            int guarantee = guarantees.outgoing.members[i];
            int second = guarantees.second[guarantee];
            int allowed = times.flown(second) ? times.hold[second] + guarantees.slack[guarantee] : to;
            for (int late = Math.max(from, allowed + 1); late <= to; late++) {
                charges[late + offset] += fines[guarantee] * (late - allowed);
            }
        }
    }
}
