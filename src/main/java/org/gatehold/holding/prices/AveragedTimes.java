package org.gatehold.holding.prices;

import java.util.BitSet;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;

/**
 * The mean of several choices of times, as in the volume algorithm of Barahona and Anbil. Turns and block times limit
 * differences of whole numbers, so the rounded mean keeps them if each choice does.
 */
final class AveragedTimes {
    private final HoldingProblem problem;
    private final LegDelays sums;
    private final BitSet cancelled = new BitSet();
    private int count;

    AveragedTimes(HoldingProblem problem) {
        this.problem = problem;
        sums = new LegDelays(problem.network().legs);
    }

    void add(LegDelays times) {
        count++;
        for (int leg = 0; leg < sums.hold.length; leg++) {
            if (times.flown(leg)) {
                sums.set(leg, sums.hold[leg] + times.hold[leg], sums.late[leg] + times.late[leg]);
            } else {
                cancelled.set(leg);
            }
        }
    }

    /** An aircraft keeps its last choice where a mean could break a rule: one on cancelling, exemption or a forecast. */
    LegDelays mean(LegDelays last) {
        LegDelays mean = last.copy();
        DelayWindows windows = problem.windows();
        if (count > 0 && problem.network().outcomes == 1) {
            windows.chains.stream()
                    .filter(chain -> chain.legs()
                            .noneMatch(leg -> cancelled.get(leg) || windows.freeHold[leg] < windows.maxHold[leg]))
                    .flatMapToInt(DelayWindows.Chain::legs)
                    .forEach(leg -> mean.set(leg, rounded(sums.hold[leg]), rounded(sums.late[leg])));
        }
        return mean;
    }

    private int rounded(int sum) {
        return Math.floorDiv(2 * sum + count, 2 * count);
    }
}
