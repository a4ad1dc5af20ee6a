package org.gatehold.endtime.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gatehold.Cases.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gatehold.Cases;
import org.gatehold.endtime.DesignCharts;
import org.gatehold.endtime.response.DelayCosts;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

class DesignTest {
    private static final Program PROGRAM =
            Program.of("SFO", at("12:00"), at("13:00"), List.of(2)).withRates(List.of(2), 60);

    /** Four flights an hour for three hours, each an hour long. */
    private static Scenario steady() {
        Cases day = new Cases();
        for (int i = 0; i < 12; i++) {
            day.flight("f" + i, "T" + i, "LAX", "SFO", clock(660 + 15 * i), clock(720 + 15 * i), 100)
                    .book(80, "f" + i, null);
        }
        return day.build();
    }

    private static String clock(int minute) {
        return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
    }

    private static EndTimeDesign run(double trueHours) {
        return new DesignRun(PROGRAM, List.of(1.0, 2.0, 4.0), List.of(trueHours), DelayCosts.USUAL, 0.4)
                .run(steady(), new StopSignal(), progress -> {});
    }

    @Test
    void aKnownEndIsTheBestPlannedEnd() {
        EndTimeDesign design = run(2);
        assertThat(design.options())
                .extracting(option -> Math.signum(option.sum(EndTimeDesign.Cost::unplanned)))
                .containsExactly(1.0, 0.0, -1.0);
        assertThat(design.centralised().orElseThrow().hours()).isEqualTo(2);
        assertThat(design.systemOptimal().orElseThrow().hours()).isEqualTo(2);
        assertThat(design.voted().orElseThrow().hours()).isEqualTo(2);
    }

    @Test
    void endingTooEarlyCostsTimeInTheAir() {
        EndTimeDesign design = run(2);
        assertThat(design.options().get(0).centralised())
                .isGreaterThan(1.5 * design.options().get(1).centralised());
    }

    @Test
    void aStopKeepsTheFinishedDurations() {
        StopSignal stop = new StopSignal();
        List<EndTimeDesign> streamed = new ArrayList<>();
        EndTimeDesign design = new DesignRun(PROGRAM, List.of(1.0, 2.0, 3.0), List.of(2.0), DelayCosts.USUAL, 0.4)
                .run(steady(), stop, progress -> {
                    streamed.add(progress);
                    stop.stop();
                });
        assertThat(streamed).containsExactly(design);
        assertThat(design.options()).hasSize(1);
    }

    @Test
    void theFrontierHasTheValuesOfAppendixB7() {
        assertThat(Frontier.SFO.utilisation(2)).isCloseTo(1, within(1e-9));
        assertThat(Frontier.SFO.utilisation(4)).isCloseTo(0.9463, within(5e-5));
        assertThat(Frontier.SFO.utilisation(6)).isCloseTo(0.8630, within(5e-5));
        assertThat(Frontier.SFO.predictability(2)).isCloseTo(1 / 3.0, within(1e-9));
        assertThat(Frontier.SFO.predictability(4)).isCloseTo(5 / 6.0, within(1e-9));
        assertThat(Frontier.SFO.predictability(6)).isCloseTo(1, within(1e-9));
    }

    @Test
    void aMarginInsideTheGapNamesNoWinner() {
        List<EndTimeDesign.Option> options = List.of(
                new EndTimeDesign.Option(1, List.of(new EndTimeDesign.Cost(100, 0, 200, 100, 0, 0)), 1),
                new EndTimeDesign.Option(2, List.of(new EndTimeDesign.Cost(102, 0, 200, 97, 0, 0)), 2),
                new EndTimeDesign.Option(3, List.of(new EndTimeDesign.Cost(110, 0, 200, 105, 0, 0)), 3));
        EndTimeDesign design =
                new EndTimeDesign(PROGRAM, 3, List.of(new EndTimeDesign.Carrier("ZA", 5)), options, Frontier.SFO, 0.4);
        assertThat(design.contenders()).isEqualTo(options.subList(0, 2));
        assertThat(design.voteContenders()).isEqualTo(options.subList(0, 2));
        assertThat(DesignCharts.sentence(design))
                .contains("1 and 2 h cannot be told apart")
                .doesNotContain("least cost");
    }
}
