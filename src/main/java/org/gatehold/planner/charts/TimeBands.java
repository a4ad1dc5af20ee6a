package org.gatehold.planner.charts;

import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Theme;
import org.gatehold.charts.comparison.TimesDisplay;
import org.gatehold.holding.Epoch;

/** What every chart with a time axis shows behind its data: the frozen past, the look-ahead and the selected time. */
final class TimeBands {
    private TimeBands() {}

    static void add(ChartBuilder builder, TimesDisplay display) {
        DisplayClock clock = display.clock();
        Epoch epoch = display.epoch();
        if (epoch != null) {
            builder.band(
                    "Frozen past",
                    clock.x(display.day().timetable().firstDeparture() - 1),
                    clock.x(epoch.now()),
                    Theme.faint(builder.theme.muted(), 0.2));
            builder.band(
                    "Look-ahead",
                    clock.x(epoch.now()),
                    clock.x(epoch.horizon()),
                    Theme.faint(builder.theme.planned(), 0.13));
        }
        Integer period = display.focus().period();
        if (period != null) {
            builder.rule("", (clock.x(period) + clock.x(period + 1)) / 2, builder.theme.ink(), ChartBuilder.DASHED);
        }
    }
}
