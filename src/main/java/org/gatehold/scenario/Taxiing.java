package org.gatehold.scenario;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Turns gate times into runway times. Where a block is too short for both taxis, they are cut to leave a minute in the air. */
public final class Taxiing {
    private final Map<String, Integer> out = new HashMap<>();
    private final Map<String, Integer> in = new HashMap<>();

    public Taxiing(Scenario scenario) {
        for (Airport airport : scenario.airports()) {
            out.put(airport.code(), airport.taxiOutMinutes());
            in.put(airport.code(), airport.taxiInMinutes());
        }
    }

    /** The scenario that programs ration: its flights run from take-off to touchdown, and have no taxiing left. */
    public static Scenario takenOut(Scenario scenario) {
        if (scenario.airports().stream().allMatch(airport -> airport.taxiOutMinutes() + airport.taxiInMinutes() == 0)) {
            return scenario;
        }
        Taxiing taxiing = new Taxiing(scenario);
        return ignored(scenario)
                .withFlights(scenario.flights().stream().map(taxiing::airborne).toList());
    }

    /** The scenario with its gate times standing for runway times. */
    public static Scenario ignored(Scenario scenario) {
        return scenario.withAirports(scenario.airports().stream()
                .map(airport -> airport.withTaxiMinutes(0, 0))
                .toList());
    }

    public Duration out(Flight flight) {
        return within(out.getOrDefault(flight.origin(), 0), flight.block().minus(in(flight)));
    }

    public Duration in(Flight flight) {
        return within(in.getOrDefault(flight.destination(), 0), flight.block());
    }

    private static Duration within(int minutes, Duration room) {
        return Duration.ofMinutes(Math.max(0, Math.min(minutes, room.toMinutes() - 1)));
    }

    /** The flight from take-off to touchdown, whose turn takes in both taxis at its origin. Added traffic has no gates. */
    public Flight airborne(Flight flight) {
        return AddedTraffic.includes(flight)
                ? flight
                : flight.withDeparture(flight.departure().plus(out(flight)))
                        .withArrival(flight.arrival().minus(in(flight)))
                        .withTurnMinutes(flight.turnMinutes()
                                + in.getOrDefault(flight.origin(), 0)
                                + (int) out(flight).toMinutes());
    }
}
