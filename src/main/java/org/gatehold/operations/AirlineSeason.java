package org.gatehold.operations;

import java.util.Arrays;
import java.util.List;
import org.gatehold.flying.accounts.CarrierAccount;
import org.gatehold.policies.PolicyName;
import org.gatehold.solver.Statistics;

/**
 * What a policy does to one airline and its partners over a season, against the season's reference.
 *
 * @param daysWorse on which its passengers had more delay
 */
record AirlineSeason(
        String airline,
        long flights,
        double flightHours,
        Season.Change flightChange,
        double passengerHours,
        Season.Change passengerChange,
        long daysWorse) {
    static List<AirlineSeason> all(Season season, PolicyName policy) {
        return season.airlines().stream()
                .map(airline -> of(season, policy, airline))
                .toList();
    }

    static AirlineSeason of(Season season, PolicyName policy, String airline) {
        double[] flights = season.each(policy, airline, CarrierAccount::flightMinutes);
        double[] passengers = season.each(policy, airline, CarrierAccount::passengerMinutes);
        double[] otherwise = season.each(season.reference(), airline, CarrierAccount::passengerMinutes);
        return new AirlineSeason(
                airline,
                Math.round(Arrays.stream(season.each(policy, airline, CarrierAccount::flights))
                        .sum()),
                Arrays.stream(flights).sum() / 60,
                Season.Change.of(flights, season.each(season.reference(), airline, CarrierAccount::flightMinutes)),
                Arrays.stream(passengers).sum() / 60,
                Season.Change.of(passengers, otherwise),
                Arrays.stream(Statistics.differences(passengers, otherwise))
                        .filter(more -> more > 0)
                        .count());
    }
}
