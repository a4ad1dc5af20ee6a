package org.gatehold;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Validation;
import org.gatehold.scenario.WeatherSpell;

/** Builds small scenarios. */
public final class Cases {
    public static final Instant START = Instant.parse("2025-01-15T00:00:00Z");

    private final List<Flight> flights = new ArrayList<>();
    private final List<Itinerary> itineraries = new ArrayList<>();
    private final List<Envelope> envelopes = new ArrayList<>();
    private final List<WeatherSpell> weather = new ArrayList<>();

    public static Instant at(String time) {
        return START.plusSeconds(LocalTime.parse(time).toSecondOfDay());
    }

    public Cases flight(String id, String tail, String from, String to, String leaves, String lands, int seats) {
        flights.add(new Flight(id, "ZA", tail, from, to, at(leaves), at(lands), seats, 30, null));
        return this;
    }

    public Cases flight(String carrier, String id, String from, String to, String leaves, String lands) {
        flights.add(new Flight(id, carrier, "", from, to, at(leaves), at(lands), 100, 30, null));
        return this;
    }

    public Cases book(int passengers, String first, String second) {
        itineraries.add(new Itinerary(passengers, first, second));
        return this;
    }

    public Cases envelope(String airport, String condition, double... rates) {
        List<Envelope.Corner> corners = new ArrayList<>();
        for (int i = 0; i < rates.length; i += 2) {
            corners.add(new Envelope.Corner(rates[i], rates[i + 1]));
        }
        envelopes.add(new Envelope(airport, condition, corners));
        return this;
    }

    public Cases spell(String airport, String from, String until, String condition) {
        weather.add(new WeatherSpell(airport, at(from), at(until), condition));
        return this;
    }

    public Scenario build() {
        return build(Settings.DEFAULTS);
    }

    public Scenario build(Settings settings) {
        return Validation.require(new Scenario(
                new About("case", "", List.of()),
                START,
                settings,
                flights,
                itineraries,
                envelopes,
                weather,
                List.of()));
    }

    /** Three flights into a tight hub and three out to one city, with rotations, connections and few free seats. Odd seeds have operational rules. */
    public static Scenario tiny(long seed) {
        Random random = new Random(seed * 7919);
        Cases day = new Cases();
        int[] booked = new int[6];
        int[] lands = new int[3];
        int[] leaves = new int[3];
        for (int i = 0; i < 3; i++) {
            lands[i] = 180 + random.nextInt(30);
            leaves[i] = 210 + random.nextInt(i == 2 ? 120 : 35);
        }
        for (int i = 0; i < 3; i++) {
            booked[i] = random.nextInt(60);
            day.book(booked[i], "in" + i, null);
            for (int j = 0; j < 3; j++) {
                if (random.nextInt(5) < 3) {
                    int group = 1 + random.nextInt(30);
                    day.book(group, "in" + i, "out" + j);
                    booked[i] += group;
                    booked[3 + j] += group;
                }
            }
        }
        for (int i = 0; i < 3; i++) {
            day.add("in" + i, "T" + i, "S" + i, "HUB", lands[i] - 45 - random.nextInt(60), lands[i], booked[i]);
            day.add(
                    "out" + i,
                    random.nextBoolean() ? "T" + i : "",
                    "HUB",
                    "END",
                    leaves[i],
                    leaves[i] + 45 + random.nextInt(45),
                    booked[3 + i] + random.nextInt(30));
        }
        day.envelope("HUB", "VMC", 2 + random.nextInt(3), 4, 4 + random.nextInt(2), random.nextInt(4));
        Double cancelling = random.nextInt(3) == 0 ? 3.0 + random.nextInt(8) : null;
        return day.build(new Settings(
                15,
                30,
                0.1,
                45,
                random.nextBoolean() ? 1440 : 90,
                1.05,
                1.1,
                random.nextInt(3),
                cancelling,
                List.of(),
                seed % 2 == 0 ? Rules.PAPER : Rules.OPERATIONAL,
                15,
                45));
    }

    private void add(String id, String tail, String from, String to, int leaves, int lands, int seats) {
        flights.add(new Flight(
                id,
                "ZA",
                tail,
                from,
                to,
                START.plus(Duration.ofMinutes(leaves)),
                START.plus(Duration.ofMinutes(lands)),
                seats,
                30,
                null));
    }
}
