package org.gatehold.policies.replanning;

import java.util.Set;
import org.gatehold.flying.OrderKind;
import org.gatehold.plan.Fairness;

/**
 * What a policy that plans again during the day is set to.
 *
 * @param lookAheadMinutes it decides the flights, and knows the passengers, that are due to leave within this long
 * @param pressureMinutes how much airborne holding it accepts, so that no slot goes unused
 * @param kinds the orders that it may give
 */
public record ReplanParameters(
        double rho,
        int lookAheadMinutes,
        int epochMinutes,
        int pressureMinutes,
        Set<OrderKind> kinds,
        Fairness fairness) {
    boolean allows(OrderKind kind) {
        return kind.allowedBy(kinds);
    }
}
