package org.gatehold.planner.charts;

import static org.assertj.core.api.Assertions.assertThat;

import org.gatehold.Cases;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Theme;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.decisions.Levers;
import org.gatehold.files.scenario.Samples;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;

class StoryTest {
    private static final ChartArea SLIDE = ChartArea.of(960, 540, Theme.LIGHT);

    /** The small flight is held, so that the large one lands first. */
    private static PlanDisplay display(int now) {
        Scenario scenario = new Cases()
                .envelope("HUB", "VMC", 4, 40)
                .flight("small", "", "AAA", "HUB", "08:00", "09:00", 50)
                .flight("large", "", "BBB", "HUB", "08:01", "09:01", 200)
                .book(40, "small", null)
                .book(180, "large", null)
                .build();
        SampledDays days = new SampledDays(scenario, Sampling.UNDISTURBED);
        Policy holding = (known, tower) -> {
            tower.hold(0, days.world().departure(0) + 30, OrderKind.EDCT, "It has the fewest passengers.");
            return Policy.NEVER;
        };
        return new PlanDisplay(
                RunPair.of(
                        Run.flown("Live plan", Levers.USUAL, days, days.fly(0, holding), Day.of(scenario), now),
                        Run.flown("No program", Levers.USUAL, days, days.fly(0, Policy.NONE))),
                Focus.on("HUB"),
                false);
    }

    @Test
    void theLongestHoldIsShownWithItsOrderAndWhoTookItsPlace() {
        Figure slide = StoryChart.draw(display(Run.OVER), SLIDE);

        assertThat(slide.title()).isEqualTo("small is held 30 min. Its passengers lose 20 h against No program.");
        assertThat(slide.summary())
                .contains(
                        "lands 30 min late: 30 min held by orders. Under No program it lands on time.",
                        "EDCT until 08:30Z, given before the day. It has the fewest passengers.",
                        "large takes its place at HUB with 180 passengers to its 40, and lands 14 min sooner",
                        "They save 42 h.");
        assertThat(GainCharts.sentence(display(Run.OVER)))
                .isEqualTo("Allocation saves passengers 22 h. Introduction saves passengers 0 h.");
    }

    @Test
    void whatHasNotHappenedIsOnlyExpected() {
        assertThat(WhyLate.of(display(8 * 60 + 45), 0)).contains("is expected to land 30 min late");
        assertThat(StoryChart.draw(display(8 * 60 + 45), SLIDE).title()).isEqualTo("small is held 30 min.");
        assertThat(GainCharts.waterfall(display(8 * 60 + 45), SLIDE).data().rows())
                .isEmpty();
    }

    @Test
    void aBusyHubShowsOneBankWithTheSelectedFlightAndNoLabelAmongItsLines() {
        SampledDays days = new SampledDays(Samples.read(Samples.FOG), Sampling.UNDISTURBED);
        Run run = Run.flown("No program", Levers.USUAL, days, days.fly(0, Policy.NONE));
        Day day = run.times().day();
        for (int f = 0; f < day.size(); f += 17) {
            Flight flight = day.flight(f);
            Focus focus = Focus.on(flight.origin()).withFlight(f);
            Figure network = TimeSpaceChart.draw(new PlanDisplay(RunPair.of(run, run), focus, false), SLIDE);

            assertThat(network.data().rows())
                    .hasSizeLessThanOrEqualTo(12)
                    .allMatch(row -> row.contains(flight.origin()))
                    .anyMatch(row -> row.contains(flight.id()));
            assertThat(network.chart().getXYPlot().getAnnotations()).isEmpty();
        }
    }
}
