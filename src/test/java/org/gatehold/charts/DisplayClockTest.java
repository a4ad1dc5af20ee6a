package org.gatehold.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.gatehold.scenario.TimeGrid;
import org.jfree.chart.axis.ValueAxis;
import org.junit.jupiter.api.Test;

class DisplayClockTest {
    private static final TimeGrid GRID = new TimeGrid(Instant.parse("2025-03-09T04:00:00Z"), 15);
    private static final DisplayClock UTC = new DisplayClock(GRID, ZoneOffset.UTC);

    @Test
    void localTimeFollowsTheChangeToSummerTime() {
        DisplayClock local = new DisplayClock(GRID, ZoneId.of("America/New_York"));
        assertThat(local.dayAndTime(GRID.start())).isEqualTo("8 Mar 23:00 EST");
        assertThat(local.time(11)).isEqualTo("01:45 EST");
        assertThat(local.time(12)).isEqualTo("03:00 EDT");
        assertThat(UTC.time(12)).isEqualTo("07:00Z");
    }

    @Test
    void aPlaceOnTheAxisBelongsToThePeriodItIsIn() {
        for (int period = -3; period < 100; period++) {
            assertThat(UTC.periodAt(UTC.x(period))).isEqualTo(period);
            assertThat(UTC.periodAt(UTC.x(period) - 1)).isEqualTo(period - 1);
        }
    }

    @Test
    void aTimeAxisNamesItsZoneAndIsNeverEmpty() {
        ValueAxis axis = Axes.time(UTC, 4, 4);
        assertThat(axis.getLabel()).isEqualTo("Time (UTC)");
        assertThat(axis.getRange().getLength()).isEqualTo(15 * 60_000);
    }
}
