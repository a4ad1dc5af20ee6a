package org.gatehold.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.flying.ObservedDay;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilledTrafficTest {
    @TempDir
    Path folder;

    /** Twelve arrivals and twelve departures in the hour from 19:00 UTC. Every arrival waits for an hour. */
    private Scenario day(Values values) throws IOException {
        StringBuilder text = new StringBuilder(
                "FL_DATE,OP_CARRIER,FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME,DEP_DELAY,ARR_DELAY,NAS_DELAY\n");
        for (int k = 0; k < 12; k++) {
            text.append("2024-05-06,ZA,%d,LAX,SFO,%d,%d,0,60,60\n".formatted(k, 1030 + k, 1200 + 4 * k));
            text.append("2024-05-06,ZB,%d,SFO,LAX,%d,%d,0,0,0\n".formatted(k, 1200 + 4 * k, 1340 + k));
        }
        Path file = Files.writeString(folder.resolve("day.csv"), text);
        ImportKind.BTS
                .read(
                        file,
                        values.typed(ImportInputs.DATE, "2024-05-06").typed(ImportInputs.AIRPORTS, "SFO"),
                        ImportLog.quiet())
                .write(folder.resolve("day"), file);
        return ScenarioReader.read(folder.resolve("day")).require();
    }

    @Test
    void theRatesStandAndTheMissingFlightsUseThem() throws IOException {
        Scenario day = day(Values.NONE.typed(ImportInputs.LISTED_SHARE, "SFO=50"));
        assertThat(day.about().modelled()).contains("added traffic");
        assertThat(day.envelope("SFO", Envelope.FAIR).orElseThrow().acceptanceRate())
                .isEqualTo(Airports.coreRates("SFO").orElseThrow().visual() / 2);
        assertThat(day.addedFlights())
                .hasSize(24)
                .filteredOn(AddedTraffic::isDeparture)
                .hasSize(12);

        Instant from = Instant.parse("2024-05-06T19:00:00Z");
        Scenario called = day.calling(
                List.of(new CalledRates("SFO", from, from.plusSeconds(3600), 40, 20, CalledRates.Weather.ANY)));
        PeriodEnvelope left = Objects.requireNonNull(
                new Capacities(called).at("SFO", called.grid().period(from)));
        assertThat(List.of(left.maxArrivals(), left.maxDepartures())).containsExactly(10 - 3, 5 - 3);
    }

    @Test
    void observedCapacityLandsTheAddedArrivalsInTheHourTheyWaitedFor() throws IOException {
        Scenario seen = ObservedDay.capacity(day(Values.NONE.typed(ImportInputs.LISTED_SHARE, "SFO=50")));
        assertThat(new Capacities(seen)
                        .acceptanceRate("SFO", seen.grid().period(Instant.parse("2024-05-06T20:00:00Z"))))
                .isEqualTo(24);
    }

    @Test
    void nothingIsAddedUnasked() throws IOException {
        assertThat(day(Values.NONE).addedFlights()).isEmpty();
    }
}
