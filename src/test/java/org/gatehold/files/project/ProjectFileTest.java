package org.gatehold.files.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.project.Project.KeptRun;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherOverride;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFileTest {
    @Test
    void aStudySavedInTheFirstReleasedFormatOpensWhole() {
        Project project = ProjectFile.open(Path.of("src/test/resources/format-1.gatehold"));
        assertThat(project.scenario())
                .isEqualTo(ScenarioReader.read(Path.of("src/test/resources/released/in/day"))
                        .require());
        assertThat(project.levers().rho()).isEqualTo(0.02);
        assertThat(project.runs()).extracting(Project.KeptRun::name).containsExactly("Kept");
        assertThat(project.runs().get(0).result().provenOptimal()).isTrue();
    }

    private static final Scenario TEACHING = Samples.read(Samples.TEACHING);
    private static final Instant NOON = Instant.parse("2025-06-12T14:30:00Z");

    @TempDir
    Path folder;

    private Path saved(Project project) {
        Path file = folder.resolve("work.gatehold");
        ProjectFile.write(project, file);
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
                .withMethod(SolverChoice.EXACT_FROM_FAST)
                .withTimeLimit(Duration.ofMillis(2500))
                .withWeather(new WeatherOverride("IMC", List.of("ORD"), null, NOON));
        Project project = new Project(
                edited,
                levers,
                List.of(
                        new KeptRun("früh \"1\"", TEACHING, before.levers(), Map.of(), before),
                        new KeptRun("cancelling", edited, after.levers(), Map.of("policy", "paper"), after)));
        Project read = ProjectFile.open(saved(project));
        assertThat(read.withRuns(List.of())).isEqualTo(project.withRuns(List.of()));
        for (int i = 0; i < 2; i++) {
            KeptRun kept = project.runs().get(i);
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
    void anAddedChartReopensAndADamagedOneIsNamed() throws Exception {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(4, 3, BufferedImage.TYPE_INT_RGB), "png", png);
        Project project = Project.of(TEACHING).withCharts(List.of(AddedChart.of("Arrivals", png.toByteArray())));
        Path file = saved(project);
        assertThat(ProjectFile.open(file)).isEqualTo(project);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("charts/0.png"), "not a picture");
        }
        assertThatThrownBy(() -> ProjectFile.open(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("Arrivals", "damaged");
    }

    @Test
    void aNewerOrDamagedStudyIsNamedAsSuch() throws Exception {
        Path file = saved(Project.of(TEACHING));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("study.json"), "{\"format\": 4}");
        }
        assertThatThrownBy(() -> ProjectFile.open(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Upgrade");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500));
        assertThatThrownBy(() -> ProjectFile.open(file))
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
        Path file = saved(Project.of(TEACHING));
        Process save = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Killed.class.getName(),
                        file.toString())
                .start();
        assertThat(save.waitFor()).isEqualTo(9);
        assertThat(ProjectFile.open(file)).isEqualTo(Project.of(TEACHING));
    }

    @Test
    void onlyACopyWhoseProcessHasGoneCountsAsLeftByACrash() throws Exception {
        Autosave rescue = new Autosave(folder);
        rescue.keep(Project.of(TEACHING));
        assertThat(rescue.leftByCrashes()).isEmpty();
        Path orphan = Files.move(saved(Project.of(TEACHING)), folder.resolve("unsaved-1-1.gatehold"));
        assertThat(rescue.leftByCrashes()).containsExactly(orphan);
    }
}
