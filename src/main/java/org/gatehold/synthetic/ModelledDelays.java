package org.gatehold.synthetic;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.SplittableRandom;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;

/**
 * Made-up primary delays, for a scenario with no history. Any flight may have trouble of its own, and some airports have
 * a bad few hours that all their flights share. So does the scenario's bad weather.
 */
public final class ModelledDelays {
    private static final double OWN_CHANCE = 0.25;
    private static final double OWN_MEAN_MINUTES = 22;
    private static final double SPELL_CHANCE = 0.2;
    private static final double SPELL_MEAN_MINUTES = 45;
    private static final double EN_ROUTE_MINUTES = 3;
    private static final double EN_ROUTE_SHARE = 0.05;
    private static final int SPELL_MINUTES = 240;
    private static final int LONGEST_MINUTES = 300;

    private record Spell(long from, double minutes) {}

    private ModelledDelays() {}

    /** One day's, in minutes, by flight. */
    public static int[] of(Scenario scenario, long seed) {
        List<Flight> flights = scenario.flights();
        Capacities weather = new Capacities(scenario);
        SplittableRandom random = new SplittableRandom(seed);
        LongSummaryStatistics span =
                flights.stream().mapToLong(Flight::departureMinute).summaryStatistics();
        Map<String, Spell> spells = new HashMap<>();
        int[] delays = new int[flights.size()];
        for (int f = 0; f < delays.length; f++) {
            Flight flight = flights.get(f);
            double minutes = random.nextDouble() < OWN_CHANCE ? OWN_MEAN_MINUTES * random.nextExponential() : 0;
            for (String airport : List.of(flight.origin(), flight.destination())) {
                Instant due = airport.equals(flight.origin()) ? flight.departure() : flight.arrival();
                boolean fair =
                        weather.condition(airport, scenario.grid().period(due)).equals(Envelope.FAIR);
                minutes += fair ? 0 : SPELL_MEAN_MINUTES * random.nextExponential();
                Spell spell = spells.computeIfAbsent(
                        airport,
                        unseen -> new Spell(
                                random.nextLong(span.getMin(), span.getMax() + 1),
                                random.nextDouble() < SPELL_CHANCE
                                        ? SPELL_MEAN_MINUTES * random.nextExponential()
                                        : 0));
                long since = flight.departureMinute() - spell.from;
                minutes += since >= 0 && since < SPELL_MINUTES ? spell.minutes * random.nextDouble(0.5, 1.5) : 0;
            }
            delays[f] = (int) Math.min(LONGEST_MINUTES, minutes);
        }
        return delays;
    }

    /** The minutes by which each flight's block time runs over, or under: a normal spread that grows with the block. */
    public static int[] enRoute(Scenario scenario, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return scenario.flights().stream()
                .mapToInt(flight -> (int) Math.round(random.nextGaussian()
                        * (EN_ROUTE_MINUTES + EN_ROUTE_SHARE * (flight.arrivalMinute() - flight.departureMinute()))))
                .toArray();
    }
}
