package org.gatehold.teaching.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Each lesson's words lean on its figures coming out a certain way. */
class LessonTest {
    @Test
    void allocationGainsAtNoCostToFlights() throws Exception {
        List<Step> steps = Lesson.ALLOCATION.steps();
        assertThat(steps.get(0).text()).contains("no flight is held");
        assertThat(steps.get(1).text()).contains("ZA2 waits 15 min and ZA3 waits 30 min", "172.5 hours");
        assertThat(steps.get(2).text())
                .contains("ZA1 waits 30 min and ZA2 waits 15 min", "120 hours are allocation and 0 are introduction");
        assertThat(steps.get(2).result().plan().flightCost())
                .isEqualTo(steps.get(1).result().plan().flightCost());
    }

    @Test
    void introductionHoldsOnlyPastTheTippingPoint() throws Exception {
        List<Step> steps = Lesson.INTRODUCTION.steps();
        assertThat(steps.get(0).text()).contains("45 passengers miss");
        assertThat(steps.get(1).text()).contains("no flight is held", "tips at rho 0.0056");
        assertThat(steps.get(2).text()).contains("ZA2 waits 30 min", "0 hours are allocation and 187.5 are introduction");
    }

    @Test
    void aShortLookAheadLetsTheLongFlightGo() throws Exception {
        List<Step> steps = Lesson.LOOK_AHEAD.steps();
        assertThat(steps.get(1).text()).contains("ZA2 waits 15 min and ZA3 waits 15 min");
        assertThat(steps.get(2).text()).contains("so ZA1 waits 15 min.");
        assertThat(steps.get(2).result().objective())
                .isLessThan(steps.get(1).result().objective());
    }

    @Test
    void onlyAnEarlyEndPutsDelayInTheAir() throws Exception {
        List<Step> steps = Lesson.END_TIME.steps();
        assertThat(steps.get(0).text()).contains("and 0 in the air");
        assertThat(steps.get(1).text()).containsPattern("circle: [1-9]");
        assertThat(steps.get(2).result().objective())
                .isGreaterThan(steps.get(0).result().objective());
    }
}
