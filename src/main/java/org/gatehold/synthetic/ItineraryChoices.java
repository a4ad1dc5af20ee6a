package org.gatehold.synthetic;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;

/** Every way to travel on a schedule with at most one stop, and the appeal of each in a multinomial logit. */
final class ItineraryChoices {
    private static final int SHORTEST_LAYOVER = 30;
    private static final int TIGHT_LAYOVER = 45;
    private static final int EASY_LAYOVER = 75;
    private static final int LONGEST_LAYOVER = 180;
    private static final double LONGEST_DETOUR = 1.7;

    /** Stands in for the distance to an airport whose position is unknown. */
    private static final double USUAL_MILES = 600;

    /** On a day so dense that it has more pairs of flights than this, each arrival's onward flights are sampled. */
    private static final int MOST_PAIRS = 4_000_000;

    private static final int FEWEST_SAMPLED = 20;

    private static final double UTILITY_PER_FLYING_MINUTE = -0.006;
    private static final double UTILITY_PER_STOP = -2;

    // These three are as reported of the fit by Barnhart, Fearing and Vaze (2014).
    private static final double UTILITY_PER_TIGHT_MINUTE = 0.008;
    private static final double UTILITY_PER_IDLE_MINUTE = -0.02;
    private static final double UTILITY_PER_LOG_SEATS = 0.74;

    /** Of leaving in each three hours of the origin's day, from midnight. */
    private static final double[] UTILITY_OF_TIME = {-1, -0.5, 0.1, 0, -0.1, 0.1, -0.1, -0.6};

    /** The passengers who choose among the same itineraries: a whole market, or one route of a surveyed market. */
    static final class Flow {
        final MarketDemand.Routing routing;
        final double miles;
        final boolean surveyed;
        double appeal;
        double passengers;
        /** How near it has come to its next group, from 0 to 1; not a number until it is first drawn. */
        double chance = Double.NaN;

        private Flow(MarketDemand.Routing routing, double miles, boolean surveyed) {
            this.routing = routing;
            this.miles = miles;
            this.surveyed = surveyed;
        }
    }

    /** One flight, when {@code first} and {@code second} are the same, or a connection between two. */
    static final class Choice {
        final int first;
        final int second;
        final Flow flow;
        final double appeal;
        double passengers;

        private Choice(int first, int second, Flow flow, double appeal) {
            this.first = first;
            this.second = second;
            this.flow = flow;
            this.appeal = appeal;
            flow.appeal += appeal;
        }

        boolean connects() {
            return first != second;
        }

        /** The part of its flow that the logit gives it. */
        double share() {
            return appeal / flow.appeal;
        }
    }

    private record Station(String airport, String family) {}

    final List<Flight> flights;
    final List<Choice> all = new ArrayList<>();
    final List<String> airports;

    /** By flight, its origin's place in {@link #airports}. */
    final int[] origin;

    /** By flight, how many arrivals connect to it. */
    final double[] feeders;

    private final MarketDemand demand;
    private final Set<MarketDemand.Routing> surveyedMarkets;
    private final List<Flow> markets = new ArrayList<>();
    /** The same by origin and then by destination, since whole routings of short codes hash badly. */
    private final Map<String, Map<String, Flow>> marketsFrom = new HashMap<>();

    private final Map<MarketDemand.Routing, Flow> routes = new LinkedHashMap<>();
    private final Map<String, Airport.Position> positions = new HashMap<>();
    private final Map<String, ZoneId> zones = new HashMap<>();
    private final Flow[] ownMarket;
    private final double[] logSeats;

    ItineraryChoices(Scenario scenario, MarketDemand demand, SplittableRandom random) {
        this.demand = demand;
        flights = scenario.flights();
        surveyedMarkets = demand.surveyed().keySet().stream()
                .map(MarketDemand.Routing::nonstop)
                .collect(Collectors.toSet());
        for (Airport airport : scenario.airports()) {
            if (airport.position() != null) {
                positions.put(airport.code(), airport.position());
            }
            if (airport.zone() != null) {
                zones.put(airport.code(), airport.zone());
            }
        }
        airports = flights.stream().map(Flight::origin).distinct().sorted().toList();
        origin = flights.stream()
                .mapToInt(flight -> Collections.binarySearch(airports, flight.origin()))
                .toArray();
        feeders = new double[flights.size()];
        logSeats = flights.stream()
                .mapToDouble(flight -> StrictMath.log(Math.max(1, flight.seats())))
                .toArray();
        ownMarket = flights.stream()
                .map(flight -> market(flight.origin(), flight.destination()))
                .toArray(Flow[]::new);
        Function<Flight, String> families = scenario.settings().families();
        Map<Station, List<Integer>> departures = IntStream.range(0, flights.size())
                .boxed()
                .sorted(Comparator.comparing(f -> flights.get(f).departure()))
                .collect(Collectors.groupingBy(
                        f -> new Station(flights.get(f).origin(), families.apply(flights.get(f)))));
        int shortest = Math.max(SHORTEST_LAYOVER, scenario.settings().minConnectMinutes());
        int most = Math.max(FEWEST_SAMPLED, MOST_PAIRS / Math.max(1, flights.size()));
        for (int f = 0; f < flights.size(); f++) {
            Flight flight = flights.get(f);
            double timing = timing(flight);
            offer(f, f, timing, 1);
            List<Integer> onward =
                    departures.getOrDefault(new Station(flight.destination(), families.apply(flight)), List.of());
            int from = firstLeaving(onward, flight.arrivalMinute() + shortest);
            int until = firstLeaving(onward, flight.arrivalMinute() + LONGEST_LAYOVER + 1);
            double step = Math.max(1, (until - from) / (double) most);
            for (double at = from + (step > 1 ? random.nextDouble(step) : 0); at < until; at += step) {
                offer(f, onward.get((int) at), timing, step);
            }
        }
    }

    /** The markets, then the surveyed routes, that the schedule serves. */
    List<Flow> flows() {
        return Stream.concat(markets.stream(), routes.values().stream())
                .filter(flow -> flow.appeal > 0)
                .toList();
    }

    boolean inSurvey(Flow flow) {
        return surveyedMarkets.contains(flow.routing.nonstop());
    }

    private int firstLeaving(List<Integer> departures, long minute) {
        int low = 0;
        int high = departures.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (flights.get(departures.get(middle)).departureMinute() < minute) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double timing(Flight flight) {
        ZoneId zone = zones.get(flight.origin());
        return zone == null
                ? 0
                : UTILITY_OF_TIME[flight.departure().atZone(zone).getHour() / 3];
    }

    /** Offers an itinerary that stands for some number like it: to its market, and to its route if that is surveyed. */
    private void offer(int first, int second, double timing, double standsFor) {
        Flight start = flights.get(first);
        Flight end = flights.get(second);
        boolean connects = first != second;
        if (connects && start.origin().equals(end.destination())) {
            return;
        }
        Flow market = market(start.origin(), end.destination());
        boolean sensible = !connects || onTheWay(first, second, market);
        if (!sensible && surveyedMarkets.isEmpty()) {
            return;
        }
        long layover = connects ? end.departureMinute() - start.arrivalMinute() : 0;
        double utility = timing
                + UTILITY_PER_FLYING_MINUTE * (end.arrivalMinute() - start.departureMinute() - layover)
                + UTILITY_PER_LOG_SEATS * Math.min(logSeats[first], logSeats[second])
                + (connects ? UTILITY_PER_STOP + layoverUtility(layover) : 0);
        double appeal = standsFor * StrictMath.exp(utility);
        if (sensible) {
            all.add(new Choice(first, second, market, appeal));
            feeders[second] += connects ? standsFor : 0;
        }
        MarketDemand.Routing routing =
                new MarketDemand.Routing(start.origin(), connects ? end.origin() : "", end.destination());
        if (!surveyedMarkets.isEmpty() && demand.surveyed().containsKey(routing)) {
            all.add(new Choice(
                    first,
                    second,
                    routes.computeIfAbsent(routing, unseen -> new Flow(routing, market.miles, true)),
                    appeal));
        }
    }

    /** Rises until a connection is no longer tight, is flat while it is easy, and then falls. */
    private static double layoverUtility(long minutes) {
        return UTILITY_PER_TIGHT_MINUTE * Math.min(0, minutes - TIGHT_LAYOVER)
                + UTILITY_PER_IDLE_MINUTE * Math.max(0, minutes - EASY_LAYOVER);
    }

    private boolean onTheWay(int first, int second, Flow market) {
        return !positions.containsKey(market.routing.origin())
                || !positions.containsKey(flights.get(second).origin())
                || !positions.containsKey(market.routing.destination())
                || ownMarket[first].miles + ownMarket[second].miles < LONGEST_DETOUR * market.miles;
    }

    private Flow market(String from, String to) {
        Map<String, Flow> known = marketsFrom.computeIfAbsent(from, unseen -> new HashMap<>());
        Flow market = known.get(to);
        if (market == null) {
            Airport.Position start = positions.get(from);
            Airport.Position end = positions.get(to);
            market = new Flow(
                    new MarketDemand.Routing(from, "", to),
                    start == null || end == null ? USUAL_MILES : Math.rint(start.nauticalMilesTo(end)),
                    false);
            known.put(to, market);
            markets.add(market);
        }
        return market;
    }
}
