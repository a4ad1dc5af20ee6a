package org.gatehold.charts.comparison;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * What is selected, in every view at once.
 *
 * @param flight its place in the scenario, or {@link Timetable#NONE}
 * @param carrier blank for all
 * @param tail blank for all
 */
@RecordBuilder
public record Focus(String airport, int flight, @Nullable Integer period, String carrier, String tail)
        implements FocusBuilder.With {

    public static Focus on(String airport) {
        return new Focus(airport, Timetable.NONE, null, "", "");
    }

    @Override
    @SuppressWarnings("NullAway") // The generated method loses the component's @Nullable.
    public Focus withPeriod(@Nullable Integer changed) {
        return FocusBuilder.With.super.withPeriod(changed);
    }

    public boolean hasFlight() {
        return flight != Timetable.NONE;
    }
}
