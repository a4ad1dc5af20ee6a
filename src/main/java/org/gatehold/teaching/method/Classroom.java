package org.gatehold.teaching.method;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gatehold.holding.Levers;
import org.gatehold.holding.LookAhead;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.KnownAirports;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Validation;
import org.gatehold.scenario.WeatherSpell;
import org.jspecify.annotations.Nullable;

/** Sets up a lesson's small day, plans it, and reads figures off the plans. Flights keep their block times. */
final class Classroom {
    static final Levers WHOLE_DAY = Levers.USUAL.withLookAhead(LookAhead.DAY).withMeasure(DelayMeasure.ACTUAL);
    static final Levers FLIGHTS_ONLY = WHOLE_DAY.withRho(0);

    private static final Instant MIDNIGHT = Instant.parse("2025-06-12T00:00:00Z");
    private static final int SEATS = 300;

    private final String name;
    private final List<Flight> flights = new ArrayList<>();
    private final List<Itinerary> itineraries = new ArrayList<>();
    private final List<WeatherSpell> weather = new ArrayList<>();

    Classroom(String name) {
        this.name = name;
    }

    static Instant at(String time) {
        return MIDNIGHT.plusSeconds(LocalTime.parse(time).toSecondOfDay());
    }

    Classroom flight(
            String id,
            String from,
            String to,
            Instant leaves,
            int minutes,
            int nonstop,
            @Nullable Integer pinnedDelay) {
        flights.add(new Flight(
                id,
                "ZA",
                "",
                from,
                to,
                leaves,
                leaves.plus(Duration.ofMinutes(minutes)),
                SEATS,
                Flight.DEFAULT_TURN_MINUTES,
                pinnedDelay));
        itineraries.add(new Itinerary(nonstop, id, null));
        return this;
    }

    Classroom flight(String id, String from, String to, String leaves, int minutes, int nonstop) {
        return flight(id, from, to, at(leaves), minutes, nonstop, null);
    }

    Classroom connect(int passengers, String first, String second) {
        itineraries.add(new Itinerary(passengers, first, second));
        return this;
    }

    /** In fog the hub lands one flight a period, and otherwise four. */
    Classroom fog(String from, String until) {
        weather.add(new WeatherSpell(Step.HUB, at(from), at(until), "IMC"));
        return this;
    }

    Scenario scenario() {
        Settings usual = Settings.DEFAULTS;
        Settings settings = new Settings(
                usual.periodMinutes(),
                usual.minConnectMinutes(),
                0,
                usual.maxDelayMinutes(),
                usual.strandedMinutes(),
                usual.departureExponent(),
                usual.arrivalExponent(),
                usual.airborneCost(),
                null,
                List.of(),
                Rules.OPERATIONAL,
                0);
        return Validation.require(new Scenario(
                new About(name, "A generated case for a lesson.", List.of("schedule", "passengers", "capacities")),
                MIDNIGHT,
                settings,
                flights,
                itineraries,
                List.of(
                        new Envelope(Step.HUB, Envelope.FAIR, List.of(new Envelope.Corner(16, 16))),
                        new Envelope(Step.HUB, "IMC", List.of(new Envelope.Corner(4, 8)))),
                weather,
                flights.stream()
                        .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                        .distinct()
                        .flatMap(code -> KnownAirports.find(code).stream())
                        .toList()));
    }

    Result plan(Levers levers) throws NoFeasiblePlanException {
        return new Planner(scenario()).plan(levers);
    }

    Step step(String heading, Result result, Result baseline, String text) {
        return new Step(heading, text, scenario(), result, baseline, null);
    }

    /** Like "ZA1 waits 15 min and ZA2 waits 30 min". */
    static String waits(Result result) {
        List<String> waits = new ArrayList<>();
        for (int f = 0; f < result.plan().day().size(); f++) {
            Flight flight = result.plan().day().flight(f);
            int minutes = result.plan().plan().departureDelay(f)
                    * result.plan().day().grid().periodMinutes();
            if (minutes > 0 && flight.pinnedDelayMinutes() == null) {
                waits.add(flight.id() + " waits " + minutes + " min");
            }
        }
        return waits.isEmpty() ? "no flight is held" : String.join(" and ", waits);
    }

    static String passengerHours(Result result) {
        return figure(result.passengers().hours()) + " hours";
    }

    static String figure(double value) {
        return String.format(Locale.US, "%,.1f", value).replaceFirst("\\.0$", "");
    }
}
