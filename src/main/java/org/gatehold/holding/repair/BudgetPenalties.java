package org.gatehold.holding.repair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gatehold.holding.model.DelayBudgets;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.prices.AircraftSubproblem;
import org.gatehold.holding.tuning.RepairTuning;

/** What lateness costs a working plan through its groups' budgets. It is the penalty of {@link CapacityPenalties}, softer for a larger budget. */
final class BudgetPenalties {
    private final DelayBudgets budgets;
    private final LegDelays times;

    /** By group: the periods by which it is over its budget; negative when under. */
    private final int[] excess;

    /** By group: its price, in points a period. */
    private final double[] prices;

    /** By group: what each period over the budget pays besides, in points. */
    private final double[] fines;

    /** By group: its stiffness, as a multiple of that of capacity. */
    private final double[] softness;

    private double stiffness = CapacityPenalties.HARD;

    /** Follows the given times, which must start with every leg on schedule. */
    BudgetPenalties(DelayBudgets budgets, LegDelays times) {
        this.budgets = budgets;
        this.times = times;
        excess = IntStream.of(budgets.limit).map(limit -> -limit).toArray();
        softness = IntStream.of(budgets.limit)
                .mapToDouble(limit -> RepairTuning.BUDGET_STIFFNESS / Math.sqrt(1.0 + limit))
                .toArray();
        prices = new double[excess.length];
        fines = new double[excess.length];
    }

    /** Counts a leg in (+1) or out (-1). */
    void count(int leg, int change) {
        if (budgets.any()) {
            excess[budgets.groupOf[leg]] += change * budgets.used(leg, times);
        }
    }

    int excess(int group) {
        return excess[group];
    }

    /** The number of groups over budget. */
    int overspent() {
        int count = 0;
        for (int over : excess) {
            count += over > 0 ? 1 : 0;
        }
        return count;
    }

    boolean overspends(int leg) {
        return budgets.any() && excess[budgets.groupOf[leg]] > 0 && budgets.used(leg, times) > 0;
    }

    /** Takes the last of these prices, and drops the fines. */
    void reset(double[] allPrices) {
        System.arraycopy(allPrices, allPrices.length - prices.length, prices, 0, prices.length);
        Arrays.fill(fines, 0);
    }

    void fine(double factor, double amount) {
        for (int group = 0; group < excess.length; group++) {
            if (excess[group] > 0) {
                fines[group] = Math.min(RepairTuning.HEAVIEST_FINE, fines[group] * factor + amount * softness[group]);
            }
        }
    }

    void reprice(double step, double newStiffness) {
        stiffness = newStiffness;
        for (int group = 0; group < excess.length; group++) {
            prices[group] = Math.max(0, prices[group] + step * softness[group] * excess[group]);
        }
    }

    /** The charge if a leg took this many periods of its budget, with the other legs as they are. */
    double charge(int leg, int periods) {
        if (periods <= 0 || !budgets.any()) {
            return 0;
        }
        int group = budgets.groupOf[leg];
        int others = excess[group] - budgets.used(leg, times);
        if (stiffness == CapacityPenalties.HARD) {
            return others + periods > 0 ? AircraftSubproblem.BARRED : 0;
        }
        return periods * Math.max(0, prices[group] + stiffness * softness[group] * (others + periods / 2.0))
                + fines[group] * Math.min(periods, Math.max(0, others + periods));
    }
}
