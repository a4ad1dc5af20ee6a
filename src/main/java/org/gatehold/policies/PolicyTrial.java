package org.gatehold.policies;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * Some policies flown through the same days.
 *
 * @param rho what the policies were given, and what their total cost is counted at
 * @param everyDay in the order of {@link PolicyName}. After a stop, some may have fewer days than the others
 * @param notes why a policy is missing, and the like
 */
public record PolicyTrial(Sampling sampling, double rho, Map<PolicyName, FlownDays> everyDay, List<String> notes)
        implements PolicyMeans {
    /**
     * A stop keeps the days that have been flown. A policy with no feasible plan is left out and noted.
     *
     * @throws NoFeasiblePlanException if that leaves nothing to fly
     */
    public static PolicyTrial run(
            SampledDays days, Policies policies, Set<PolicyName> names, StopSignal stop, Progress progress)
            throws NoFeasiblePlanException {
        return new TrialInProgress(days, policies, names, stop)
                .run(EnoughDays.exactly(days.sampling().days()), progress);
    }

    /** Whether more days would add little to the verdict. A policy flown alone is set against no delay at all. */
    public boolean settled() {
        double[] own = of(judged()).each(DayFigures::passengerHours);
        return EnoughDays.settled(
                own,
                judged() == reference()
                        ? new double[own.length]
                        : of(reference()).each(DayFigures::passengerHours));
    }

    /** How many days every policy has flown. */
    public int days() {
        return everyDay.values().stream()
                .mapToInt(own -> own.days().size())
                .min()
                .orElse(0);
    }

    /** Each policy over the days that all have flown. */
    public Map<PolicyName, FlownDays> flown() {
        Map<PolicyName, FlownDays> flown = new EnumMap<>(PolicyName.class);
        everyDay.forEach((name, own) -> flown.put(name, own.limit(days())));
        return flown;
    }

    @Override
    public List<PolicyName> policies() {
        return List.copyOf(everyDay.keySet());
    }

    @Override
    public double mean(PolicyName policy, ToDoubleFunction<DayFigures> figure) {
        return of(policy).mean(figure);
    }

    @Override
    public Map<String, Double> airlineHours(PolicyName policy) {
        Map<String, Double> hours = new LinkedHashMap<>();
        for (String airline : of(policy).first().world().airlines()) {
            int place = hours.size();
            hours.put(airline, mean(policy, day -> day.airlineMinutes().get(place) / 60.0));
        }
        return hours;
    }

    private FlownDays of(PolicyName policy) {
        return Objects.requireNonNull(everyDay.get(policy)).limit(days());
    }

    /** As {@link #flown}, by the policies' labels. */
    public Map<String, FlownDays> labelled() {
        Map<String, FlownDays> labelled = new LinkedHashMap<>();
        flown().forEach((name, days) -> labelled.put(name.label(), days));
        return labelled;
    }
}
