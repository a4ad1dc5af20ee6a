package org.gatehold.imports.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.gatehold.app.Invocation;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.About;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RatesImportTest {
    private static final Instant START = Instant.parse("2024-05-06T23:00:00Z");
    private static final Scenario DAY = new Scenario(
            new About("Day", "", List.of()),
            START,
            Settings.OPERATIONAL,
            List.of(new Flight("a", "ZA", "", "BOS", "EWR", START, START.plusSeconds(7200), 100, 30, null)),
            List.of(),
            List.of(),
            List.of(),
            List.of());

    @TempDir
    Path folder;

    private List<CalledRates> read(String table, Values values) throws IOException {
        return RatesImport.read(
                        DAY,
                        Files.writeString(folder.resolve("rates.csv"), table.replace('|', '\n')),
                        values,
                        ImportLog.quiet())
                .scenario()
                .capacity();
    }

    private static CalledRates row(int fromMinute, int untilMinute, double arrivals, double departures) {
        return new CalledRates(
                "EWR",
                START.plusSeconds(60L * fromMinute),
                START.plusSeconds(60L * untilMinute),
                arrivals,
                departures,
                CalledRates.Weather.ANY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Facility,Date,Local Hour,AAR,ADR|EWR,2024-05-06,19,32,36|EWR,2024-05-06,20,28,36|EWR,2024-05-06,21,28,36|EWR,2024-06-06,1,9,9|SEA,2024-05-06,20,9,9|Sub-Total for EWR,,,88,108|Printed today",
                "Rates called|airport;from;until;arrivals_per_hour;departures_per_hour|KEWR;2024-05-06T23:00Z;2024-05-07T00:00Z;32;36|KEWR;2024-05-07T00:00Z;2024-05-07T01:59Z;28;36",
                "Start,End,Arrival rate,Departure rate|2300Z,2359Z,32,36|0000Z,0200Z,28,36"
            })
    void usualTablesGiveTheSameRates(String table) throws IOException {
        assertThat(read(table, Values.NONE.typed(RatesInputs.AIRPORT, "ewr").typed(RatesInputs.DATE, "2024-05-06")))
                .containsExactly(row(0, 60, 32, 36), row(60, 180, 28, 36));
    }

    @Test
    void quarterHoursMustSayWhatTheyCount() throws IOException {
        String table = "LOCID,YYYYMM,DAYNUM,HR_LOCAL,QTR,ARR_RATE|EWR,202405,6,19,1,8|EWR,202405,6,19,2,7";
        assertThatThrownBy(() -> read(table, Values.NONE))
                .hasMessageContaining("ambiguous")
                .hasMessageContaining("--rates-per");
        assertThat(read(table, Values.NONE.typed(RatesInputs.PER, "row")))
                .containsExactly(row(0, 15, 32, Envelope.UNLIMITED), row(15, 30, 28, Envelope.UNLIMITED));
    }

    @Test
    void aDamagedCodeIsNotTakenForAnotherAirport() {
        assertThatThrownBy(() -> read("airport,time,AAR|**EWR**,2024-05-06T23:00Z,30", Values.NONE))
                .hasMessageContaining("line 2, airport");
    }

    @Test
    void aTimeWithNoZoneIsRefused() {
        assertThatThrownBy(() -> read("airport,time,AAR|EWR,2024-05-06 23:00,30", Values.NONE))
                .hasMessageContaining("--time-zone");
    }

    @Test
    void theCommandSpeaksOfTheRatesAndNotOfTheScenario() throws IOException {
        Path day = folder.resolve("day");
        ScenarioWriter.write(
                DAY.withEnvelopes(List.of(new Envelope("SEA", Envelope.FAIR, List.of(new Envelope.Corner(9, 9))))),
                day);
        assertThat(ScenarioReader.read(day).findings()).isNotEmpty();
        Path table = Files.writeString(folder.resolve("rates.csv"), "airport,time,AAR\nEWR,2024-05-06T23:00Z,30");
        Invocation run = Invocation.of("import", "rates", day, table, "--out", folder.resolve("called"));
        assertThat(run.out()).startsWith("EWR 2024-05-06T23:00Z to 2024-05-07T00:00Z: 30 arrivals an hour");
        assertThat(run.err()).isEmpty();
    }
}
