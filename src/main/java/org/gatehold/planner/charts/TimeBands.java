package org.gatehold.planner.charts;

import java.time.Duration;
import java.time.Instant;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.Run;

/** What every chart with a time axis shows behind its data: a line for now, the look-ahead and the selected time. */
final class TimeBands {
    private TimeBands() {}

    static void add(ChartBuilder builder, PlanDisplay display) {
        DisplayClock clock = display.clock();
        if (display.now() != Run.OVER) {
            Instant now = display.times().day().grid().startOf(display.now());
            builder.rule("Now", TimeSpaceBuilder.x(now), builder.theme.ink(), ChartBuilder.SOLID);
            if (display.lookAheadMinutes() > 0) {
                builder.band(
                        "Look-ahead",
                        TimeSpaceBuilder.x(now),
                        TimeSpaceBuilder.x(now.plus(Duration.ofMinutes(display.lookAheadMinutes()))),
                        Theme.faint(builder.theme.planned(), 0.1));
            }
        }
        Integer period = display.focus().period();
        if (period != null) {
            builder.rule("", (clock.x(period) + clock.x(period + 1)) / 2, builder.theme.ink(), ChartBuilder.DASHED);
        }
    }
}
