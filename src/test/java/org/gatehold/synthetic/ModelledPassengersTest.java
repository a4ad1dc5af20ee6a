package org.gatehold.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Scenario;
import org.gatehold.synthetic.MarketDemand.Routing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelledPassengersTest {
    private static final Scenario DAY = Generator.generate(GeneratorSettings.of(2000, 4));
    private static final String HUB = GeneratorSettings.largest(1).get(0).code();

    private static ModelledPassengers.Booked book(
            Scenario day, Map<String, Double> shares, Map<Routing, Double> survey) {
        return ModelledPassengers.book(
                day, flight -> ModelledPassengers.USUAL_LOAD, new MarketDemand(shares, survey), 1);
    }

    private static Flight flight(String id, String from, String to, int leaves, int seats) {
        Instant departure = Instant.parse("2025-06-12T12:00:00Z").plusSeconds(60L * leaves);
        return new Flight(id, "ZA", "", from, to, departure, departure.plusSeconds(3600), seats, 30, null);
    }

    private static Scenario dayOf(Flight... flights) {
        return new Scenario(
                DAY.about(), DAY.start(), DAY.settings(), List.of(flights), List.of(), List.of(), List.of(), List.of());
    }

    private static Map<String, Integer> connections(ModelledPassengers.Booked booked) {
        return booked.scenario().itineraries().stream()
                .filter(trip -> trip.leg2() != null)
                .collect(Collectors.toMap(trip -> trip.leg1() + ">" + trip.leg2(), Itinerary::passengers));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.82, 1.5})
    void everyFlightIsNearItsLoadAndWithinItsSeats(double load) {
        Map<String, Integer> aboard = new HashMap<>();
        for (Itinerary trip : ModelledPassengers.book(
                        DAY, flight -> load, new MarketDemand(Map.of(HUB, 0.95), Map.of()), 2)
                .scenario()
                .itineraries()) {
            assertThat(trip.passengers()).isPositive();
            Stream.of(trip.leg1(), trip.leg2()).forEach(leg -> aboard.merge(leg, trip.passengers(), Integer::sum));
        }
        assertThat(DAY.flights()).allSatisfy(flight -> assertThat((double) aboard.getOrDefault(flight.id(), 0))
                .isBetween(Math.min(1, load - 0.14) * flight.seats() - 1, Math.min(1, load + 0.14) * flight.seats()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.4, 0.6})
    void aFeasibleShareIsReached(double share) {
        ModelledPassengers.Booked booked = book(DAY, Map.of(HUB, share), Map.of());
        assertThat(new ConnectingShares(booked.scenario()).at(HUB)).isCloseTo(share, within(0.005));
        assertThat(booked.report()).singleElement().asString().contains(HUB + " " + Math.round(100 * share) + "%");
    }

    @Test
    void aShareOutOfReachIsReportedAndAnUnknownHubRefused() {
        Scenario day = dayOf(flight("in", "AAA", "HUB", 0, 50), flight("out", "HUB", "BBB", 120, 500));
        assertThat(book(day, Map.of("HUB", 0.7), Map.of()).report())
                .anyMatch(line -> line.contains("not the 70.0% that was set"));
        assertThatThrownBy(() -> book(day, Map.of("CLT", 0.7), Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("CLT");
    }

    @Test
    void theShareIsOfThoseBoardingAtTheHub() {
        Scenario day = dayOf(flight("in", "AAA", "HUB", 0, 200), flight("out", "HUB", "BBB", 120, 200))
                .withItineraries(List.of(
                        new Itinerary(30, "in", "out"),
                        new Itinerary(10, "out", null),
                        new Itinerary(150, "in", null)));
        assertThat(new ConnectingShares(day).at("HUB")).isEqualTo(0.75);
    }

    @Test
    void theSeedDecidesThePassengers() {
        assertThat(ModelledPassengers.book(DAY, flight -> 0.8, 7))
                .isEqualTo(ModelledPassengers.book(DAY, flight -> 0.8, 7))
                .isNotEqualTo(ModelledPassengers.book(DAY, flight -> 0.8, 8));
    }

    @Test
    void aSurveyGivesItsMarketsTheirDemandAndRoutesAndGravityTheRest() {
        ModelledPassengers.Booked booked = book(
                dayOf(
                        flight("ax", "AAA", "XXX", 0, 300), flight("xb", "XXX", "BBB", 120, 300),
                        flight("ay", "AAA", "YYY", 0, 300), flight("yb", "YYY", "BBB", 120, 300),
                        flight("az", "AAA", "ZZZ", 0, 300), flight("zb", "ZZZ", "BBB", 120, 300),
                        flight("cw", "CCC", "WWW", 0, 300), flight("wd", "WWW", "DDD", 120, 300)),
                Map.of(),
                Map.of(
                        new Routing("AAA", "XXX", "BBB"),
                        90.0,
                        new Routing("AAA", "YYY", "BBB"),
                        30.0,
                        new Routing("AAA", "QQQ", "BBB"),
                        5.0));
        assertThat(connections(booked))
                .containsOnlyKeys("ax>xb", "ay>yb", "cw>wd")
                .containsEntry("ax>xb", 90)
                .containsEntry("ay>yb", 30);
        assertThat(String.join(" ", booked.report()))
                .contains("a day: 125. Seated: 120. On routes that this schedule lacks: 5.", "gravity model: 9 of 10.");
    }

    @Test
    void theLogitDividesARouteAmongItsItineraries() {
        Map<String, Integer> groups = connections(book(
                dayOf(
                        flight("in", "AAA", "HUB", 0, 1000),
                        flight("soon", "HUB", "BBB", 120, 1000),
                        flight("late", "HUB", "BBB", 220, 1000),
                        flight("tight", "HUB", "BBB", 90, 1000),
                        flight("easy", "HUB", "BBB", 135, 1000),
                        flight("small", "HUB", "BBB", 120, 500),
                        flight("tooSoon", "HUB", "BBB", 80, 1000)),
                Map.of(),
                Map.of(new Routing("AAA", "HUB", "BBB"), 400.0)));
        assertThat(groups).doesNotContainKey("in>tooSoon");
        Map.of("tight", Math.exp(-15 * 0.008), "easy", 1.0, "late", Math.exp(-85 * 0.02), "small", Math.pow(0.5, 0.74))
                .forEach((onward, ratio) -> assertThat(groups.get("in>" + onward) / (double) groups.get("in>soon"))
                        .as(onward)
                        .isCloseTo(ratio, within(0.03)));
    }

    @Test
    void aFullFlightCutsItsSurveyedRoutesInProportion() {
        Map<String, Integer> groups = connections(ModelledPassengers.book(
                dayOf(
                        flight("a", "AAA", "HUB", 0, 900),
                        flight("b", "BBB", "HUB", 0, 900),
                        flight("out", "HUB", "CCC", 120, 100)),
                flight -> 2,
                new MarketDemand(
                        Map.of(),
                        Map.of(new Routing("AAA", "HUB", "CCC"), 300.0, new Routing("BBB", "HUB", "CCC"), 100.0)),
                1));
        assertThat(groups).isEqualTo(Map.of("a>out", 75, "b>out", 25));
    }

    @Test
    void largerMarketsHaveLargerGroups() {
        Map<String, Flight> flights = DAY.flights().stream().collect(Collectors.toMap(Flight::id, flight -> flight));
        Map<Boolean, Double> meanGroup = DAY.itineraries().stream()
                .filter(trip -> trip.leg2() != null)
                .collect(Collectors.groupingBy(
                        trip -> flights.get(trip.leg1()).origin()
                                + flights.get(trip.leg2()).destination(),
                        Collectors.summarizingInt(Itinerary::passengers)))
                .values()
                .stream()
                .collect(Collectors.partitioningBy(
                        market -> market.getSum() > 50, Collectors.averagingDouble(market -> market.getAverage())));
        assertThat(meanGroup.get(true)).isGreaterThan(1.5 * meanGroup.get(false));
    }
}
