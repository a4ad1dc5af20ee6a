package org.gatehold.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatehold.Cases.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.flying.ObservedDay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalledRatesTest {
    private static final double ANY = Envelope.UNLIMITED;
    private static final Scenario DAY = new Cases()
            .envelope("HUB", "VMC", 32, 48, 48, 32)
            .flight("ZA", "f", "AAA", "HUB", "07:00", "08:00")
            .build();

    private static CalledRates row(String from, String until, double arrivals, double departures) {
        return new CalledRates("HUB", at(from), at(until), arrivals, departures, CalledRates.Weather.ANY);
    }

    @Test
    void bothRatesReplaceTheEnvelopeOneLimitsBesideItAndLaterRowsWin() {
        Capacities capacities = new Capacities(DAY.withCapacity(List.of(
                row("01:00", "03:00", 60, 60),
                row("02:00", "03:00", 60, ANY),
                row("03:00", "04:00", 20, ANY),
                row("04:00", "05:00", ANY, 8))));
        assertThat(IntStream.range(0, 5).mapToObj(hour -> capacities.acceptanceRate("HUB", 4 * hour)))
                .containsExactly(40, 60, 48, 20, 40);
        assertThat(capacities.forAllTraffic("HUB", 4).admits(15, 15)).isTrue();
        assertThat(capacities.forAllTraffic("HUB", 8).admits(12, 9)).isFalse();
        assertThat(capacities.forAllTraffic("HUB", 12).admits(5, 12)).isTrue();
        assertThat(capacities.forAllTraffic("HUB", 12).admits(6, 0)).isFalse();
        assertThat(capacities.forAllTraffic("HUB", 16).admits(12, 2)).isTrue();
        assertThat(capacities.forAllTraffic("HUB", 16).admits(0, 3)).isFalse();
    }

    /** What lets a plan that was kept in an older project pass the rule check again. */
    @Test
    void migratedRatesFollowTheirProgramsToAnyEndOfTheWeather() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<Program> programs = new ArrayList<>();
            Instant from = at("02:00");
            for (int count = 1 + random.nextInt(2); count > 0; count--) {
                Instant until = from.plusSeconds(3600 + 300L * (1 + random.nextInt(30)));
                programs.add(Program.of("HUB", from, until, List.of(1))
                        .withRates(
                                List.of(random.nextInt(20), 1 + random.nextInt(20)),
                                count == 1 ? Integer.valueOf(30) : null));
                from = until.plusSeconds(900L * (1 + random.nextInt(3)));
            }
            Scenario old = DAY.withPrograms(programs);
            Scenario ended = new WeatherEnd(at("01:00").plusSeconds(900L * random.nextInt(40)))
                    .applyTo(old.withCapacity(old.programsAsCapacity()));
            Capacities capacities = new Capacities(ended);
            for (int period = 0; period < 80; period++) {
                CalledRates row = capacities.called("HUB", period);
                assertThat(row == null ? null : Integer.valueOf((int) row.arrivalsPerHour()))
                        .as("trial %d, period %d", trial, period)
                        .isEqualTo(capacities.programRate("HUB", period));
            }
        }
    }

    @Test
    void onlyAScenarioOfAnOlderFormatOrOfNoneReadsCapacityOffItsPrograms(@TempDir Path folder) throws IOException {
        Scenario day = DAY.withPrograms(List.of(Program.of("HUB", at("08:00"), at("09:00"), List.of(6))));
        ScenarioWriter.write(day, folder);
        assertThat(ScenarioReader.read(folder).require()).isEqualTo(day);
        String json = Files.readString(folder.resolve("scenario.json"));
        for (String format : List.of("\"format\": 1,", "\"format\": 2,", "")) {
            Files.writeString(folder.resolve("scenario.json"), json.replace("\"format\": 3,", format));
            assertThat(new Capacities(ScenarioReader.read(folder).require()).acceptanceRate("HUB", 32))
                    .isEqualTo(6);
        }
    }

    @Test
    void aQuietHourInsideABadSpellIsNotFairWeather() {
        Cases cases = new Cases().envelope("HUB", "VMC", 40, 40);
        List<FlightOutcome> history = new ArrayList<>();
        int[] landings = {10, 9, 12, 9};
        for (int hour = 0; hour < landings.length; hour++) {
            for (int k = 0; k < landings[hour]; k++) {
                int late = hour % 2 == 0 ? 20 : 0;
                cases.flight(
                        "ZA",
                        hour + "-" + k,
                        "AAA",
                        "HUB",
                        "01:00",
                        LocalTime.of(8 + hour, k).toString());
                history.add(new FlightOutcome(hour + "-" + k, FlightOutcome.Status.FLOWN, late, late, late));
            }
        }
        Scenario seen = ObservedDay.capacity(cases.build().withHistory(history));
        assertThat(seen.conditions()).containsExactly("VMC");
        assertThat(IntStream.range(8, 12).mapToObj(hour -> new Capacities(seen).acceptanceRate("HUB", 4 * hour)))
                .containsExactly(10, 12, 12, 40);
    }

    @Test
    void aRowOfTheDayThatNamesNothingInItIsPointedOut(@TempDir Path folder) throws IOException {
        ScenarioWriter.write(DAY, folder);
        Files.writeString(
                folder.resolve("capacity.csv"),
                "airport,from,until,arrivals_per_hour,departures_per_hour\nHBU,2025-01-15T08:00Z,2025-01-15T09:00Z,6,\n");
        Files.writeString(folder.resolve("traffic.csv"), "airport,foreign\nHUB,2\nTotal,2\n");
        Files.writeString(folder.resolve("cancellations.csv"), "flight\nf\ng\n");
        assertThat(ScenarioReader.read(folder).findings())
                .extracting(finding -> finding.file() + ":" + finding.line())
                .containsExactlyInAnyOrder("capacity.csv:2", "traffic.csv:3", "cancellations.csv:3");
    }

    @Test
    void ratesThatBelongToClockHoursChangeAtTheTopOfTheHour() {
        Program advised = Program.of("HUB", Cases.at("14:59"), Cases.at("18:00"), List.of(10, 20))
                .withClockHours(true);
        assertThat(CalledRates.during(List.of(advised)))
                .containsExactly(
                        CalledRates.arrivals(
                                "HUB", Cases.at("14:59"), Cases.at("15:00"), 10, CalledRates.Weather.DURING),
                        CalledRates.arrivals(
                                "HUB", Cases.at("15:00"), Cases.at("18:00"), 20, CalledRates.Weather.DURING));
    }
}
