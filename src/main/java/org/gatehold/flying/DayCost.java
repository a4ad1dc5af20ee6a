package org.gatehold.flying;

import java.util.Objects;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Settings;

/**
 * What a flown day costs in the planner's own terms, so in periods and fractions of a period.
 *
 * @param flights of leaving and landing late, and of cancellations
 * @param holding airborne holding, at {@code airborneCost}
 * @param passengerDelay before rho weighs it
 */
public record DayCost(double flights, double holding, double passengerDelay) {
    static DayCost of(Settings settings, Plan times, long holdingMinutes, PassengerDelay passengers) {
        double flights = 0;
        for (int f = 0; f < times.day().size(); f++) {
            flights += ofFlight(settings, times, f);
        }
        double period = settings.periodMinutes();
        return new DayCost(flights, settings.airborneCost() * holdingMinutes / period, passengers.minutes() / period);
    }

    /** One flight's part of {@link #flights}. */
    public static double ofFlight(Settings settings, Plan times, int flight) {
        return times.flown(flight)
                ? settings.delayCost(times.departureDelay(flight), times.lateness(flight))
                : Objects.requireNonNullElse(settings.cancellationCost(), 0.0);
    }

    public double total(double rho) {
        return flights + holding + rho * passengerDelay;
    }
}
