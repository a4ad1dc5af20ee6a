package org.gatehold.policies;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EnoughDaysTest {
    private static final double[] NONE = {1000, 3000, 2000, 5000};

    @Test
    void largeScenariosGetFewDays() {
        assertThat(EnoughDays.forFlights(900)).isEqualTo(new EnoughDays(8, 64));
        assertThat(EnoughDays.forFlights(6_000)).isEqualTo(new EnoughDays(8, 16));
        assertThat(EnoughDays.forFlights(20_000)).isEqualTo(EnoughDays.exactly(4));
        assertThat(EnoughDays.forFlights(200_000)).isEqualTo(EnoughDays.exactly(2));
    }

    @Test
    void aSteadySavingIsSettledHoweverMuchTheDaysDiffer() {
        assertThat(EnoughDays.settled(new double[] {900, 2890, 1905, 4900}, NONE))
                .isTrue();
        assertThat(EnoughDays.settled(new double[] {1100, 2600, 2050, 4850}, NONE))
                .isFalse();
    }

    @Test
    void noSavingIsSettledOnceTheIntervalIsNegligible() {
        assertThat(EnoughDays.settled(new double[] {1001, 2999, 2002, 4998}, NONE))
                .isTrue();
        assertThat(EnoughDays.settled(new double[] {1000}, new double[] {2000})).isFalse();
    }
}
