package org.gatehold.planner.charts;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.ChartBuilder.Dot;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick.OfProgram;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.plan.Traffic;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Program;

/** The handles by which a program's edges and rates are dragged on the chart of arrivals, and what a drag does. */
public final class ProgramHandles {
    private static final double SIZE = 10;
    private static final Duration LONGEST = Duration.ofDays(Limits.HORIZON_DAYS).minusMinutes(1);

    private ProgramHandles() {}

    /** An airport with bad weather and no program gets the handles of one that matches the weather. */
    static void add(ChartBuilder builder, PlanDisplay display, int binMinutes) {
        List<Program> programs =
                display.day().scenario().programsAt(display.focus().airport());
        List<Dot> handles = new ArrayList<>();
        for (Program program : programs.isEmpty() ? offered(display) : programs) {
            double from = TimeSpaceBuilder.x(program.from());
            double until = TimeSpaceBuilder.x(program.until());
            double firstHour = TimeSpaceBuilder.x(program.firstHour());
            double hourLength = TimeSpaceBuilder.x(program.from().plusSeconds(3600)) - from;
            IntToDoubleFunction height = hour -> program.rateInHour(hour) * binMinutes / 60.0;
            handles.add(new Dot(
                    from,
                    height.applyAsDouble(0),
                    SIZE,
                    new Mark(
                            "The program starts at " + display.clock().time(program.from()),
                            new OfProgram(program, OfProgram.Part.START, 0, binMinutes))));
            handles.add(new Dot(
                    until,
                    height.applyAsDouble((int) ((until - firstHour - 1) / hourLength)),
                    SIZE,
                    new Mark(
                            "The program ends at " + display.clock().time(program.until()),
                            new OfProgram(program, OfProgram.Part.END, 0, binMinutes))));
            for (int hour = 0; hour < program.rates().size() && firstHour + hour * hourLength < until; hour++) {
                double left = Math.max(from, firstHour + hour * hourLength);
                double right = hour + 1 == program.rates().size()
                        ? until
                        : Math.min(until, firstHour + (hour + 1) * hourLength);
                Mark mark = new Mark(
                        program.rateInHour(hour) + " arrivals an hour",
                        new OfProgram(program, OfProgram.Part.RATE, hour, binMinutes));
                builder.segment(
                        left,
                        height.applyAsDouble(hour),
                        right,
                        height.applyAsDouble(hour),
                        Theme.faint(builder.theme.ink(), 0),
                        ChartBuilder.THIN,
                        mark);
                handles.add(new Dot((left + right) / 2, height.applyAsDouble(hour), SIZE, mark));
            }
        }
        builder.dots("", builder.theme.ink(), ChartBuilder.Symbol.SQUARE, handles);
    }

    private static List<Program> offered(PlanDisplay display) {
        Day day = display.day();
        String airport = display.focus().airport();
        NavigableMap<Integer, Traffic.Count> traffic =
                display.scheduledTraffic().at(airport);
        int[] bad = traffic.isEmpty()
                ? new int[0]
                : IntStream.rangeClosed(traffic.firstKey() - day.grid().periodsPerHour(), traffic.lastKey())
                        .filter(period ->
                                !day.capacities().condition(airport, period).equals(Envelope.FAIR))
                        .toArray();
        Integer accepted = bad.length == 0 ? null : day.capacities().acceptanceRate(airport, bad[0]);
        if (accepted == null) {
            return List.of();
        }
        int rate = Math.max(1, Math.min(Program.HIGHEST_RATE, accepted));
        Instant from = day.grid().startOf(bad[0]);
        return List.of(Program.of(
                airport,
                from,
                within(day.grid().startOf(bad[bad.length - 1] + 1), from.plusSeconds(60), from.plus(LONGEST)),
                List.of(rate)));
    }

    /** The program with one handle dropped at a point of the chart. Its edges snap to periods, and never cross. */
    public static Program dragged(OfProgram handle, double x, double y, DisplayClock clock) {
        Program program = handle.program();
        Duration period = Duration.ofMinutes(clock.grid().periodMinutes());
        Instant time = clock.grid().startOf(clock.periodAt(x + period.toMillis() / 2.0));
        List<Integer> rates = new ArrayList<>(program.rates());
        rates.set(handle.hour(), (int)
                Math.max(1, Math.min(Program.HIGHEST_RATE, Math.round(y * 60 / handle.binMinutes()))));
        return switch (handle.part()) {
            case START ->
                program.between(
                        within(
                                time,
                                program.until().minus(LONGEST),
                                program.until().minus(period)),
                        program.until());
            case END ->
                program.until(
                        within(time, program.from().plus(period), program.from().plus(LONGEST)));
            case RATE -> program.withRates(rates, program.rateAfter());
        };
    }

    private static Instant within(Instant time, Instant earliest, Instant latest) {
        return time.isBefore(earliest) ? earliest : time.isAfter(latest) ? latest : time;
    }
}
