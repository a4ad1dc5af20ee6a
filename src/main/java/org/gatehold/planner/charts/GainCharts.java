package org.gatehold.planner.charts;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.ChartBuilder.Bar;
import org.gatehold.charts.ChartBuilder.Dot;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.files.DataTable;
import org.gatehold.plan.Attribution;
import org.gatehold.plan.Attribution.Role;
import org.gatehold.plan.Plan;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/** Delay allocation against delay introduction: the size of each, and the flights behind them. */
public final class GainCharts {
    public static final String DEFINITION =
            "Introduction is what passengers would lose if no flight waited for them. The rest is allocation: a better"
                    + " choice of who waits.";

    private static final int MOST_DOTS = 1500;

    private GainCharts() {}

    static Color colour(Role role, Theme theme) {
        return switch (role) {
            case UNCHANGED -> theme.planned();
            case ADVANCED -> Theme.GREEN;
            case SET_BACK -> Theme.ORANGE;
            case HELD -> Theme.PURPLE;
        };
    }

    /** The last bar is the part of the gain that costs flights nothing; it is left out while that is null. */
    public static Figure waterfall(PlanDisplay display, @Nullable Long freeMinutes, ChartArea canvas) {
        Attribution parts = display.comparison().attribution();
        double hour = 60;
        double baseline = parts.baselineDelay() / hour;
        double allocated = baseline - parts.allocation() / hour;
        double plan = allocated - parts.introduction() / hour;
        List<String> names = List.of("Baseline", "Allocation", "Introduction", "Plan", "Cost-free")
                .subList(0, freeMinutes == null ? 4 : 5);
        List<Color> colours = List.of(
                Theme.ORANGE, Theme.GREEN, Theme.PURPLE, canvas.theme().planned(), Theme.faint(Theme.GREEN, 0.5));
        double[] from = {0, baseline, allocated, 0, baseline};
        double[] to = {baseline, allocated, plan, plan, baseline - (freeMinutes == null ? 0 : freeMinutes / hour)};
        ChartBuilder builder = new ChartBuilder(
                canvas,
                Axes.names("", names),
                Axes.amounts("Passenger delay (h)", Math.max(baseline, Math.max(allocated, plan))));
        builder.plot().setDomainGridlinesVisible(false);
        List<List<?>> rows = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            double amount = to[i] - from[i];
            String shown = (from[i] > 0 && amount > 0 ? "+" : "") + Words.number(amount) + " h";
            double top = Math.max(from[i], to[i]);
            builder.bars(
                    names.get(i),
                    colours.get(i),
                    List.of(new Bar(
                            i - 0.35, i + 0.35, Math.min(from[i], to[i]), top, Mark.of(names.get(i) + ": " + shown))));
            builder.label(shown, i, top, TextAnchor.BOTTOM_CENTER);
            rows.add(List.of(names.get(i), amount));
        }
        return builder.finish(
                "Where the passengers' gain comes from",
                DEFINITION
                        + (freeMinutes == null
                                ? ""
                                : " Cost-free is how much of the two was also found at no flight cost."),
                new DataTable(List.of("part", "passenger_hours"), rows));
    }

    public static Figure flights(PlanDisplay display, ChartArea canvas) {
        Attribution parts = display.comparison().attribution();
        Plan plan = display.plan();
        List<Integer> changed = new ArrayList<>();
        for (int f = 0; f < plan.day().size(); f++) {
            if (plan.flown(f)
                    && parts.role(f) != Role.UNCHANGED
                    && NetworkSubset.passes(plan.day().flight(f), display.focus())) {
                changed.add(f);
            }
        }
        double reach = 1.1
                * Math.max(
                        30,
                        changed.stream()
                                .mapToInt(f -> Math.abs(change(display, f)))
                                .max()
                                .orElse(0));
        ChartBuilder builder = new ChartBuilder(
                canvas,
                Axes.amounts(
                        "Passengers on board",
                        changed.stream()
                                .mapToInt(plan.day().bookings()::booked)
                                .max()
                                .orElse(100)),
                Axes.numbers("Departure against the baseline (min)", -reach, reach));
        int every = changed.size() / MOST_DOTS + 1;
        for (Role role : Role.values()) {
            builder.dots(
                    role.label(),
                    Theme.faint(colour(role, builder.theme), 0.75),
                    role == Role.HELD ? ChartBuilder.Symbol.SQUARE : ChartBuilder.Symbol.DISC,
                    changed.stream()
                            .filter(f -> parts.role(f) == role && f % every == 0)
                            .map(f -> dot(display, f, role == Role.HELD ? 8 : 7))
                            .toList());
        }
        if (changed.contains(display.focus().flight())) {
            builder.dots(
                    "Selected",
                    builder.theme.ink(),
                    ChartBuilder.Symbol.RING,
                    List.of(dot(display, display.focus().flight(), 16)));
        }
        if (changed.isEmpty()) {
            builder.empty("Every flight here runs as in the baseline.");
        }
        return builder.finish(
                "Flights that the plan moves at " + display.focus().airport(),
                "Below zero a flight leaves sooner than in the baseline."
                        + (every > 1 ? " One in " + every + " is drawn." : ""),
                new DataTable(
                        List.of("flight", "passengers", "change_minutes", "role"),
                        changed.stream()
                                .<List<?>>map(f -> List.of(
                                        plan.day().flight(f).id(),
                                        plan.day().bookings().booked(f),
                                        change(display, f),
                                        parts.role(f).label()))
                                .toList()));
    }

    private static Dot dot(PlanDisplay display, int flight, double size) {
        int passengers = display.day().bookings().booked(flight);
        int change = change(display, flight);
        return new Dot(
                passengers,
                change,
                size,
                new Mark(
                        display.day().flight(flight).id() + ", " + Words.count(passengers, "passenger") + "\nLeaves "
                                + (change == 0
                                        ? "as in the baseline"
                                        : Words.minutes(Math.abs(change)) + (change < 0 ? " sooner" : " later")),
                        new Pick.OfFlight(flight)));
    }

    private static int change(PlanDisplay display, int flight) {
        return (display.plan().departureDelay(flight)
                        - display.comparison().baselinePlan().departureDelay(flight))
                * display.periodMinutes();
    }
}
