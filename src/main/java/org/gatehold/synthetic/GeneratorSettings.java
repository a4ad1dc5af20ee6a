package org.gatehold.synthetic;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;

/**
 * What to generate. The same recipe always gives the same day.
 *
 * @param hubs the airports that get banks and envelopes
 * @param spells IMC at the hubs, in their order and on their clocks; the last serves any further hubs
 * @param imcShare IMC capacity as a share of VMC capacity
 */
public record GeneratorSettings(
        String name, int flights, List<Airport> hubs, LocalDate date, List<Spell> spells, double imcShare, long seed) {
    public static final int MOST_FLIGHTS = 200_000;
    public static final double USUAL_IMC_SHARE = 0.75;
    public static final LocalDate USUAL_DATE = LocalDate.of(2025, 6, 12);

    /** As in the US, where some 20,000 flights a day share thirty major airports. */
    private static final double FLIGHTS_PER_HUB = 20_000 / 30.0;

    public record Spell(LocalTime from, LocalTime until) {}

    /** A day of fair weather with the usual number of hubs for its size. */
    public static GeneratorSettings of(int flights, long seed) {
        return new GeneratorSettings(
                "Generated day", flights, largest(usualHubs(flights)), USUAL_DATE, List.of(), USUAL_IMC_SHARE, seed);
    }

    public static int usualHubs(int flights) {
        return Math.max(1, (int) Math.round(flights / FLIGHTS_PER_HUB));
    }

    public static List<Airport> largest(int count) {
        return Airports.domestic().subList(0, count);
    }
}
