package org.gatehold.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopeTest {
    private static final Program AT_SFO = Program.of("SFO", Cases.at("12:00"), Cases.at("15:00"), List.of(30));

    private static boolean exempt(Program program, String carrier, String origin) {
        Flight flight =
                new Flight("F1", carrier, "", origin, "SFO", Cases.at("11:00"), Cases.at("13:00"), 100, 30, null);
        return new Exemptions(Cases.tiny(1).withFlights(List.of(flight)), program).exempt(flight);
    }

    @ParameterizedTest
    @CsvSource({
        "'', LAX SEA DEN ORD JFK",
        "500, LAX",
        "zla\u00a0ZSE, LAX SEA",
        "1stTier, LAX SEA",
        "(2ndTier), LAX SEA DEN",
        "12West, LAX SEA DEN ORD",
        "500 KJFK, LAX JFK",
        "ALL, LAX SEA DEN ORD JFK"
    })
    void aScopeHoldsTheseOrigins(String text, String held) {
        Scope scope = Scope.parse(text);
        assertThat(Stream.of("LAX", "SEA", "DEN", "ORD", "JFK")
                        .filter(origin -> !exempt(AT_SFO.withScope(scope), "UA", origin)))
                .containsExactly(held.split(" ", -1));
        assertThat(Scope.parse(scope.toString())).isEqualTo(scope);
    }

    @ParameterizedTest
    @CsvSource({"ZOX", "3rdTier", "-5", "'1,000'"})
    void aScopeThatMeansNothingIsRefused(String text) {
        assertThatThrownBy(() -> Scope.parse(text)).isInstanceOf(BadInputException.class);
    }

    @Test
    void flightsAreExemptByCarrierStatusAndTime() {
        assertThat(exempt(AT_SFO.withCarriers(Set.of("UA")), "UA", "LAX")).isFalse();
        assertThat(exempt(AT_SFO.withCarriers(Set.of("UA")), "AA", "LAX")).isTrue();
        assertThat(exempt(AT_SFO.withIssued(Cases.at("11:01")), "UA", "LAX")).isTrue();
        assertThat(exempt(AT_SFO.withIssued(Cases.at("10:16")), "UA", "LAX")).isTrue();
        Program early = AT_SFO.withIssued(Cases.at("10:00"));
        assertThat(exempt(early.withExemptMinutes(60), "UA", "LAX")).isFalse();
        assertThat(exempt(early.withExemptMinutes(75), "UA", "LAX")).isTrue();
    }

    @Test
    void everyKnownAirportHasACentreAndTheOutlinesAgreeForTheLargest() {
        assertThat(Airports.domestic())
                .allMatch(airport -> Centres.of(airport.code()).isPresent());
        for (String code : List.of("ATL", "ORD", "DFW", "DEN", "LAX", "SFO", "SEA", "MIA", "BOS")) {
            assertThat(Airports.findDomestic(code).map(Airport::position).flatMap(Centres::at))
                    .isEqualTo(Centres.of(code));
        }
    }

    @Test
    void theCircleIsAtItsDistance() {
        Airport.Position middle = new Airport.Position(37.6, -122.4);
        assertThat(middle.nauticalMilesTo(middle.towards(70, 1000))).isCloseTo(1000, within(1e-6));
    }
}
