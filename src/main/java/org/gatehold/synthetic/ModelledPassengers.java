package org.gatehold.synthetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Scenario;

/**
 * Books modelled passengers on a schedule. Each market's demand is spread over its itineraries by a logit, fitted to the
 * flights' loads and rounded to groups.
 */
public final class ModelledPassengers {
    public static final double USUAL_LOAD = 0.82;

    private static final double LOAD_SPREAD = 0.14;

    /** A scenario with its new passengers, and what to tell the user of them. */
    public record Booked(Scenario scenario, List<String> report) {}

    private ModelledPassengers() {}

    /** With demand from the gravity model alone. */
    public static List<Itinerary> book(Scenario scenario, ToDoubleFunction<Flight> loadFactor, long seed) {
        return book(scenario, loadFactor, MarketDemand.GRAVITY, seed).scenario().itineraries();
    }

    /** Fills each flight to about its load factor, and never past its seats. */
    public static Booked book(Scenario scenario, ToDoubleFunction<Flight> loadFactor, MarketDemand demand, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] loads = new int[scenario.flights().size()];
        for (int f = 0; f < loads.length; f++) {
            Flight flight = scenario.flights().get(f);
            double load = loadFactor.applyAsDouble(flight) + random.nextDouble(-LOAD_SPREAD, LOAD_SPREAD);
            loads[f] = (int) (flight.seats() * Math.max(0, Math.min(1, load)));
        }
        ItineraryChoices choices = new ItineraryChoices(scenario, demand, random);
        demand.requireHubs(
                scenario.flights(), problem -> new BadInputException("--connecting", problem, "Check the code"));
        Map<String, Double> usual = usualShares(scenario, choices.airports, demand);
        Map<String, Double> shares = new HashMap<>(usual);
        shares.putAll(demand.connectingShares());
        LoadFit.apply(choices, loads, new MarketDemand(shares, demand.surveyed()));
        List<String> report =
                new ArrayList<>(demand.surveyed().isEmpty() ? List.of() : coverage(choices, loads, demand));
        Scenario booked = scenario.withItineraries(GroupRounding.apply(choices, loads, random));
        report.addAll(new ConnectingShares(booked).report(demand.connectingShares(), usual));
        return new Booked(booked, report);
    }

    /** The airport table's shares where none is set. They say nothing of a made-up schedule, and yield to a DB1B file. */
    private static Map<String, Double> usualShares(Scenario scenario, List<String> airports, MarketDemand demand) {
        Map<String, Double> usual = new TreeMap<>();
        if (demand.surveyed().isEmpty() && !scenario.about().modelled().contains("schedule")) {
            airports.forEach(code -> Airports.connectingShare(code).ifPresent(share -> usual.put(code, share)));
            usual.keySet().removeAll(demand.connectingShares().keySet());
        }
        return usual;
    }

    /** How much of the survey the schedule carries, and how much of the schedule the survey explains. */
    private static List<String> coverage(ItineraryChoices choices, int[] loads, MarketDemand demand) {
        double asked = demand.surveyed().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        List<ItineraryChoices.Flow> flows = choices.flows();
        double served = flows.stream()
                .filter(flow -> flow.surveyed)
                .mapToDouble(flow -> demand.surveyed().getOrDefault(flow.routing, 0.0))
                .sum();
        long markets =
                flows.stream().map(flow -> flow.routing.nonstop()).distinct().count();
        long lacking = flows.stream().filter(flow -> !choices.inSurvey(flow)).count();
        double seated = 0;
        double fromSurvey = 0;
        double fromGravity = 0;
        for (ItineraryChoices.Choice choice : choices.all) {
            double boardings = choice.passengers * (choice.connects() ? 2 : 1);
            if (choice.flow.surveyed) {
                seated += choice.passengers;
                fromSurvey += boardings;
            } else {
                fromGravity += boardings;
            }
        }
        double percent = Math.max(1, Arrays.stream(loads).asLongStream().sum()) / 100.0;
        return List.of(
                String.format(
                        Locale.ROOT,
                        "DB1B passengers a day: %,.0f. Seated: %,.0f. On routes that this schedule lacks: %,.0f. Turned away by full flights: %,.0f.",
                        asked,
                        seated,
                        Math.max(0, asked - served),
                        Math.max(0, served - seated)),
                String.format(
                        Locale.ROOT,
                        "Markets that the DB1B file lacks, left to the gravity model: %,d of %,d.",
                        lacking,
                        markets),
                String.format(
                        Locale.ROOT,
                        "Boardings from DB1B: %.1f%%. From the gravity model: %.1f%%. Added as non-stop to fill the loads: %.1f%%.",
                        fromSurvey / percent,
                        fromGravity / percent,
                        Math.max(0, 100 - (fromSurvey + fromGravity) / percent)));
    }
}
