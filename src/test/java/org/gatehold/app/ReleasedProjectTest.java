package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.Ordering;
import org.gatehold.files.JsonFile;
import org.gatehold.files.plan.LeversJson;
import org.gatehold.files.project.DayRecordFile;
import org.gatehold.files.project.Preferences;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.operations.desk.DecisionCheck;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.operations.desk.ExerciseFile;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.teaching.LessonFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a release saved opens whole. No command shows all that these files hold, so this calls the readers. */
class ReleasedProjectTest {
    private static final Path SAVED = Recording.FOLDER.resolve("in/project.gatehold");
    private static final Path REVISED = Recording.FOLDER.resolve("in/revised.gatehold");
    private static final Path FLOWN = Recording.FOLDER.resolve("in/flown.gatehold");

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
    void allThreeKindsOfHoldMeantEveryOrderButNoLongerDo(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("levers.json"), "{\"orders\": [\"edct\", \"metering\", \"airline\"]}");
        assertThat(LeversJson.read(new JsonFile(file, new ArrayList<>())).ordering())
                .isEqualTo(Ordering.USUAL);

        ObjectNode json = new ObjectMapper().createObjectNode();
        LeversJson.write(Levers.USUAL.withOrdering(Ordering.USUAL.holdingOnly()), json);
        Files.writeString(file, json.toString());
        assertThat(LeversJson.read(new JsonFile(file, new ArrayList<>()))
                        .ordering()
                        .kinds())
                .isEqualTo(Ordering.HOLDS_ALONE);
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

    @Test
    void itKeepsItsRulesBufferAndFairness() {
        var levers = ProjectFile.open(REVISED).levers();
        assertThat(levers.rules()).hasToString("operational");
        assertThat(levers.bufferMinutes()).isEqualTo(10);
        assertThat(levers.fairness().among()).hasToString("airline");
        assertThat(levers.fairness().maxExtraMinutes()).isEqualTo(60);
    }

    @Test
    void itKeepsTheProgramInForce() {
        assertThat(ProjectFile.open(REVISED).scenario().programs())
                .singleElement()
                .satisfies(program -> {
                    assertThat(program.airport()).isEqualTo("ORD");
                    assertThat(List.of(program.issued(), program.from(), program.until()))
                            .containsExactly(at("10:00"), at("14:00"), at("16:00"));
                    assertThat(program.rates()).containsExactly(3, 3);
                    assertThat(program.rateAfter()).isEqualTo(10);
                    assertThat(program.exemptions()).containsExactly("ZA101");
                    assertThat(program.exemptMinutes()).isEqualTo(15);
                });
    }

    @Test
    void itKeepsWhatWasSetForEachFeature() {
        assertThat(ProjectFile.open(REVISED).inputs())
                .containsEntry("forecast", Map.of("airport", "ORD", "clears", "14:30Z=0.5,15:30Z=0.5"))
                .containsEntry("recover", Map.of("carrier", "ZA", "scenarios", "3"))
                .containsEntry("design", Map.of("durations", "1,2"))
                .containsEntry("slots", Map.of("assign", "own-slots"))
                .containsEntry("dollars", Map.of("flight-minute", "55", "passenger-hour", "47"))
                .containsEntry("report", Map.of("note", "Für the morning shift"))
                .containsEntry("weather-reports", Map.of("minima", "1000/3,ORD=1500/4"));
    }

    @Test
    void aLessonKeepsItsStepsWithTheirScenariosAndLevers() {
        var lesson = LessonFile.open(Recording.FOLDER.resolve("in/chicago.lesson"));
        assertThat(lesson.title()).isEqualTo("Holding at Chicago");
        assertThat(lesson.steps())
                .extracting(step -> List.of(step.heading(), step.view().toString(), step.airport(), step.flight()))
                .containsExactly(
                        List.of("Who waits?", "story", "ORD", "ZB105"),
                        List.of("Under a program", "true-demand", "ORD", ""));
        var first = lesson.steps().get(0);
        assertThat(List.of(first.text(), first.question(), first.answer()))
                .containsExactly("Five flights want one slot.", "Which goes first?", "The fullest.");
        assertThat(first.levers().rho()).isEqualTo(0.02);
        assertThat(first.scenario())
                .isEqualTo(ProjectFile.open(Recording.FOLDER.resolve("in/day")).scenario());
        var revised = ProjectFile.open(REVISED);
        var unrevised = revised.scenario()
                .withProgramHistories(List.of())
                .withTraffic(Map.of())
                .withCancelledFlights(Set.of());
        assertThat(lesson.steps().get(1).scenario()).isEqualTo(unrevised.withCapacity(unrevised.programsAsCapacity()));
        assertThat(lesson.steps().get(1).levers())
                .isEqualTo(revised.levers()
                        .withOrdering(revised.levers().ordering().withKinds(Ordering.HOLDS_ALONE)));
    }

    @Test
    void itKeepsTheDayThatWasFlown() {
        var project = ProjectFile.open(FLOWN);
        assertThat(project.day().decisions())
                .extracting(decision -> decision.time())
                .containsExactly(at("11:00"), at("12:10"), at("13:00"));
        assertThat(Exercise.own(project.scenario(), project.day()).isDayOf(project.day()))
                .isTrue();
        assertThat(project.scenario().cancelledFlights()).containsExactlyInAnyOrder("ZA104", "ZB105");
        assertThat(project.scenario().addedFlights())
                .extracting(flight -> flight.carrier())
                .containsOnly("Foreign", "Pop-up");
    }

    @Test
    void itsProgramsRatesBecomeItsCapacity() {
        var capacities = new Capacities(ProjectFile.open(FLOWN).scenario().withPrograms(List.of()));
        // Periods from 12:00: the issue at 14:00, its revision at 14:30, the rate after 16:00, and fair weather from
        // 22:00.
        assertThat(Stream.of(8, 10, 15, 16, 39, 40)
                        .map(period -> capacities.called("ORD", period))
                        .map(row -> row == null ? -1 : (int) row.arrivalsPerHour()))
                .containsExactly(4, 6, 6, 10, 10, -1);
    }

    @Test
    void eachHandInStillBelongsToItsBuiltInExercise() {
        for (String name : List.of("late-fog", "closed-runway", "cancelled-bank")) {
            var day = DayRecordFile.read(Recording.FOLDER.resolve("in/hand-ins/" + name + ".day"));
            var exercise = ExerciseFile.builtInFor(day).orElseThrow();
            assertThat(day.decisions()).isNotEmpty();
            DecisionCheck.require(name, day.decisions(), exercise.days().world());
        }
    }

    @Test
    void anExerciseKeepsItsSurprisesAndItsHandIns(@TempDir Path folder) {
        var exercise = ExerciseFile.open(Recording.FOLDER.resolve("in/class/chicago.exercise"));
        var day = DayRecordFile.read(Recording.FOLDER.resolve("in/class/chicago.day"));
        assertThat(exercise.briefing()).isEqualTo("Low cloud covers Chicago.");
        assertThat(exercise.surprises()).hasSize(3);
        assertThat(exercise.scenario()).isEqualTo(ProjectFile.open(FLOWN).scenario());
        assertThat(exercise.isDayOf(day)).isTrue();
        ExerciseFile.write(exercise, folder.resolve("again.exercise"));
        assertThat(ExerciseFile.open(folder.resolve("again.exercise")).isDayOf(day))
                .isTrue();
    }

    @Test
    void thePreferencesAreAllRemembered() {
        var preferences = Preferences.read(Recording.FOLDER.resolve("in/home"));
        assertThat(List.of(preferences.dark(), preferences.localTime(), preferences.toured()))
                .containsOnly(true);
        assertThat(preferences.size()).isEqualTo(new Preferences.WindowSize(1400, 800, true));
        assertThat(preferences.recent()).containsExactly(Path.of("revised.gatehold"), Path.of("day"));
    }

    private static Instant at(String time) {
        return Instant.parse("2025-06-12T" + time + ":00Z");
    }
}
