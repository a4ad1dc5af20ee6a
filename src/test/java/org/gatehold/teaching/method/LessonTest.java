package org.gatehold.teaching.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gatehold.Slow;
import org.gatehold.app.Invocation;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.charts.comparison.RunMaker;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.flying.FlownFigure;
import org.gatehold.inputs.RunChoice;
import org.gatehold.policies.PolicyName;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.teaching.LessonFile;
import org.gatehold.teaching.StepProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each lesson's words lean on its figures coming out a certain way. */
class LessonTest {
    private static final FlownFigure PASSENGERS = FlownFigure.PASSENGER_DELAY;
    private static final FlownFigure MISSED = FlownFigure.MISSED_CONNECTIONS;
    private static final FlownFigure CIRCLING = FlownFigure.CIRCLING;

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
        assertThat(steps.get(1).text()).containsPattern("in the air: [1-9]");
        assertThat(steps.get(2).result().objective())
                .isGreaterThan(steps.get(0).result().objective());
    }

    @Test
    @Slow
    void aProgramMovesDelayToTheGroundAndOnlyChoosingWhoWaitsHelpsPassengers() throws Exception {
        List<SolvedStep> steps = solved("why-a-program");
        Map<FlownFigure, Headline.Stat> flightsAlone = cards(steps.get(1));
        Map<FlownFigure, Headline.Stat> chosen = cards(steps.get(2));
        assertThat(flightsAlone.get(CIRCLING).value())
                .isLessThan(flightsAlone.get(CIRCLING).baseline() / 2);
        assertThat(flightsAlone.get(PASSENGERS).value())
                .isGreaterThan(flightsAlone.get(PASSENGERS).baseline());
        assertThat(chosen.get(PASSENGERS).value())
                .isLessThan(chosen.get(PASSENGERS).baseline());
        assertThat(steps.get(0).text())
                .contains(
                        "for " + without(chosen, CIRCLING) + " hours",
                        "lose " + without(chosen, PASSENGERS),
                        "50 days");
        assertThat(steps.get(1).text())
                .contains("hours to " + with(flightsAlone, CIRCLING), "lose " + with(flightsAlone, PASSENGERS));
        assertThat(steps.get(2).text())
                .contains("lose " + with(chosen, PASSENGERS), "airborne holding is " + with(chosen, CIRCLING));
    }

    @Test
    @Slow
    void aBufferIsWorseOnPaperAndBetterFlown() throws Exception {
        List<SolvedStep> steps = solved("paper-and-flown");
        SolvedStep tight = steps.get(1);
        SolvedStep buffered = steps.get(2);
        assertThat(tight.result().provenOptimal()).isTrue();
        assertThat(steps.get(0).text()).contains("promises 180 hours", "with 0 missed");
        assertThat(buffered.result().passengers().hours())
                .isGreaterThan(tight.result().passengers().hours());
        assertThat(cards(buffered).get(PASSENGERS).value())
                .isLessThan(cards(tight).get(PASSENGERS).value());
        for (SolvedStep step : List.of(tight, buffered)) {
            Map<FlownFigure, Headline.Stat> cards = cards(step);
            assertThat(step.text())
                    .contains(
                            Words.number(step.result().passengers().hours()) + " hours",
                            with(cards, PASSENGERS) + " hours",
                            with(cards, MISSED) + " miss");
        }
    }

    /** The means that Compare gives the plan and no program, when the step is opened in the planner. */
    private static Map<FlownFigure, Headline.Stat> cards(SolvedStep step) throws Exception {
        RunSetUp setUp = RunSetUp.of(StepProject.of(step)).withMade(step.result());
        Map<FlownFigure, Headline.Stat> means = new EnumMap<>(FlownFigure.class);
        new RunMaker()
                .sample(
                        List.of(setUp.withChoice(RunChoice.of(PolicyName.PLAN)), setUp.withChoice(RunChoice.NONE)),
                        new StopSignal(),
                        both -> {
                            for (FlownFigure figure : List.of(PASSENGERS, MISSED, CIRCLING)) {
                                means.put(
                                        figure,
                                        new Headline.Stat(
                                                figure.label(),
                                                "",
                                                both.get(0).stream()
                                                        .mapToDouble(figure::of)
                                                        .average()
                                                        .orElseThrow(),
                                                both.get(1).stream()
                                                        .mapToDouble(figure::of)
                                                        .average()
                                                        .orElseThrow()));
                            }
                        });
        return means;
    }

    private static String with(Map<FlownFigure, Headline.Stat> cards, FlownFigure card) {
        return Words.number(cards.get(card).value());
    }

    private static String without(Map<FlownFigure, Headline.Stat> cards, FlownFigure card) {
        return Words.number(cards.get(card).baseline());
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
                .contains("A worse plan that flies better")
                .doesNotContain("{");
        try (java.nio.file.FileSystem zip = java.nio.file.FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("steps/2.json"), "{\n\"airport\": \"XYZ\"}");
        }
        assertThat(Invocation.of("lesson", file).err()).contains("2.json", "line 2", "airport", "XYZ");
        Files.writeString(file, "not a zip");
        assertThat(Invocation.of("lesson", file).err()).contains("not a Gatehold lesson");
    }
}
