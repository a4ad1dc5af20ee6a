package org.gatehold.teaching.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gatehold.app.Invocation;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.teaching.LessonFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each lesson's words lean on its figures coming out a certain way. */
class LessonTest {
    @Test
    void allocationGainsAtNoCostToFlights() throws Exception {
        List<SolvedStep> steps = solved("allocation");
        assertThat(steps.get(0).text()).contains("no flight is held");
        assertThat(steps.get(1).text()).contains("ZA2 waits 15 min and ZA3 waits 30 min", "172.5 hours");
        assertThat(steps.get(2).text())
                .contains("ZA1 waits 30 min and ZA2 waits 15 min", "120 hours are allocation and 0 are introduction");
        assertThat(steps.get(2).result().plan().flightCost())
                .isEqualTo(steps.get(1).result().plan().flightCost());
    }

    @Test
    void introductionHoldsOnlyPastTheTippingPoint() throws Exception {
        List<SolvedStep> steps = solved("introduction");
        assertThat(steps.get(0).text()).contains("45 passengers miss");
        assertThat(steps.get(1).text()).contains("no flight is held");
        assertThat(steps.get(2).text())
                .contains(
                        "ZA2 waits 30 min", "tips at rho 0.0056", "0 hours are allocation and 187.5 are introduction");
    }

    @Test
    void aShortLookAheadLetsTheLongFlightGo() throws Exception {
        List<SolvedStep> steps = solved("look-ahead");
        assertThat(steps.get(1).text()).contains("ZA2 waits 15 min and ZA3 waits 15 min");
        assertThat(steps.get(2).text()).contains("so ZA1 waits 15 min.");
        assertThat(steps.get(2).result().objective())
                .isLessThan(steps.get(1).result().objective());
    }

    @Test
    void onlyAnEarlyEndPutsDelayInTheAir() throws Exception {
        List<SolvedStep> steps = solved("end-time");
        assertThat(steps.get(0).text()).contains("and 0 in the air");
        assertThat(steps.get(1).text()).containsPattern("circle: [1-9]");
        assertThat(steps.get(2).result().objective())
                .isGreaterThan(steps.get(0).result().objective());
    }

    private static List<SolvedStep> solved(String name) throws Exception {
        return LessonFile.builtIn(name).solve(new StopSignal(), Progress.NONE);
    }

    @Test
    void substitutionKeepsEachAirlinesDelayAndMostOfTheGain() throws Exception {
        List<SolvedStep> steps = solved("fairness");
        assertThat(steps.get(0).text()).contains("ZA loses 60 min and ZB loses 30 min", "262.5 hours");
        assertThat(steps.get(1).text()).contains("ZA loses 45 min and ZB loses 45 min", "75 hours");
        assertThat(steps.get(2).text()).contains("ZA loses 60 min and ZB loses 30 min", "122.5 hours");
    }

    @Test
    void aSavedLessonOpensWholeAndADamagedOneIsRefused(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("own.lesson");
        for (String name : LessonFile.BUILT_IN) {
            LessonFile.write(LessonFile.builtIn(name), file);
            assertThat(LessonFile.open(file)).isEqualTo(LessonFile.builtIn(name));
        }
        assertThat(Invocation.of("lesson", file).out())
                .contains("Substituting within an airline")
                .doesNotContain("{");
        try (java.nio.file.FileSystem zip = java.nio.file.FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("steps/2.json"), "{\n\"airport\": \"XYZ\"}");
        }
        assertThat(Invocation.of("lesson", file).err()).contains("2.json", "line 2", "airport", "XYZ");
        Files.writeString(file, "not a zip");
        assertThat(Invocation.of("lesson", file).err()).contains("not a Gatehold lesson");
    }
}
