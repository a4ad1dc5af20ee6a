package org.gatehold.flying;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gatehold.plan.MinutePlans;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.PrimaryDelays;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Validation;
import org.gatehold.scenario.WeatherSpell;

/** An imported day as it turned out: the capacity that its airports showed. */
public final class ObservedDay {
    private static final int LATE_MINUTES = 15;

    /** With fewer arrivals in an hour, their lateness says little about the airport. */
    private static final int LEAST_ARRIVALS = 8;

    /** An hour was congested if this share of its arrivals were late through the airspace system. */
    private static final double CONGESTED_SHARE = 0.25;

    /** The same, for a history that gives no causes. */
    private static final double CONGESTED_SHARE_OF_ANY_CAUSE = 0.5;

    private static final class Hour {
        int arrivals;
        int departures;
        int late;
    }

    private ObservedDay() {}

    /** A congested hour can take what it was seen to carry. Any other shows only its demand, so it has the fair-weather envelope, widened to what it carried. */
    public static Scenario capacity(Scenario scenario) {
        if (scenario.history().isEmpty()) {
            throw new BadInputException(
                    Validation.HISTORY,
                    "the scenario has no record of what its airports carried",
                    "Choose the scenario's capacity, or import a day of BTS on-time data");
        }
        Plan real = MinutePlans.real(MinutePlans.dayOf(scenario));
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
        double congested = causes ? CONGESTED_SHARE : CONGESTED_SHARE_OF_ANY_CAUSE;
        Capacities fair = new Capacities(scenario.withWeather(List.of()));
        List<Envelope> envelopes = new ArrayList<>(scenario.envelopes());
        List<WeatherSpell> spells = new ArrayList<>();
        for (String airport : scenario.limitedAirports()) {
            Envelope usual = fair.hourly(airport, 0);
            seen.getOrDefault(airport, Map.of()).forEach((number, hour) -> {
                List<Envelope.Corner> corners =
                        new ArrayList<>(List.of(new Envelope.Corner(hour.arrivals, hour.departures)));
                if (hour.arrivals >= LEAST_ARRIVALS && hour.late >= congested * hour.arrivals) {
                    corners.add(new Envelope.Corner(0, hour.arrivals + hour.departures));
                } else if (usual != null) {
                    corners.addAll(usual.corners());
                } else {
                    return;
                }
                String condition = "OBSERVED" + number;
                Instant from = scenario.start().plus(Duration.ofHours(number));
                envelopes.add(new Envelope(airport, condition, corners));
                spells.add(new WeatherSpell(airport, from, from.plus(Duration.ofHours(1)), condition));
            });
        }
        return withRoomToWait(scenario.withPrograms(List.of())
                .withProgramHistories(List.of())
                .withForecast(List.of())
                .withEnvelopes(envelopes)
                .withWeather(spells));
    }

    /**
     * A plan must also place the flights that were cancelled, which no hour was seen to carry. So it may hold a flight
     * for an hour more than the longest delay that the whole schedule meets in these queues.
     */
    private static Scenario withRoomToWait(Scenario seen) {
        World world = World.of(seen);
        Plan unheld = world.fly(new Orders(world)).times();
        int longest = IntStream.range(0, unheld.day().size())
                .map(unheld::lateness)
                .max()
                .orElse(0);
        int room = Math.min(Limits.MAX_DELAY_MINUTES, 60 * ((longest + 59) / 60 + 1));
        Settings settings = seen.settings();
        return seen.withSettings(settings.withMaxDelayMinutes(Math.max(settings.maxDelayMinutes(), room)));
    }

    private static Hour hour(Map<String, Map<Integer, Hour>> seen, String airport, int minute) {
        return seen.computeIfAbsent(airport, code -> new TreeMap<>())
                .computeIfAbsent(Math.floorDiv(minute, 60), number -> new Hour());
    }
}
