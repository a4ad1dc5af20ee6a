package org.gatehold.planner.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.gatehold.RealDays;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.charts.comparison.RunFigure;
import org.gatehold.charts.comparison.RunMaker;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.files.DataTable;
import org.gatehold.files.project.Project;
import org.gatehold.flying.PassengerDelay;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.RunChoice;
import org.gatehold.inputs.Values;
import org.gatehold.policies.PolicyName;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

class DayReviewTest {
    private static final DollarRates RATES = DollarRates.of(Values.NONE);
    private static final Scenario SLOW = RealDays.landingEvery(4);
    private static final DisplayClock CLOCK = DisplayClock.of(SLOW, "ORD", false);

    private static RunSetUp opened(Scenario scenario) {
        return RunSetUp.of(DayChoice.opening(Project.of(scenario)));
    }

    private static DayReview review(Scenario scenario, DollarRates rates) {
        return DayReview.of(new RunMaker(), opened(scenario), "ORD", rates, new StopSignal(), Progress.NONE);
    }

    @Test
    void diversionsAreCountedApartFromCancellations() {
        WhatHappened real = review(SLOW, RATES).happened();

        assertThat(real.byCause().rows())
                .containsExactly(
                        List.of("Carrier", 1, 1.0, 0, 0),
                        List.of("Weather", 0, 0.0, 1, 0),
                        List.of("Airspace", 32, 26.0, 0, 0),
                        List.of("Security", 0, 0.0, 0, 0),
                        List.of("Late aircraft", 0, 0.5, 0, 0),
                        List.of("Not reported", 1, 2.0, 1, 2),
                        List.of("All", 34, 29.5, 2, 2));
        assertThat(real.byCarrier().rows())
                .containsExactly(
                        List.of("ZA", 40, 32, 26.0, 0, 0),
                        List.of("ZB", 5, 2, 3.5, 2, 2),
                        List.of("All", 45, 34, 29.5, 2, 2));
        // Three passengers are stranded alike, and one of them by a diversion.
        PassengerDelay lost = real.real().figures().passengers();
        assertThat(real.passengers())
                .contains("cancellations made " + Words.percent(2.0 / 3 * lost.cancellationMinutes() / lost.minutes()));
    }

    @Test
    void arrivalsAreCountedInTheHourOfTheScheduleAndInTheRealOne() {
        DataTable hours = review(SLOW, RATES)
                .arrivals(CLOCK)
                .draw()
                .apply(ChartArea.of(600, 400, Theme.LIGHT))
                .data();

        assertThat(hours.rows()).<Object>extracting(row -> row.get(1)).containsExactly(30L, 10L, 0L);
        assertThat(hours.rows()).<Object>extracting(row -> row.get(2)).containsExactly(15L, 15L, 10L);
    }

    @Test
    void theProgramThatIsNamedPaysWhenItIsFlownAsThePlannerFliesIt() throws Exception {
        DayReview review = review(SLOW, RATES);
        RunSetUp adopted = opened(SLOW.withPrograms(List.of(review.program().orElseThrow())));
        RunPair runs = new RunMaker()
                .pair(
                        adopted.withChoice(RunChoice.of(PolicyName.RBS)),
                        RunChoice.NONE,
                        new StopSignal(),
                        Progress.NONE,
                        picture -> {});
        Headline.Stat cost = RunFigure.DOLLARS.of(runs, RATES);

        assertThat(cost.value()).isLessThan(cost.baseline());
        assertThat(review.cases(List.of()).rows().subList(1, 3))
                .<Object>extracting(row -> row.get(4))
                .containsExactly(Words.rounded(cost.baseline()), Words.rounded(cost.value()));
        assertThat(review.advice(CLOCK)).contains("should have run from 15 Jan 14:00Z", "arrivals an hour");
        assertThat(review.sureness()).contains("8 other draws", "10% more");
    }

    @Test
    void noProgramIsNamedWhereNonePays() {
        DayReview quiet = review(RealDays.landingEvery(2), RATES);
        // The search still finds its program, but that saves no dollars.
        DayReview freeDelay = review(SLOW, new DollarRates(0, 0, 0));

        assertThat(List.of(quiet, freeDelay)).allSatisfy(review -> {
            assertThat(review.program()).isEmpty();
            assertThat(review.advice(CLOCK)).startsWith("No program at ORD");
        });
    }

    @Test
    void addedTrafficIsNoPartOfTheRecord() {
        DayReview filled = review(SLOW.withTraffic("ORD", new AddedTraffic(1, 2, 0, 1)), RATES);

        assertThat(filled.happened().flights()).startsWith("Of 45 flights");
        assertThat(filled.happened().passengers()).startsWith("On all 45 flights");
        assertThat(filled.arrivals(CLOCK).draw().apply(ChartArea.of(600, 400, Theme.LIGHT)).data().rows().stream()
                        .mapToLong(row -> (Long) row.get(1))
                        .sum())
                .isEqualTo(40);
    }

    @Test
    void aStopEndsIt() {
        StopSignal stop = new StopSignal();

        assertThatThrownBy(() -> DayReview.of(new RunMaker(), opened(SLOW), "ORD", RATES, stop, (share, doing) -> {
                    if (doing.startsWith("Searching")) {
                        stop.stop();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }
}
