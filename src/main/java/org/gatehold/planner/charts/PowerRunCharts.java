package org.gatehold.planner.charts;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.ChartBuilder.Dot;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.FlownRunCharts;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TradeOff;
import org.gatehold.charts.Words;
import org.gatehold.decisions.Levers;
import org.gatehold.files.DataTable;
import org.gatehold.files.TableBuilder;
import org.gatehold.flying.PowerRun;
import org.gatehold.holding.Result;
import org.gatehold.holding.SweptLever;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.PassengerCounts;
import org.gatehold.plan.Plan;

/** The charts and table of the sweep command. */
public record PowerRunCharts(SweptLever lever, PowerRun<Levers, Result> run, DisplayClock clock) {

    public static String name(SweptLever lever) {
        return switch (lever) {
            case RHO -> "Rho";
            case LOOK_AHEAD -> "Look-ahead";
            case END_TIME -> "GDP end time";
            case FAIRNESS -> "Fairness";
            case PRESSURE -> "Pressure";
        };
    }

    public String setting(Levers levers) {
        return setting(lever, levers, clock);
    }

    /** The value of the swept lever. */
    public static String setting(SweptLever lever, Levers levers, DisplayClock clock) {
        Instant until = levers.programsEnd();
        return switch (lever) {
            case RHO -> Words.rho(levers.rho());
            case LOOK_AHEAD -> levers.lookAhead().toString();
            case FAIRNESS ->
                levers.fairness().among()
                        + (levers.fairness().maxExtraMinutes() == null
                                ? ""
                                : "+" + levers.fairness().maxExtraMinutes());
            case PRESSURE -> String.valueOf(levers.ordering().pressureMinutes());
            case END_TIME -> until == null ? "no end" : clock.time(until);
        };
    }

    public FlownRunCharts flown() {
        return new FlownRunCharts(
                run,
                name(lever),
                run.results().stream().map(result -> setting(result.levers())).toList());
    }

    private static double passengerHours(Result result) {
        return result.plan().passengers(DelayMeasure.ACTUAL).hours();
    }

    public Figure frontier(ChartArea canvas) {
        List<Result> results = run.results();
        TradeOff points = new TradeOff(
                canvas,
                name(lever),
                flown().values(),
                "Flight cost",
                place -> results.get(place).plan().flightCost(),
                place -> passengerHours(results.get(place)));
        points.builder.line(
                "",
                Theme.faint(canvas.theme().planned(), 0.5),
                ChartBuilder.SOLID,
                points.dots.stream().map(Dot::point).toList());
        String label = lever == SweptLever.END_TIME ? name(lever) : lever.toString();
        String lacking = run.infeasible().stream().map(this::setting).collect(Collectors.joining(", "));
        return points.plotted("A plan, labelled with its " + label)
                .finish(
                        "On paper: flight cost against passenger delay",
                        (lever == SweptLever.PRESSURE
                                        ? "Pressure changes the orders, so every run has the same plan on paper."
                                        : "Lower and further left is better. Delay counts until passengers really land.")
                                + priceOfFairness()
                                + (lacking.isEmpty() ? "" : " No feasible plan was found for " + lacking + "."),
                        table(""));
    }

    /** A sentence on the first two runs of a power run over fairness, if the first is free; blank otherwise. */
    private String priceOfFairness() {
        List<Result> results = run.results();
        if (lever != SweptLever.FAIRNESS
                || results.size() < 2
                || results.get(0).levers().fairness().binds()) {
            return "";
        }
        double extra = passengerHours(results.get(1)) - passengerHours(results.get(0));
        return " With fairness " + results.get(1).levers().fairness().label() + ", passengers lose "
                + Words.number(Math.abs(extra)) + (extra < 0 ? " fewer" : " more")
                + " hours. A label such as +60 is the most extra minutes for one flight.";
    }

    public Figure misconnections(ChartArea canvas) {
        List<Result> results = run.results();
        return new BarChartBuilder(name(lever), flown().values(), "Passengers")
                .add("Miss a connection", canvas.theme().planned(), i -> results.get(i)
                        .passengers()
                        .missed())
                .add("Stranded", Theme.VERMILION, i -> results.get(i)
                        .passengers()
                        .stranded())
                .whenEmpty(results.isEmpty() ? "No run has finished yet." : "Nobody misses a connection.")
                .builder(canvas)
                .finish(
                        "On paper: missed connections",
                        "Stranded passengers find no seat until the next day.",
                        table(""));
    }

    /** The figures on paper, any note, and then the flown figures. */
    public DataTable table(String note) {
        return flown().after(onPaper().noting(note), "flown_");
    }

    /** The last six columns are those of Jacquillat's Table 5. */
    private DataTable onPaper() {
        TableBuilder<Result> table = DataTable.of(run.results())
                .column(lever.toString().replace('-', '_'), one -> value(one.levers()))
                .column("objective", 3, Result::objective)
                .column("lower_bound", one -> Optional.ofNullable(one.lowerBound())
                        .map(bound -> Math.floor(1000 * bound) / 1000))
                .column("flight_cost", 3, one -> one.plan().flightCost())
                .column("nonstop_delay_minutes", one -> one.passengers().nonstopMinutes())
                .column(
                        "connecting_delay_minutes_scheduled",
                        one -> one.plan().passengers(DelayMeasure.SCHEDULED).connectingMinutes())
                .column(
                        "connecting_delay_minutes_actual",
                        one -> one.plan().passengers(DelayMeasure.ACTUAL).connectingMinutes())
                .column("missed_connections", one -> one.passengers().missed())
                .column("stranded", one -> one.passengers().stranded())
                .column("seconds", 2, Result::seconds);
        meanEdd(table, "100_or_more_nonstop", (counts, f) -> counts.nonstop(f) >= 100);
        meanEdd(table, "under_100_nonstop", (counts, f) -> counts.nonstop(f) < 100);
        meanEdd(table, "some_outgoing", (counts, f) -> counts.outgoing(f) > 0);
        meanEdd(table, "no_outgoing", (counts, f) -> counts.outgoing(f) == 0);
        meanEdd(table, "some_incoming", (counts, f) -> counts.incoming(f) > 0);
        meanEdd(table, "no_incoming", (counts, f) -> counts.incoming(f) == 0);
        return table.table();
    }

    private Object value(Levers levers) {
        Instant until = levers.programsEnd();
        return lever == SweptLever.RHO
                ? levers.rho()
                : lever == SweptLever.END_TIME && until != null ? until : setting(levers);
    }

    private static void meanEdd(
            TableBuilder<Result> table, String group, BiPredicate<PassengerCounts, Integer> belongs) {
        table.column("mean_edd_minutes_" + group, 2, result -> {
            Plan plan = result.plan().plan();
            PassengerCounts counts = new PassengerCounts(plan);
            double periods = IntStream.range(0, plan.day().size())
                    .filter(f -> plan.flown(f) && belongs.test(counts, f))
                    .map(plan::effectiveDelay)
                    .average()
                    .orElse(0);
            return plan.day().grid().periodMinutes() * periods;
        });
    }
}
