package org.gatehold.charts.comparison;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.LineChartBuilder;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.files.DataTable;
import org.gatehold.files.Decimals;
import org.gatehold.flying.FlownDay;
import org.gatehold.policies.PolicyName;
import org.gatehold.scenario.Day;

/** How well the model fits a real day: its arrival delay beside the real one, by the hour in which flights were due to land. */
public final class HourlyDelay {
    private final Map<Integer, List<Integer>> flights = new TreeMap<>();
    private final List<Integer> hours;
    private final Day day;
    private final FlownDay real;
    private final FlownDay unheld;

    /** Takes the model's day with no flight held. */
    public HourlyDelay(FlownDay real, FlownDay unheld) {
        this.real = real;
        this.unheld = unheld;
        day = real.times().day();
        IntStream.range(0, day.size()).filter(real.times()::flown).forEach(f -> flights.computeIfAbsent(
                        Math.floorDiv(day.timetable().arrival(f), 60), hour -> new ArrayList<>())
                .add(f));
        hours = List.copyOf(flights.keySet());
    }

    private List<Integer> due(int hour) {
        return flights.getOrDefault(hour, List.of());
    }

    private double late(FlownDay flown, int hour) {
        return due(hour).stream().mapToLong(flown.times()::lateness).sum() / 60.0;
    }

    /** The other days, by name, have their columns between the real day and the model's. */
    public DataTable table(Map<String, FlownDay> others) {
        Map<String, FlownDay> series = new LinkedHashMap<>();
        series.put("real", real);
        series.putAll(others);
        series.put(PolicyName.NONE.toString(), unheld);
        return DataTable.of(hours)
                .column("hour", hour -> day.grid().startOf(60 * hour))
                .column("flights", hour -> due(hour).size())
                .columns(
                        series.entrySet(),
                        one -> one.getKey() + "_delay_hours",
                        (one, hour) -> Decimals.round(late(one.getValue(), hour), 1))
                .table();
    }

    public Figure draw(ChartArea canvas) {
        DisplayClock clock = new DisplayClock(day.grid(), ZoneOffset.UTC);
        return new LineChartBuilder("Scheduled arrival, in hours after " + clock.time(0), "Flight delay (h)")
                .fromZero()
                .add("Real", canvas.theme().ink(), hours, hour -> hour, hour -> late(real, hour))
                .add("Model: no program", Theme.ORANGE, hours, hour -> hour, hour -> late(unheld, hour))
                .draw(canvas, "The model against the real day", "Trust it as far as it follows the real line.");
    }

    /** A sentence on the hours' errors, over and under alike, as a share of the real delay. Blank if there was none. */
    public String hourlyError() {
        double error = hours.stream()
                .mapToDouble(hour -> Math.abs(late(unheld, hour) - late(real, hour)))
                .sum();
        double whole = real.figures().flightHours();
        return whole == 0 ? "" : "Hour by hour it is out by " + Words.percent(error / whole) + ".";
    }

    public String sentence() {
        return "With no program the model has " + Words.number(unheld.figures().flightHours())
                + " h of flight delay, and the real day had "
                + Words.number(real.figures().flightHours()) + " h.";
    }
}
