package org.gatehold.planner.charts;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.Program;

/** The handles by which an airport's acceptance rate is dragged on the chart of arrivals, and what a drag does. */
public final class RateHandles {
    private static final double SIZE = 10;

    private RateHandles() {}

    /** One for each run of periods with the same rate. It stands a quarter of the way along, clear of a program's. */
    static void add(ChartBuilder builder, PlanDisplay display, int first, int end, int binMinutes) {
        Capacities capacities = display.day().capacities();
        String airport = display.focus().airport();
        DisplayClock clock = display.clock();
        List<ChartBuilder.Dot> handles = new ArrayList<>();
        int from = first;
        for (int period = first + 1; period <= end; period++) {
            Integer rate = capacities.acceptanceRate(airport, from);
            if (period == end || !Objects.equals(rate, capacities.acceptanceRate(airport, period))) {
                if (rate != null && rate <= Program.HIGHEST_RATE) {
                    handles.add(new ChartBuilder.Dot(
                            0.75 * clock.x(from) + 0.25 * clock.x(period),
                            rate * binMinutes / 60.0,
                            SIZE,
                            new Mark(
                                    airport + " accepts " + rate + " arrivals an hour",
                                    new Pick.OfRate(airport, from, period, binMinutes))));
                }
                from = period;
            }
        }
        builder.dots("", Theme.VERMILION, ChartBuilder.Symbol.SQUARE, handles);
    }

    /** The row of capacity.csv that gives the rate at which a handle is dropped. Takes the day that is on show. */
    public static CalledRates dragged(Pick.OfRate handle, double y, Day day) {
        String airport = handle.airport();
        int rate = (int) Math.max(0, Math.min(Program.HIGHEST_RATE, Math.round(y * 60 / handle.binMinutes())));
        CalledRates before = day.capacities().called(airport, handle.from());
        Envelope envelope = day.capacities().hourly(airport, handle.from());
        double departures = before == null ? Envelope.UNLIMITED : before.departuresPerHour();
        if (departures == Envelope.UNLIMITED
                && envelope != null
                && rate > PeriodEnvelope.of(envelope, 0, 1).maxArrivals()) {
            // Only a row with both rates can go beyond the envelope.
            departures = Math.min(
                    Program.HIGHEST_RATE, PeriodEnvelope.of(envelope, 0, 1).maxDepartures());
        }
        Instant until = day.grid().startOf(handle.until());
        boolean endsWithWeather = day.scenario().weather().stream()
                .anyMatch(spell -> spell.airport().equals(airport)
                        && !spell.condition().equals(Envelope.FAIR)
                        && spell.until().equals(until));
        return new CalledRates(
                airport,
                day.grid().startOf(handle.from()),
                until,
                rate,
                departures,
                endsWithWeather
                        ? CalledRates.Weather.DURING
                        : before == null ? CalledRates.Weather.ANY : before.weather());
    }
}
