package org.gatehold.synthetic;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.WeatherSpell;

/** Makes up a believable day at real airports. */
public final class Generator {
    private Generator() {}

    public static Scenario generate(GeneratorSettings recipe) {
        return generate(recipe, MarketDemand.GRAVITY).scenario();
    }

    public static ModelledPassengers.Booked generate(GeneratorSettings recipe, MarketDemand demand) {
        SplittableRandom random = new SplittableRandom(recipe.seed());
        List<Flight> flights = new RotationGenerator(recipe, random).build();
        flights.sort(Comparator.comparing(Flight::departure).thenComparing(Flight::id));
        Set<String> served = flights.stream()
                .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                .collect(Collectors.toSet());
        List<String> hubs = recipe.hubs().stream()
                .map(Airport::code)
                .filter(served::contains)
                .toList();
        Settings settings = Settings.OPERATIONAL.withPartners(RotationGenerator.partners());
        About about = new About(
                recipe.name(),
                "A generated day (seed " + recipe.seed()
                        + "). The airports are real; the carriers and all else are modelled.",
                List.of("schedule", "passengers", "capacities"));
        Scenario bare = new Scenario(
                about,
                flights.get(0).departure().truncatedTo(ChronoUnit.HOURS),
                settings,
                flights,
                List.of(),
                ObservedCapacity.envelopes(flights, hubs, recipe.imcShare()),
                weather(recipe, served),
                Airports.domestic().stream()
                        .filter(airport -> served.contains(airport.code()))
                        .sorted(Comparator.comparing(Airport::code))
                        .toList());
        return ModelledPassengers.book(bare, flight -> ModelledPassengers.USUAL_LOAD, demand, random.nextLong());
    }

    private static List<WeatherSpell> weather(GeneratorSettings recipe, Set<String> served) {
        List<WeatherSpell> weather = new ArrayList<>();
        for (int i = 0; i < recipe.hubs().size() && !recipe.spells().isEmpty(); i++) {
            Airport hub = recipe.hubs().get(i);
            GeneratorSettings.Spell spell =
                    recipe.spells().get(Math.min(i, recipe.spells().size() - 1));
            ZoneId zone = Objects.requireNonNull(hub.zone());
            Instant from = recipe.date().atTime(spell.from()).atZone(zone).toInstant();
            Instant until = recipe.date()
                    .plusDays(spell.until().isAfter(spell.from()) ? 0 : 1)
                    .atTime(spell.until())
                    .atZone(zone)
                    .toInstant();
            if (served.contains(hub.code())) {
                weather.add(new WeatherSpell(hub.code(), from, until, "IMC"));
            }
        }
        return weather;
    }
}
