package org.gatehold.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.stream.Stream;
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
    void aTimeIsReadAsItIsTold() {
        DisplayClock local = new DisplayClock(GRID, ZoneId.of("America/New_York"));

        for (int period = -8; period < 150; period += 7) {
            assertThat(local.read(local.dayAndTime(GRID.startOf(period)))).contains(GRID.startOf(period));
        }
        assertThat(local.read("0300")).contains(GRID.startOf(12));
        assertThat(local.read("07:00z")).contains(GRID.startOf(12));
        assertThat(Stream.of("9 Mar 02:30", "03:00 PDT", "3:00 pm", "25:00", "soon"))
                .allMatch(text -> local.read(text).isEmpty());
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
