package org.gatehold.holding;

import java.util.function.Predicate;
import org.gatehold.plan.Objective;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;

/** Tries every plan whose flight cost alone does not already lose. It knows the rules only through {@link WrittenRules}. */
final class BruteForce {
    private final Day day;
    private final WrittenRules rules;
    private final Objective objective;
    private Predicate<Plan> allowed = plan -> true;
    private final int[] leaves;
    private final int[] lands;
    private double best = Double.POSITIVE_INFINITY;

    private BruteForce(Scenario scenario, Objective objective) {
        day = Day.of(scenario);
        rules = new WrittenRules(scenario);
        this.objective = objective;
        leaves = new int[day.size()];
        lands = new int[day.size()];
    }

    /** Infinite when there is no plan. */
    static double optimum(Scenario scenario, Objective objective) {
        return optimum(scenario, objective, plan -> true);
    }

    static double optimum(Scenario scenario, Objective objective, Predicate<Plan> allowed) {
        BruteForce search = new BruteForce(scenario, objective);
        search.allowed = allowed;
        search.extend(0, 0);
        return search.best;
    }

    private void extend(int flight, double cost) {
        if (cost >= best) {
            return;
        }
        if (flight == day.size()) {
            if (rules.keptBy(leaves, lands)) {
                Plan plan = new Plan(day, leaves, lands);
                if (allowed.test(plan)) {
                    double periods =
                            (double) Rebooking.of(plan, objective.measure()).totalMinutes()
                                    / day.settings().periodMinutes();
                    best = Math.min(best, cost + objective.rho() * periods);
                }
            }
            return;
        }
        Settings settings = day.settings();
        for (int hold = 0; hold <= settings.maxDelayPeriods(); hold++) {
            for (int late = hold - rules.mostGained(flight);
                    late <= Math.min(hold + rules.mostLost(flight), settings.maxDelayPeriods());
                    late++) {
                leaves[flight] = hold;
                lands[flight] = late;
                extend(flight + 1, cost + settings.flightCost(hold, late));
            }
        }
        if (settings.cancellationCost() != null) {
            leaves[flight] = Plan.CANCELLED;
            extend(flight + 1, cost + settings.cancellationCost());
        }
    }
}
