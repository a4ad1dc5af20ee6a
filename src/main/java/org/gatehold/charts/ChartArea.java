package org.gatehold.charts;

import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/**
 * Where a chart will be drawn, so that it can show as much as fits and no more.
 *
 * @param typeScale 1 for ordinary type
 * @param zoomX the visible range, or null for the chart's own choice
 */
public record ChartArea(
        int width, int height, Theme theme, double typeScale, @Nullable Range zoomX, @Nullable Range zoomY) {

    public static ChartArea of(int width, int height, Theme theme) {
        return new ChartArea(width, height, theme, 1, null, null);
    }

    /** Too small for a subtitle. */
    public boolean cramped() {
        return height < 300 * typeScale;
    }
}
