package org.gatehold.operations;

import java.awt.Color;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.LineChartBuilder;
import org.gatehold.charts.Theme;
import org.gatehold.files.DataTable;
import org.gatehold.files.Decimals;
import org.gatehold.operations.method.Replay;
import org.gatehold.operations.method.ReplayResult;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Day;

/** The model's arrival delay beside the real one, by the hour in which flights were due to land. */
final class HourlyDelay {
    private final Map<String, Plan> series = new LinkedHashMap<>();
    private final Map<Integer, List<Integer>> flights = new TreeMap<>();
    private final List<Integer> hours;
    private final Day day;

    HourlyDelay(ReplayResult result, ReplayResult.RealDay real) {
        day = real.day().times().day();
        Replay model = Objects.requireNonNullElse(real.observed(), result.replay());
        series.put("Real", real.day().times());
        series.put(
                "Model: "
                        + (real.observed() == null
                                ? "baseline"
                                : real.practice().label()),
                model.baseline().first().times());
        series.put("Model: plan", model.plan().first().times());
        IntStream.range(0, day.size()).filter(real.day().times()::flown).forEach(f -> flights.computeIfAbsent(
                        Math.floorDiv(day.timetable().arrival(f), 60), hour -> new ArrayList<>())
                .add(f));
        hours = List.copyOf(flights.keySet());
    }

    private List<Integer> due(int hour) {
        return flights.getOrDefault(hour, List.of());
    }

    private double late(Plan times, int hour) {
        return due(hour).stream().mapToLong(times::lateness).sum() / 60.0;
    }

    DataTable table() {
        return new DataTable(
                List.of("hour", "flights", "real_delay_hours", "baseline_delay_hours", "plan_delay_hours"),
                hours.stream()
                        .<List<?>>map(hour -> Stream.<Object>concat(
                                        Stream.of(
                                                day.grid().startOf(60 * hour),
                                                due(hour).size()),
                                        series.values().stream().map(times -> Decimals.round(late(times, hour), 1)))
                                .toList())
                        .toList());
    }

    Figure draw(ChartArea canvas) {
        DisplayClock clock = new DisplayClock(day.grid(), ZoneOffset.UTC);
        LineChartBuilder lines = new LineChartBuilder(
                        "Scheduled arrival, in hours after " + clock.time(0), "Flight delay (h)")
                .fromZero();
        Iterator<Color> colours = List.of(
                        canvas.theme().ink(), Theme.ORANGE, canvas.theme().planned())
                .iterator();
        series.forEach(
                (name, times) -> lines.add(name, colours.next(), hours, hour -> hour, hour -> late(times, hour)));
        return lines.draw(
                canvas,
                "Delay by hour: the model against the real day",
                "Trust the replay as far as its baseline follows the real line.");
    }
}
