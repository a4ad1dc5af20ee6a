package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recover and Reroute use only the aircraft and the flights that are there. */
class StudiesFromARunTest {
    @TempDir
    Path folder;

    /** "late" is three hours late. Of those that could help, one was cancelled, one has no tail, and one's aircraft comes from afar. */
    private Path day() throws IOException {
        Scenario day = new Cases()
                .flight("in", "N0", "AAA", "HUB", "07:00", "08:00", 100)
                .flight("late", "N0", "HUB", "BBB", "09:00", "10:00", 100)
                .flight("gone", "", "HUB", "BBB", "10:00", "11:00", 100)
                .flight("untailed", "", "HUB", "BBB", "13:00", "14:00", 100)
                .flight("afar", "N1", "CCC", "DDD", "09:00", "10:00", 100)
                .flight("back", "N1", "HUB", "BBB", "14:00", "15:00", 100)
                .book(50, "late", null)
                .build();
        ScenarioWriter.write(
                day.withHistory(day.flights().stream()
                        .map(flight -> switch (flight.id()) {
                            case "gone" -> new FlightOutcome("gone", FlightOutcome.Status.CANCELLED, null, null);
                            case "in", "late" -> new FlightOutcome(flight.id(), FlightOutcome.Status.FLOWN, 180, 180);
                            default -> new FlightOutcome(flight.id(), FlightOutcome.Status.FLOWN, 0, 0);
                        })
                        .toList()),
                folder.resolve("day"));
        return folder.resolve("day");
    }

    private Invocation run(String command, String words) throws IOException {
        return Invocation.of(Stream.concat(
                        Stream.of(command, day(), "--out", folder.resolve("out")),
                        Stream.of(words.strip().split(" ", -1)))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({"'', history", "--policy none, run"})
    void recoverInventsNoAircraft(String start, String source) throws IOException {
        Invocation run = run("recover", "--carrier ZA --swap 0 --scenarios 1 " + start);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Invocation.summary(folder.resolve("out")).get("disruptions").asText())
                .isEqualTo(source);
        assertThat(Files.readAllLines(folder.resolve("out/recovery.csv")))
                .noneMatch(line -> line.contains("gone"))
                .filteredOn(line -> line.startsWith("late,"))
                .singleElement()
                .asString()
                .doesNotContain("untailed", "N1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--policy none", "--policy paper"})
    void rerouteGivesNobodyACancelledFlight(String start) throws IOException {
        Invocation run = run("reroute", "--flight late --delays 400 " + start);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.readString(folder.resolve("out/moves.csv")))
                .contains("untailed")
                .doesNotContain("gone");
    }

    @Test
    void whatCannotBeStudiedIsRefused() throws IOException {
        assertThat(run("reroute", "--flight gone --delays 60").err()).contains("it is cancelled on this day");
    }
}
