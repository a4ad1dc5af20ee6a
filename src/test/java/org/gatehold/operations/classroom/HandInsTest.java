package org.gatehold.operations.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gatehold.decisions.Levers;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.project.DayRecord;
import org.gatehold.files.project.DayRecordFile;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Sampling;
import org.gatehold.inputs.Values;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.operations.desk.ExerciseFile;
import org.gatehold.operations.desk.Surprise;
import org.gatehold.operations.desk.Yardsticks;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandInsTest {
    private static final Instant NOON = Instant.parse("2025-06-12T12:00:00Z");
    private static final Scenario DAY =
            ProjectFile.open(Path.of("sample-scenarios/teaching")).scenario();
    private static final Exercise SET = with(List.of());

    @TempDir
    Path folder;

    private static Exercise with(List<Surprise> surprises) {
        return new Exercise("Set", "Land them.", DAY, Levers.USUAL, Sampling.UNDISTURBED, surprises);
    }

    private static Exercise altered(Exercise set, UnaryOperator<Scenario> day, UnaryOperator<Levers> levers) {
        return new Exercise(
                set.title(),
                set.briefing(),
                day.apply(set.scenario()),
                levers.apply(set.levers()),
                set.sampling(),
                set.surprises());
    }

    private static Exercise easier(Exercise set) {
        return altered(set, day -> day.withSettings(day.settings().withMinConnectMinutes(1)), levers -> levers);
    }

    /** Release 1.0.0 saved only the first half of the fingerprint. */
    private void handIn(Exercise exercise, String name, boolean released) {
        DayRecord day = exercise.record(name, List.of());
        DayRecordFile.write(
                new DayRecord(
                        name,
                        day.exercise(),
                        day.fingerprint().substring(0, released ? 16 : 32),
                        day.levers(),
                        day.sampling(),
                        List.of()),
                folder.resolve(name + ".day"));
    }

    private HandIns.Chosen chosen() {
        return HandIns.read(folder, new StopSignal()).exercise(Values.NONE);
    }

    @Test
    void anExerciseWithNoSurprisesOpensAndIsNamed() {
        ExerciseFile.write(SET, folder.resolve("set.exercise"));
        handIn(SET, "ann", false);
        assertThat(chosen().exercise().surprises()).isEmpty();
        assertThat(chosen().source()).isEqualTo("set.exercise");
    }

    @Test
    void whateverChangesAScoreChangesTheFingerprint() {
        List<Flight> flights = DAY.flights();
        assertThat(Stream.of(
                                SET,
                                easier(SET),
                                altered(
                                        SET,
                                        day -> day.withFlights(flights.stream()
                                                .map(flight -> flight.withTurnMinutes(1))
                                                .toList()),
                                        levers -> levers),
                                altered(
                                        SET,
                                        day -> day.cancelling(
                                                Set.of(), Set.of(flights.get(0).id())),
                                        levers -> levers),
                                altered(SET, day -> day, levers -> levers.withBufferMinutes(5)),
                                altered(
                                        SET,
                                        day -> day,
                                        levers -> levers.withOrdering(
                                                levers.ordering().withKinds(Set.of()))))
                        .map(Exercise::fingerprint))
                .doesNotHaveDuplicates();
    }

    @Test
    void aBuiltInExerciseWinsOverAnAlteredCopy() {
        Exercise fog = ExerciseFile.builtIn("late-fog");
        ExerciseFile.write(easier(fog), folder.resolve("a.exercise"));
        handIn(fog, "ann", true);
        handIn(easier(fog), "bob", false);
        assertThat(chosen()).isEqualTo(new HandIns.Chosen(fog, null));
        assertThat(fog.isDayOf(DayRecordFile.read(folder.resolve("bob.day")))).isFalse();
    }

    @Test
    void twoCopiesThatDifferAreRefusedUnlessTheDaysTellThemApart() {
        ExerciseFile.write(easier(SET), folder.resolve("a.exercise"));
        ExerciseFile.write(SET, folder.resolve("set.exercise"));
        handIn(SET, "ann", false);
        assertThat(chosen().source()).isEqualTo("set.exercise");
        handIn(SET, "ann", true);
        assertThatThrownBy(this::chosen).hasMessageContaining("a.exercise and set.exercise");
    }

    @Test
    void aClosureLastsThroughLaterWeather() {
        Exercise shut = with(List.of(
                new Surprise.Closure(NOON, "Shut.", "ORD", 0, NOON.plusSeconds(4 * 3600)),
                new Surprise.Weather(NOON.plusSeconds(3600), "Fog.", "ORD", "IMC", NOON.plusSeconds(6 * 3600))));
        FlownDay flown =
                Yardsticks.of(shut, new StopSignal(), Progress.NONE).desk().fly(List.of(), new StopSignal());
        Exercise closedOnly = with(shut.surprises().subList(0, 1));
        FlownDay fair = Yardsticks.of(closedOnly, new StopSignal(), Progress.NONE)
                .desk()
                .fly(List.of(), new StopSignal());
        assertThat(flown.figures().circlingMinutes())
                .isGreaterThanOrEqualTo(fair.figures().circlingMinutes())
                .isPositive();
    }

    @Test
    void aFileThatUnpacksToTooMuchIsPassedOver() {
        Map<String, String> bombs = Map.of(
                "unpacks to more",
                "{},".repeat(3_000_000),
                "limit of 4 MB",
                "{},".repeat(1_500_000),
                "far more values",
                "{},".repeat(600_000));
        handIn(SET, "ann", false);
        ExerciseFile.write(SET, folder.resolve("set.exercise"));
        bombs.forEach((reason, text) -> {
            Map<String, AtomicFiles.Content> entries = new HashMap<>();
            Stream.of("surprises.csv", "scenario/itineraries.csv", "scenario/weather.csv")
                    .forEach(name -> entries.put(name, AtomicFiles.Content.of("")));
            entries.put("exercise.json", AtomicFiles.Content.of("{\"a\": [" + text + "]}"));
            AtomicFiles.write(folder.resolve("z.exercise"), AtomicFiles.zipped(entries));
            HandIns handIns = HandIns.read(folder, new StopSignal());
            assertThat(handIns.exercise(Values.NONE).source()).isEqualTo("set.exercise");
            assertThat(handIns.passedOver().get("z.exercise")).contains(reason);
        });
    }
}
