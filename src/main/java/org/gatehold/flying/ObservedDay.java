package org.gatehold.flying;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gatehold.plan.MinutePlans;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.PrimaryDelays;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.TimeGrid;
import org.gatehold.scenario.Validation;
import org.jspecify.annotations.Nullable;

/** An imported day as it turned out: the capacity that its airports showed. */
public final class ObservedDay {
    private static final int LATE_MINUTES = 15;

    /** With fewer arrivals in an hour, their lateness says little about the airport. */
    private static final int LEAST_ARRIVALS = 8;

    /** An hour was congested if this share of its arrivals were late through the airspace system. */
    private static final double CONGESTED_SHARE = 0.25;

    /** The same, for a history that gives no causes. */
    private static final double CONGESTED_SHARE_OF_ANY_CAUSE = 0.5;

    /** So many quiet hours between two congested ones belong to the same bad spell. */
    private static final int LONGEST_LULL_HOURS = 2;

    private static final class Hour {
        int arrivals;
        int departures;
        int late;
        /** Added traffic, which is among the arrivals but says nothing of lateness. */
        int unlisted;
    }

    private ObservedDay() {}

    /** The scenario with what each airport showed as its called rates, in place of its weather, forecast and own rates. */
    public static Scenario capacity(Scenario scenario) {
        return capacity(scenario, World.of(scenario));
    }

    /** Days to fly under that capacity. */
    public static SampledDays days(Scenario scenario, Sampling sampling) {
        World world = World.of(scenario);
        Scenario seen = capacity(scenario, world);
        return new SampledDays(seen.history(), world.remadeFor(seen), sampling);
    }

    private static Scenario capacity(Scenario scenario, World world) {
        if (scenario.history().isEmpty()) {
            throw new BadInputException(
                    Validation.HISTORY,
                    "the scenario has no record of what its airports carried",
                    "Choose the scenario's capacity, or import a day of BTS on-time data");
        }
        Plan real = MinutePlans.real(world.day().under(MinutePlans.byTheMinute(scenario)));
        PrimaryDelays delays = new PrimaryDelays(real.day());
        boolean causes = scenario.history().stream().anyMatch(outcome -> outcome.nasDelayMinutes() != null);
        Map<String, Map<Integer, Hour>> seen = new HashMap<>();
        for (int f = 0; f < real.day().size(); f++) {
            if (real.flown(f)) {
                hour(seen, real.day().flight(f).origin(), real.departure(f)).departures++;
                Hour landing = hour(seen, real.day().flight(f).destination(), real.arrival(f));
                landing.arrivals++;
                landing.late += (causes ? delays.airspace(f) : real.lateness(f)) >= LATE_MINUTES ? 1 : 0;
            }
        }
        if (!scenario.traffic().isEmpty()) {
            addUnlisted(scenario, real, causes ? delays::airspace : real::lateness, seen);
        }
        double congested = causes ? CONGESTED_SHARE : CONGESTED_SHARE_OF_ANY_CAUSE;
        Scenario fair = scenario.withWeather(List.of()).withForecast(List.of()).withCapacity(List.of());
        Capacities usual = new Capacities(fair);
        List<CalledRates> rows = new ArrayList<>();
        for (String airport : scenario.limitedAirports()) {
            rates(seen.getOrDefault(airport, Map.of()), congested, usual.hourly(airport, 0))
                    .forEach((hour, rates) -> {
                        Instant from = scenario.start().plus(Duration.ofHours(hour));
                        rows.add(new CalledRates(
                                airport,
                                from,
                                from.plus(Duration.ofHours(1)),
                                rates.arrivalsPerHour(),
                                rates.departuresPerHour(),
                                CalledRates.Weather.ANY));
                    });
        }
        return withRoomToWait(fair.withCapacity(rows), world);
    }

    /** The record lacks the added traffic. Each such arrival is taken to have waited as the listed one before it did. */
    private static void addUnlisted(
            Scenario scenario, Plan real, IntUnaryOperator waited, Map<String, Map<Integer, Hour>> seen) {
        // By airport, and by the minute at which a listed flight would have landed but for its wait.
        Map<String, NavigableMap<Integer, Integer>> waits = new HashMap<>();
        for (int f = 0; f < real.day().size(); f++) {
            if (real.flown(f)) {
                int wait = waited.applyAsInt(f);
                waits.computeIfAbsent(real.day().flight(f).destination(), code -> new TreeMap<>())
                        .put(real.arrival(f) - wait, wait);
            }
        }
        TimeGrid minutes = real.day().grid();
        for (Flight flight : scenario.addedFlights()) {
            if (AddedTraffic.isDeparture(flight)) {
                hour(seen, flight.origin(), minutes.period(flight.departure())).departures++;
            } else {
                int due = minutes.period(flight.arrival());
                Map.Entry<Integer, Integer> before = waits.getOrDefault(flight.destination(), new TreeMap<>())
                        .floorEntry(due);
                Hour landing = hour(seen, flight.destination(), due + (before == null ? 0 : before.getValue()));
                landing.arrivals++;
                landing.unlisted++;
            }
        }
    }

    /**
     * By hour, the rates that one airport showed. A congested hour lands what it was seen to land. A lull inside a bad
     * spell shows only its demand, so it lands no less than the better of the congested hours around it. Any other hour
     * keeps the fair-weather envelope, unless it carried more.
     */
    private static Map<Integer, Envelope.Corner> rates(
            Map<Integer, Hour> hours, double congested, @Nullable Envelope fair) {
        Map<Integer, Envelope.Corner> rates = new TreeMap<>();
        NavigableMap<Integer, Integer> landed = new TreeMap<>();
        hours.forEach((number, hour) -> {
            int listed = hour.arrivals - hour.unlisted;
            if (listed >= LEAST_ARRIVALS && hour.late >= congested * listed) {
                landed.put(number, hour.arrivals);
            } else if (fair != null && !PeriodEnvelope.of(fair, 0, 1).admits(hour.arrivals, hour.departures)) {
                rates.put(number, atLeast(fair.acceptanceRate(), hour));
            }
        });
        landed.forEach((number, arrivals) -> {
            Map.Entry<Integer, Integer> next = landed.higherEntry(number);
            if (next != null && next.getKey() - number - 1 <= LONGEST_LULL_HOURS) {
                for (int lull = number + 1; lull < next.getKey(); lull++) {
                    rates.put(lull, atLeast(Math.max(arrivals, next.getValue()), hours.getOrDefault(lull, new Hour())));
                }
            }
            rates.put(number, atLeast(arrivals, hours.getOrDefault(number, new Hour())));
        });
        return rates;
    }

    /** What an hour carried, or this many of each kind if that is more. Few departures show only that few wanted to leave. */
    private static Envelope.Corner atLeast(int each, Hour hour) {
        return new Envelope.Corner(Math.max(each, hour.arrivals), Math.max(each, hour.departures));
    }

    /**
     * A plan must also place the flights that were cancelled, which no hour was seen to carry. So it may hold a flight
     * for an hour more than the longest delay that the whole schedule meets in these queues.
     */
    private static Scenario withRoomToWait(Scenario seen, World world) {
        Plan unheld = new Simulation(world.under(seen), Disturbances.none(world.size())).times(Policy.NONE);
        int longest = IntStream.range(0, unheld.day().size())
                .map(unheld::lateness)
                .max()
                .orElse(0);
        int room = Math.min(Limits.MAX_DELAY_MINUTES, 60 * ((longest + 59) / 60 + 1));
        Settings settings = seen.settings();
        return seen.withSettings(settings.withMaxDelayMinutes(Math.max(settings.maxDelayMinutes(), room)));
    }

    private static Hour hour(Map<String, Map<Integer, Hour>> seen, String airport, int minute) {
        return seen.computeIfAbsent(airport, code -> new HashMap<>())
                .computeIfAbsent(Math.floorDiv(minute, 60), number -> new Hour());
    }
}
