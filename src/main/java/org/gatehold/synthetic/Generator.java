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
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.WeatherSpell;

/** Makes up a believable day at real airports. */
public final class Generator {
    /** Fair-weather capacity over what the busiest hours are seen to carry. It is what lets a queue clear. */
    private static final double RESERVE = 1.15;

    private Generator() {}

    public static Scenario generate(GeneratorSettings recipe) {
        return generate(recipe, MarketDemand.GRAVITY).scenario();
    }

    public static ModelledPassengers.Booked generate(GeneratorSettings recipe, MarketDemand demand) {
        List<Envelope> envelopes = envelopes(recipe);
        List<Flight> flights = new RotationGenerator(recipe, new RunwaySlots(envelopes)).build();
        flights.sort(Comparator.comparing(Flight::departure).thenComparing(Flight::id));
        Set<String> served = flights.stream()
                .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                .collect(Collectors.toSet());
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
                envelopes.stream()
                        .filter(envelope -> served.contains(envelope.airport()))
                        .toList(),
                weather(recipe, served),
                Airports.domestic().stream()
                        .filter(airport -> served.contains(airport.code()))
                        .sorted(Comparator.comparing(Airport::code))
                        .toList());
        return ModelledPassengers.book(
                bare,
                flight -> ModelledPassengers.USUAL_LOAD,
                demand,
                new SplittableRandom(recipe.seed()).split().nextLong());
    }

    /** Sizes each hub for the day that the carriers would fly if no runway limited them. */
    private static List<Envelope> envelopes(GeneratorSettings recipe) {
        ObservedCapacity wanted = new ObservedCapacity();
        for (Flight flight : new RotationGenerator(recipe, new RunwaySlots(List.of())).build()) {
            wanted.count(flight.origin(), flight.departure());
            wanted.count(flight.destination(), flight.arrival());
        }
        List<Envelope> envelopes = new ArrayList<>();
        for (Airport hub : recipe.hubs()) {
            double fair = RESERVE * wanted.perHour(hub.code());
            envelopes.add(ObservedCapacity.balanced(hub.code(), Envelope.FAIR, fair));
            envelopes.add(ObservedCapacity.balanced(hub.code(), "IMC", fair * recipe.imcShare()));
        }
        return envelopes;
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
