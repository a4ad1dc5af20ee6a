package org.gatehold.policies;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gatehold.flying.DayFigures;

/** What some policies come to on an average day, of days that all of them have flown. */
public interface PolicyMeans {
    /** In the order of {@link PolicyName}. */
    List<PolicyName> policies();

    /** What total cost is counted at. */
    double rho();

    double mean(PolicyName policy, ToDoubleFunction<DayFigures> figure);

    /** How late each airline lands its flights, in hours. */
    Map<String, Double> airlineHours(PolicyName policy);
}
