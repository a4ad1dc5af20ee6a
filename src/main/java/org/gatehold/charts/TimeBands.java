package org.gatehold.charts;

import org.gatehold.holding.Epoch;

/** What every chart with a time axis shows behind its data: the frozen past, the look-ahead and the selected time. */
final class TimeBands {
    private TimeBands() {}

    static void add(Sketch sketch, Scene scene) {
        Clock clock = scene.clock();
        Epoch epoch = scene.epoch();
        if (epoch != null) {
            sketch.band(
                    "Frozen past",
                    clock.x(scene.day().timetable().firstDeparture() - 1),
                    clock.x(epoch.now()),
                    Theme.faint(sketch.theme.muted(), 0.2));
            sketch.band(
                    "Look-ahead",
                    clock.x(epoch.now()),
                    clock.x(epoch.horizon()),
                    Theme.faint(sketch.theme.planned(), 0.13));
        }
        Integer period = scene.focus().period();
        if (period != null) {
            sketch.rule("", (clock.x(period) + clock.x(period + 1)) / 2, sketch.theme.ink(), Sketch.DASHED);
        }
    }
}
