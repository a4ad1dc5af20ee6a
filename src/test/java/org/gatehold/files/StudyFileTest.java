package org.gatehold.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.gatehold.files.Study.KeptRun;
import org.gatehold.holding.Levers;
import org.gatehold.holding.LookAhead;
import org.gatehold.holding.Method;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherOverride;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyFileTest {
    @Test
    void aStudySavedInTheFirstReleasedFormatOpensWhole() {
        Study study = StudyFile.open(Path.of("src/test/resources/format-1.gatehold"));
        assertThat(study.scenario()).isEqualTo(Samples.read(Samples.TEACHING));
        assertThat(study.levers().rho()).isEqualTo(0.02);
        assertThat(study.runs()).extracting(Study.KeptRun::name).containsExactly("Kept");
        assertThat(study.runs().get(0).result().provenOptimal()).isTrue();
    }

    private static final Scenario TEACHING = Samples.read(Samples.TEACHING);
    private static final Instant NOON = Instant.parse("2025-06-12T14:30:00Z");

    @TempDir
    Path folder;

    private Path saved(Study study) {
        Path file = folder.resolve("work.gatehold");
        StudyFile.write(study, file);
        return file;
    }

    @Test
    void aStudyReopensWithItsLeversAndRunsOfOlderVersions() throws Exception {
        Scenario edited = TEACHING.withSettings(TEACHING.settings().withCancellationCost(3.0));
        Result before = new Planner(TEACHING).plan(Levers.USUAL.withWeather(new WeatherEnd(NOON)));
        Result after = new Planner(edited).plan(Levers.USUAL.baseline());
        Levers levers = Levers.USUAL
                .withRho(0.0002)
                .withMeasure(DelayMeasure.ACTUAL)
                .withLookAhead(new LookAhead(90))
                .withMethod(Method.EXACT_FROM_FAST)
                .withTimeLimit(Duration.ofMillis(2500))
                .withWeather(new WeatherOverride("IMC", List.of("ORD"), null, NOON));
        Study study = new Study(
                edited,
                levers,
                List.of(new KeptRun("früh \"1\"", TEACHING, before), new KeptRun("cancelling", edited, after)));
        Study read = StudyFile.open(saved(study));
        assertThat(read.withRuns(List.of())).isEqualTo(study.withRuns(List.of()));
        for (int i = 0; i < 2; i++) {
            KeptRun kept = study.runs().get(i);
            KeptRun back = read.runs().get(i);
            assertThat(List.of(
                            back.name(),
                            back.scenario(),
                            back.result().levers(),
                            back.result().objective(),
                            back.result().lowerBound()))
                    .isEqualTo(List.of(
                            kept.name(),
                            kept.scenario(),
                            kept.result().levers(),
                            kept.result().objective(),
                            kept.result().lowerBound()));
            assertThat(back.result()
                            .plan()
                            .plan()
                            .sameTimesAs(kept.result().plan().plan()))
                    .isTrue();
        }
    }

    @Test
    void aNewerOrDamagedStudyIsNamedAsSuch() throws Exception {
        Path file = saved(Study.of(TEACHING));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("study.json"), "{\"format\": 2}");
        }
        assertThatThrownBy(() -> StudyFile.open(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Upgrade");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500));
        assertThatThrownBy(() -> StudyFile.open(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged");
    }

    /** Dies halfway through writing over a file. */
    static final class Killed {
        public static void main(String[] arguments) {
            AtomicFiles.write(Path.of(arguments[0]), out -> {
                out.write(new byte[100_000]);
                out.flush();
                Runtime.getRuntime().halt(9);
            });
        }

        private Killed() {}
    }

    @Test
    void aSaveKilledHalfwayLeavesTheOldStudyWhole() throws Exception {
        Path file = saved(Study.of(TEACHING));
        Process save = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Killed.class.getName(),
                        file.toString())
                .start();
        assertThat(save.waitFor()).isEqualTo(9);
        assertThat(StudyFile.open(file)).isEqualTo(Study.of(TEACHING));
    }

    @Test
    void onlyACopyWhoseProcessHasGoneCountsAsLeftByACrash() throws Exception {
        Rescue rescue = new Rescue(folder);
        rescue.keep(Study.of(TEACHING));
        assertThat(rescue.leftByCrashes()).isEmpty();
        Path orphan = Files.move(saved(Study.of(TEACHING)), folder.resolve("unsaved-1-1.gatehold"));
        assertThat(rescue.leftByCrashes()).containsExactly(orphan);
    }
}
