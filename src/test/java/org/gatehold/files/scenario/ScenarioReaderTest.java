package org.gatehold.files.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioReaderTest {
    @Test
    void tablesThatAreReadSideBySideReportInTheOrderOfTheFiles(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("scenario.json"), "{\"start\": \"2025-01-15T00:00Z\"}");
        Files.writeString(
                folder.resolve("flights.csv"),
                """
                flight,carrier,tail,origin,destination,departure,arrival,seats
                A,ZA,,BOS,EWR,2025-01-15T08:00Z,2025-01-15T09:00Z,many
                """);
        Files.writeString(folder.resolve("itineraries.csv"), "passengers,leg1,leg2\nfew,A,\n\n1,B,\n");
        Files.writeString(
                folder.resolve("envelopes.csv"), "airport,condition,arrivals_per_hour,departures_per_hour\nEWR,,1,1\n");
        Files.writeString(folder.resolve("history.csv"), "flight,status\nA,late\n\n\nC,FLOWN\n");
        assertThat(ScenarioReader.read(folder).findings())
                .extracting(finding -> finding.file() + " " + finding.line() + " " + finding.field())
                .containsExactly(
                        "flights.csv 2 seats",
                        "itineraries.csv 2 passengers",
                        "envelopes.csv 2 condition",
                        "history.csv 2 status",
                        "itineraries.csv 4 leg1",
                        "history.csv 5 flight");
    }
}
