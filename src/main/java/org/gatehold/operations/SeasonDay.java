package org.gatehold.operations;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.gatehold.charts.Words;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.accounts.CarrierAccount;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
import org.gatehold.scenario.About;
import org.gatehold.solver.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * The few figures that a season keeps of one scenario, which hold on to none of its flights.
 *
 * @param setting like "at rho 0.01, look-ahead 4 h, assuming IMC"
 * @param realFlightHours the flight delay of the real day, if it was flown as it really was
 */
record SeasonDay(
        SeasonSource source,
        About about,
        DelaySource delays,
        String setting,
        double rho,
        Map<PolicyName, Flown> policies,
        @Nullable Double realFlightHours) {
    /**
     * @param samples one, unless delays are modelled
     * @param airlineHours as {@link PolicyMeans#airlineHours}
     * @param carriers on the first sample
     */
    record Flown(List<DayFigures> samples, Map<String, Double> airlineHours, List<CarrierAccount> carriers) {}

    static SeasonDay of(SeasonSource source, CompareStudy study, CompareStudy.Findings found) {
        PolicyTrial trial = found.trial();
        Map<PolicyName, Flown> policies = new EnumMap<>(PolicyName.class);
        trial.flown()
                .forEach((name, days) -> policies.put(
                        name,
                        new Flown(
                                List.copyOf(days.days()),
                                trial.airlineHours(name),
                                CarrierAccount.of(days.first(), days.first()::heldMinutes))));
        DelaySource delays = study.day().sampling().delays();
        boolean real = study.day().observed() && delays == DelaySource.HISTORY;
        return new SeasonDay(
                source,
                study.scenario().about(),
                delays,
                "at rho " + Words.rho(trial.rho()) + ", look-ahead "
                        + Words.lookAhead(study.levers().lookAhead()) + study.assumption(),
                trial.rho(),
                policies,
                real ? found.days().real().figures().flightHours() : null);
    }

    Flown under(PolicyName policy) {
        return Objects.requireNonNull(policies.get(policy));
    }

    double mean(PolicyName policy, ToDoubleFunction<DayFigures> figure) {
        return Statistics.mean(
                under(policy).samples.stream().mapToDouble(figure).toArray());
    }
}
