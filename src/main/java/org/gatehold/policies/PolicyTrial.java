package org.gatehold.policies;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.WatchedDays;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * Some policies flown through the same days.
 *
 * @param rho what the policies were given, and what their total cost is counted at
 * @param everyDay in the order of {@link PolicyName}. After a stop, the last may have fewer days than the others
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

        Map<PolicyName, FlownDays> flown = new EnumMap<>(PolicyName.class);
        List<String> notes = new ArrayList<>();
        List<NoFeasiblePlanException> failures = new ArrayList<>();
        for (PolicyName name : new TreeSet<>(names)) {
            int done = flown.size() + failures.size();
            Progress own = progress.between((double) done / names.size(), (done + 1.0) / names.size());
            try {
                stop.throwIfStopped();
                double workingOut = name.followsTheDay() ? 0.1 : 0.8;
                Supplier<Policy> policy = policies.prepare(name, own.between(0, workingOut));
                stop.throwIfStopped();
                SampledDays through =
                        name == PolicyName.NO_QUEUES ? days.in(days.world().withoutQueues()) : days;
                FlownDays result = new WatchedDays(through, stop, own.between(workingOut, 1), "Flying: " + name.label())
                        .fly(policy);
                flown.put(name, result);
                if (result.days().size() < days.sampling().days()) {
                    notes.add(String.format(
                            Locale.US,
                            "It was stopped when “%s” had flown %d of %d days, so all policies are compared over those.",
                            name.label(),
                            result.days().size(),
                            days.sampling().days()));
                    break;
                }

            } catch (NoFeasiblePlanException failure) {
                failures.add(failure);
                notes.add("“" + name.label() + "” is left out, since no feasible plan was found for it.");
            } catch (CancellationException stopped) {
                notes.add("It was stopped before “" + name.label() + "” had flown.");
                break;
            }
        }
        if (flown.isEmpty()) {
            stop.throwIfStopped();
            throw failures.get(0);
        }
        withoutAircraft(flown.values()).ifPresent(notes::add);
        return new PolicyTrial(days.sampling(), policies.rho(), flown, notes);
    }

    private static Optional<String> withoutAircraft(Collection<FlownDays> flown) {
        LongSummaryStatistics counts = flown.stream()
                .mapToLong(days -> days.first().leftWithoutAircraft())
                .summaryStatistics();
        return counts.getMax() == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.US,
                        "%s%,d %s aircraft, since the flight that should have brought it was cancelled. A spare is assumed.",
                        counts.getMin() < counts.getMax() ? "Up to " : "",
                        counts.getMax(),
                        counts.getMax() == 1 ? "flight left without its" : "flights left without their"));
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
