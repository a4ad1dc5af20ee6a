package org.gatehold.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import org.junit.jupiter.api.Test;

class AirportsTest {
    @Test
    void everyCodeLeadsToOneAirport() {
        Airport atlanta = new Airport("ATL", ZoneId.of("America/New_York"), new Airport.Position(33.6, -84.4));
        assertThat(Airports.find("KATL")).contains(atlanta);
        assertThat(Airports.findDomestic(Airports.iataOfBts("10397"))).contains(atlanta);
        assertThat(Airports.coreRates("ATL")).contains(new Airports.CoreRates(221, 184));
        assertThat(Centres.of("ATL")).contains("ZTL");
    }

    @Test
    void domesticAirportsComeBySize() {
        assertThat(Airports.domestic())
                .allMatch(airport -> airport.zone() != null)
                .extracting(Airport::code)
                .startsWith("ATL", "ORD", "DFW")
                .doesNotContain("LHR");
        assertThat(Airports.domestic().stream().flatMap(airport -> Airports.coreRates(airport.code()).stream()))
                .hasSize(30);
    }

    @Test
    void aBlankCellGivesNoValue() {
        assertThat(Airports.find("LHR")).isPresent();
        assertThat(Centres.of("LHR")).isEmpty();
        assertThat(Centres.of("PFN")).contains("ZJX");
        assertThat(Airports.find("PFN")).isEmpty();
        assertThat(Airports.find("-")).isEmpty();
    }
}
