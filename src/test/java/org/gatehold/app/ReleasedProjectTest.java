package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherOverride;
import org.junit.jupiter.api.Test;

/** A project that the release saved opens whole. No command shows its levers or runs, so this calls the reader. */
class ReleasedProjectTest {
    private static final Path SAVED = Recording.FOLDER.resolve("in/project.gatehold");

    @Test
    void itKeepsEveryLever() {
        var levers = ProjectFile.open(SAVED).levers();
        assertThat(levers.rho()).isEqualTo(0.002);
        assertThat(levers.measure()).hasToString("actual");
        assertThat(levers.lookAhead().minutes()).isEqualTo(90);
        assertThat(levers.method()).hasToString("exact-from-fast");
        assertThat(levers.timeLimit()).isEqualTo(Duration.ofMillis(2500));
        assertThat(levers.seed()).isEqualTo(7);
        assertThat(levers.against()).hasToString("rbs");
        assertThat(levers.weather()).isEqualTo(new WeatherOverride("IMC", List.of("ORD"), at("13:00"), at("15:00")));
    }

    @Test
    void itKeepsItsScenarioAndPins() {
        var scenario = ProjectFile.open(SAVED).scenario();
        assertThat(scenario.about().name()).isEqualTo("A dozen flights at Chicago");
        assertThat(scenario.settings().cancellationCost()).isEqualTo(30.0);
        assertThat(scenario.itineraries()).hasSize(15);
        assertThat(scenario.airports()).hasSize(9);
        assertThat(scenario.envelopes()).hasSize(2);
        assertThat(scenario.weather()).hasSize(1);
        assertThat(scenario.flights())
                .hasSize(12)
                .filteredOn(flight -> flight.pinnedDelayMinutes() != null)
                .extracting(flight -> flight.id(), flight -> flight.pinnedDelayMinutes())
                .containsExactly(tuple("ZA101", 0), tuple("ZB103", 45));
    }

    @Test
    void itKeepsARunOnAnOlderVersionOfTheScenario() {
        var run = ProjectFile.open(SAVED).runs().get(0);
        assertThat(run.name()).isEqualTo("Before the pins");
        assertThat(run.scenario().flights()).hasSize(12).allMatch(flight -> flight.pinnedDelayMinutes() == null);
        assertThat(run.scenario().settings().cancellationCost()).isNull();
        assertThat(run.result().levers().rho()).isEqualTo(0.02);
        assertThat(run.result().levers().lookAhead().wholeDay()).isTrue();
        assertThat(run.result().levers().weather()).isEqualTo(new WeatherEnd(at("14:30")));
        assertThat(run.result().objective()).isCloseTo(33.80223, within(1e-5));
        assertThat(run.result().provenOptimal()).isTrue();
    }

    @Test
    void itKeepsARunOnThePresentScenario() {
        var project = ProjectFile.open(SAVED);
        assertThat(project.runs()).hasSize(2);
        var run = project.runs().get(1);
        assertThat(run.name()).isEqualTo("Früh \"pinned\"");
        assertThat(run.scenario()).isEqualTo(project.scenario());
        assertThat(run.result().levers()).isEqualTo(project.levers());
        assertThat(run.result().objective()).isCloseTo(32.02374, within(1e-5));
        assertThat(run.result().lowerBound()).isCloseTo(28.80108, within(1e-5));
    }

    private static Instant at(String time) {
        return Instant.parse("2025-06-12T" + time + ":00Z");
    }
}
