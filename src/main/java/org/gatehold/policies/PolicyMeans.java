package org.gatehold.policies;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gatehold.flying.DayFigures;

/** What some policies come to on an average day, of days that all of them have flown. */
public interface PolicyMeans {
    /** In the order of {@link PolicyName}. */
    List<PolicyName> policies();

    /** What the others are set against: the plainest policy, which is usually no program. */
    default PolicyName reference() {
        return policies().stream()
                .filter(policy -> policy != PolicyName.NO_QUEUES)
                .findFirst()
                .orElse(PolicyName.NO_QUEUES);
    }

    /** The most elaborate policy, which a verdict is about. */
    default PolicyName judged() {
        return Collections.max(policies());
    }

    /** What total cost is counted at. */
    double rho();

    double mean(PolicyName policy, ToDoubleFunction<DayFigures> figure);

    /** How late each airline lands its flights, in hours. */
    Map<String, Double> airlineHours(PolicyName policy);
}
